package dev.ontime.engine.subsets;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.engine.tardiness.proof.Labelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds and proves the optimum of a few jobs that each have their own cost. {@link Labelling} finds the cheapest order of every set
 * on each machine type, and {@link MachineByMachine} finds the best partition into such sets.
 */
public final class LeastJobCosts {

    // The labelling takes about 2ⁿ · n² steps for each type. These limits are about a second each.
    private static final double MOST_LABELLING_STEPS = 2e7;
    private static final double MOST_PARTITION_STEPS = 1e9;

    private LeastJobCosts() {}

    public static boolean fits(Problem problem) {
        double jobs = problem.jobs();
        return problem.types().size() * Math.pow(2, jobs) * jobs * jobs <= MOST_LABELLING_STEPS
                && MachineByMachine.steps(problem.jobs(), problem.machines()) <= MOST_PARTITION_STEPS;
    }

    /** It claims nothing if the run stops first, or if the labels do not fit the memory. */
    public static void solve(
            Problem problem, List<JobCosts> costs, Incumbent incumbent, long memory, WorkBudget budget) {
        double cutoff = incumbent.cutoff();
        int width = Labelling.widthFor(memory / 2, problem.jobs(), problem.jobs());
        List<double[]> costsByMachine = new ArrayList<>();
        List<MachineType> machines = new ArrayList<>();
        List<int[][]> ordersByType = new ArrayList<>();
        for (MachineType type : problem.types()) {
            double[] least = new double[1 << problem.jobs()];
            Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
            int[][] orders = new int[least.length][];
            orders[0] = new int[0];
            Labelling.Visitor keep = (path, length, cost, netCost) -> {
                int set = Arrays.stream(path, 0, length).map(job -> 1 << job).sum();
                if (cost < least[set]) {
                    least[set] = cost;
                    orders[set] = Arrays.copyOf(path, length);
                }
                return cutoff;
            };
            Duals none = new Duals(problem.jobs(), 0);
            if (new Labelling(costs.get(type.index()), null).search(none, cutoff, cutoff, width, budget, keep)
                    < cutoff) {
                return;
            }
            ordersByType.add(orders);
            machines.addAll(Collections.nCopies(type.count(), type));
            costsByMachine.addAll(Collections.nCopies(type.count(), least));
        }
        MachineByMachine partition = new MachineByMachine(costsByMachine, true);
        if (partition.solve(cutoff, budget::spend)) {
            if (partition.leastCost() < cutoff) {
                int[] sets = partition.sets();
                budget.run()
                        .offer(problem.scheduleOf(IntStream.range(0, sets.length)
                                .mapToObj(at -> new Sequence(
                                        machines.get(at),
                                        ordersByType.get(machines.get(at).index())[sets[at]]))
                                .toList()));
            }
            incumbent.claim(Math.min(cutoff, partition.leastCost()));
        }
    }
}
