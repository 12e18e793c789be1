package dev.ontime.engine.columns.lns;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.core.Problem;
import java.util.Arrays;

/**
 * Chooses how many machines the large neighbourhood search reoptimises at a time. Each group size is charged for the
 * work that it takes, and the size with the least total charge goes next. An attempt that improves the schedule is
 * charged only part of its work, so successful sizes get more turns.
 */
final class NeighbourhoodSizes {
    private static final int[] JOBS_PER_GROUP = {RestrictedMaster.MOST_JOBS, 140, 80, 45};
    private static final long FIRST_EXACT_WORK = 1_500_000;
    private static final int SUCCESS_DISCOUNT = 4;

    /**
     * A group size to try.
     *
     * @param index identifies the size when its work is recorded
     * @param exactWork the work allowed for each attempt to solve the group exactly, or 0 for no such attempt
     */
    record Choice(int index, int machines, long exactWork) {}

    private final Problem problem;
    private final int[] sizes;

    /** The work charged to each size. The last entry is for attempts to solve the whole problem exactly. */
    private final long[] charged;

    private long exactWork = FIRST_EXACT_WORK;

    /** No group is planned with more than {@code mostJobs} jobs, which is as many as fit in memory. */
    NeighbourhoodSizes(Problem problem, int mostJobs) {
        this.problem = problem;
        sizes = Arrays.stream(JOBS_PER_GROUP)
                .map(jobs -> Math.min(jobs, mostJobs))
                .map(jobs -> Math.max(2, Math.min(problem.machines(), jobs * problem.machines() / problem.jobs())))
                .distinct()
                .toArray();
        charged = new long[sizes.length + 1];
        Arrays.setAll(charged, index -> index < sizes.length ? workOfDive(sizes[index]) / SUCCESS_DISCOUNT : 0);
    }

    /** An estimate of the work of column generation and one dive on a group of this many machines. */
    long workOfDive(int machines) {
        double length = (double) problem.jobs() / problem.machines();
        double jobs = machines * length;
        return (long) (jobs * (jobs * jobs + 10_000) * Math.max(1, length / 10));
    }

    /** The least charged of the sizes that fit in the remaining work, or the smallest size if none fits. */
    synchronized Choice next(long workLeft) {
        int best = sizes.length - 1;
        for (int index = 0; index < charged.length; index++) {
            boolean fits = index < sizes.length
                    ? workOfDive(sizes[index]) < workLeft
                    : problem.jobs() <= Dive.MOST_JOBS_SOLVED_EXACTLY;
            best = fits && charged[index] < charged[best] ? index : best;
        }
        if (best < sizes.length) {
            return new Choice(best, sizes[best], 0);
        }
        // An exact attempt occupies a thread for a long time. It is charged in advance for the work of the next
        // attempt, which therefore waits until the other sizes have had as much.
        Choice exact = new Choice(best, problem.machines(), exactWork);
        exactWork = Math.min(3 * exactWork, Integer.MAX_VALUE);
        charged[best] += exactWork;
        return exact;
    }

    synchronized void record(Choice choice, long work, boolean improved) {
        if (choice.exactWork() == 0) {
            charged[choice.index()] += improved ? work / SUCCESS_DISCOUNT : work;
        }
    }
}
