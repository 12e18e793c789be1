package dev.ontime.engine.core;

import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Summary values of a setup table that take a pass over the whole table to compute. A row of the table stands for a
 * family, or for a single job if there are no families. The algorithms read these values through {@link MachineType}.
 */
final class SetupFacts {
    final boolean symmetric;
    /** For each row, the least setup into it from a different row that has a job. */
    final double[] intoRows;

    /** For each row, the least setup into one of its jobs from any other job, in the same row or not. */
    final double[] intoMembers;

    /** The longest setup that is not forbidden. */
    final double longest;

    /**
     * A job is included if any of the machines that share the table may run it. For a machine that may run fewer jobs
     * the least setups can then be too low, so they are still lower bounds.
     */
    private SetupFacts(int jobs, List<MachineTimes> sharingTimes) {
        Setups setups = sharingTimes.get(0).setups();
        int[] jobsInRow = new int[setups.rows()];
        for (int job = 0; job < jobs; job++) {
            for (MachineTimes times : sharingTimes) {
                if (times.allows(job)) {
                    jobsInRow[times.setupRow(job)]++;
                    break;
                }
            }
        }
        symmetric = isSymmetric(setups);
        intoRows = new double[jobsInRow.length];
        Arrays.fill(intoRows, Double.POSITIVE_INFINITY);
        double longestSoFar = 0;
        for (int from = 0; from < jobsInRow.length; from++) {
            for (int to = 0; to < jobsInRow.length && jobsInRow[from] > 0; to++) {
                double setup = setups.between(from, to);
                intoRows[to] = from != to && setup < intoRows[to] ? setup : intoRows[to];
                longestSoFar = setup > longestSoFar && setup < Setups.FORBIDDEN ? setup : longestSoFar;
            }
        }
        longest = longestSoFar;
        intoMembers = new double[jobsInRow.length];
        Arrays.setAll(
                intoMembers,
                row -> jobsInRow[row] > 1 ? Math.min(setups.between(row, row), intoRows[row]) : intoRows[row]);
    }

    /**
     * Computes the values on first use and caches them. They are not computed in advance because a pass over the
     * largest table takes a tenth of a second and cannot be interrupted.
     */
    static Supplier<SetupFacts> lazily(int jobs, List<MachineTimes> sharingTimes) {
        AtomicReference<@Nullable SetupFacts> cached = new AtomicReference<>();
        return () -> {
            SetupFacts facts = cached.get();
            if (facts == null) {
                facts = new SetupFacts(jobs, sharingTimes);
                cached.set(facts);
            }
            return facts;
        };
    }

    private static boolean isSymmetric(Setups setups) {
        for (int from = 0; from < setups.rows(); from++) {
            for (int to = 0; to < from; to++) {
                if (Double.compare(setups.between(from, to), setups.between(to, from)) != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
