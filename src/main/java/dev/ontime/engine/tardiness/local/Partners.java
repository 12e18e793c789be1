package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;

/** For each job, some others that it should be next to: they have a short setup to or from it, and a similar due date. */
final class Partners {

    private static final int PER_JOB = 12;

    /** With more jobs than this, partners are only looked for among this many with the nearest due dates. */
    private static final int MOST_CANDIDATES = 400;

    /** A difference in due dates counts as this share of so much setup time. */
    private static final double DUE_DATE_WEIGHT = 0.002;

    /** By job: good predecessors, and good successors. */
    final int[][] before;

    final int[][] after;

    Partners(Problem problem) {
        int jobs = problem.jobs();
        Instance instance = problem.instance();
        int[] byDate = DueDateRule.jobsByDueDate(instance);
        before = new int[jobs][];
        after = new int[jobs][];
        int reach = Math.min(MOST_CANDIDATES, Math.max(PER_JOB + 1, 2_000_000 / jobs));
        for (int rank = 0; rank < jobs; rank++) {
            int job = byDate[rank];
            int first = Math.max(0, Math.min(rank - reach / 2, jobs - reach));
            int[] candidates = Arrays.copyOfRange(byDate, first, Math.min(jobs, first + reach));
            MachineType type = problem.types().stream()
                    .min(Comparator.comparingDouble(any -> any.mean(job)))
                    .orElseThrow();
            before[job] = nearest(job, candidates, instance, other -> type.setup(other, job));
            after[job] = nearest(job, candidates, instance, other -> type.setup(job, other));
        }
    }

    private static int[] nearest(int job, int[] candidates, Instance instance, IntToDoubleFunction setup) {
        int[] best = new int[Math.min(PER_JOB, candidates.length - 1)];
        double[] distances = new double[best.length];
        int count = 0;
        for (int other : candidates) {
            double distance = setup.applyAsDouble(other)
                    + DUE_DATE_WEIGHT * Math.abs(instance.dueDateOf(other) - instance.dueDateOf(job));
            if (other != job && (count < best.length || distance < distances[count - 1])) {
                int at = count < best.length ? count++ : count - 1;
                for (; at > 0 && distances[at - 1] > distance; at--) {
                    best[at] = best[at - 1];
                    distances[at] = distances[at - 1];
                }
                best[at] = other;
                distances[at] = distance;
            }
        }
        return best;
    }
}
