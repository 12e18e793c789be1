package dev.ontime.engine.subsets;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.Arrays;

/** Finds and proves the least makespan of a few jobs whose times are certain. */
public final class LeastMakespan {

    private LeastMakespan() {}

    /** Whether the problem is within this method's reach and the run's memory. */
    public static boolean fits(Problem problem, Run run) {
        return hasEqualMachines(problem) ? LeastRisk.fits(problem, run) : TypeTables.fit(problem, run);
    }

    /** Such machines may share breaks, since the one with the longest load still ends last. */
    private static boolean hasEqualMachines(Problem problem) {
        return !problem.instance().features().contains(Feature.MACHINE_TRAITS);
    }

    /** The run must have a schedule. If it stops first, nothing is claimed. */
    public static void solve(Problem problem, Run run, MakespanBound bound) {
        Instance instance = problem.instance();
        boolean isComplete;
        if (hasEqualMachines(problem)) {
            EqualMachinesMakespan search = new EqualMachinesMakespan(
                    instance, run.best().orElseThrow().schedule().sequences(), run);
            isComplete = search.solve();
            run.offer(Schedule.of(instance, search.best()));
        } else {
            isComplete = solveByTypes(new Problem(instance, Double.MAX_VALUE / 2), run);
        }
        if (isComplete && run.bestObjective() > 0 && Double.isFinite(run.bestObjective())) {
            bound.ruleOut(bound.decidingDate());
        } else if (isComplete) {
            run.proveObjectiveAtLeast(run.bestObjective());
        }
    }

    /** Offers the best schedule that keeps the shifts, if there is one. Returns false if the run stopped first. */
    private static boolean solveByTypes(Problem problem, Run run) {
        TypeTables tables = new TypeTables(problem);
        if (!tables.build(Double.POSITIVE_INFINITY, run)) {
            return false;
        }
        var best = tables.bestPartition(LeastMakespan::finishingTimes, false, Double.POSITIVE_INFINITY, run);
        best.filter(partition -> !partition.sequences().isEmpty())
                .ifPresent(partition -> run.offer(problem.scheduleOf(partition.sequences())));
        return best.isPresent();
    }

    /** The due date is out of reach, so a set has a risk only if it overruns the shift or has no allowed order. */
    private static double[] finishingTimes(MachineType type, ShortestPaths paths) {
        double[] risks = paths.risks();
        double[] times = new double[risks.length];
        Arrays.setAll(
                times,
                set -> set == 0 || risks[set] > 0 ? risks[set] : type.times().endOf(paths.load(set)));
        return times;
    }
}
