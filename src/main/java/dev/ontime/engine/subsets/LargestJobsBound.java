package dev.ontime.engine.subsets;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lower bound from the relaxation that keeps only the few largest jobs, which is solved by dynamic programming over
 * their subsets. It is strong when those jobs are much larger than the rest, which is where bounds that balance the
 * load evenly are weak.
 *
 * <p>Every schedule partitions these jobs among the machines. The load of a machine that holds some of them is at least
 * their means plus the cheapest setups into them. The machine may hold other jobs too, but
 * {@code RiskModel.leastRiskOfExtensions} bounds its risk whatever those are. Every other machine has a risk of at
 * least 0. So no schedule has less risk than the best partition has under these bounds.
 */
public final class LargestJobsBound {
    private static final int MAX_JOBS = 9;

    /**
     * Jobs are ranked by their mean plus this many standard deviations. Any choice of jobs would give a valid bound.
     */
    private static final double STD_DEVS = 3;

    private LargestJobsBound() {}

    /** A lower bound on the risk of every schedule, or 0 if the run stops before it is computed. */
    public static double leastRisk(Problem problem, Run run) {
        double[] sizes = new double[problem.jobs()];
        Arrays.setAll(
                sizes,
                job -> problem.types().stream()
                        .mapToDouble(type -> type.mean(job) + STD_DEVS * Math.sqrt(type.variance(job)))
                        .min()
                        .orElseThrow());
        int[] jobs = IntStream.range(0, problem.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(job -> -sizes[job]))
                .limit(MAX_JOBS)
                .mapToInt(Integer::intValue)
                .toArray();
        List<double[]> risks = problem.types().stream()
                .flatMap(type ->
                        Collections.nCopies(Math.min(type.count(), jobs.length), onOneMachine(type, jobs)).stream())
                .toList();
        MachineByMachine partition = new MachineByMachine(risks, true);
        boolean isQuick = risks.size() <= MAX_JOBS;
        return partition.solve(Double.POSITIVE_INFINITY, units -> isQuick || !run.shouldStop())
                ? partition.leastCost()
                : 0;
    }

    /** For each subset of these jobs, as a bit mask, a lower bound on the risk of a machine that holds that subset. */
    private static double[] onOneMachine(MachineType type, int[] jobs) {
        double[] loads = new double[1 << jobs.length];
        double[] processing = new double[loads.length];
        double[] variances = new double[loads.length];
        for (int set = 1; set < loads.length; set++) {
            int job = jobs[Integer.numberOfTrailingZeros(set)];
            int others = set & (set - 1);
            loads[set] = loads[others] + type.leastLoad(job);
            processing[set] = processing[others] + type.mean(job);
            variances[set] = variances[others] + type.variance(job);
        }
        double[] risks = new double[loads.length];
        Arrays.setAll(
                risks,
                set -> set == 0 || Double.isInfinite(loads[set])
                        ? loads[set]
                        : type.riskModel().leastRiskOfExtensions(loads[set], processing[set], variances[set]));
        return risks;
    }
}
