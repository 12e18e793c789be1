package dev.ontime.engine.subsets;

import dev.ontime.engine.core.MachineType;
import dev.ontime.solver.Run;
import java.util.Arrays;

/**
 * Finds the best order of every set of jobs on one machine type, by the Held-Karp dynamic program (Held and Karp,
 * 1962). Sets are bit masks. The order of a set affects only the load, and risk rises with load, so the best order is
 * the shortest path whatever the other machines do.
 *
 * <p>A set is dropped if every machine that starts with those jobs, in any order, has a risk at or above the cutoff. A
 * schedule below the cutoff has no such machine, so every prefix of its paths is kept. The test leaves out the final
 * setup, which a longer path would not pay at that point. It looks only at prefixes, so the setups need not obey the
 * triangle inequality.
 */
final class ShortestPaths {
    private static final int DROPPED = -1;
    private static final int SETS_BETWEEN_POLLS = 1024;

    private final MachineType type;
    private final int jobs;
    private final double[][] arcInto;
    private final double[] risks;

    /**
     * For each set, the index in {@link #loads} at which its entries start, or {@link #DROPPED}. A set has one entry
     * for each member, in order of job number: the least load of a path through the set that ends with that job.
     */
    private final int[] offsets;

    private double[] loads;
    private int loadsUsed;
    private final int[] members;

    ShortestPaths(MachineType type) {
        this.type = type;
        jobs = type.jobs();
        arcInto = new double[jobs][jobs];
        for (int to = 0; to < jobs; to++) {
            for (int from = 0; from < jobs; from++) {
                arcInto[to][from] = type.arc(from, to);
            }
        }
        risks = new double[1 << jobs];
        offsets = new int[1 << jobs];
        loads = new double[Math.max(2 * jobs, jobs * risks.length / 32)];
        members = new int[jobs];
    }

    /** Computes every set whose risk is below the cutoff. Returns false if the run stopped first. */
    boolean build(double cutoff, Run run) {
        for (int set = 1; set < risks.length; set++) {
            if (set % SETS_BETWEEN_POLLS == 0) {
                run.addWork(SETS_BETWEEN_POLLS);
                if (run.shouldStop()) {
                    return false;
                }
            }
            add(set, cutoff);
        }
        return true;
    }

    /** The risk of each set in its best order. A risk at or above the cutoff may be overstated. */
    double[] risks() {
        return risks;
    }

    private void add(int set, double cutoff) {
        offsets[set] = DROPPED;
        risks[set] = Double.POSITIVE_INFINITY;
        if (!hasKeptSubset(set)) {
            return;
        }
        int size = listMembers(set);
        if (loadsUsed + size > loads.length) {
            loads = Arrays.copyOf(loads, Math.min(4 * loads.length, jobs << (jobs - 1)));
        }
        double processing = 0;
        double variance = 0;
        double third = 0;
        double shortestWithoutFinalSetup = Double.POSITIVE_INFINITY;
        double shortest = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < size; rank++) {
            int last = members[rank];
            double load = size == 1 ? type.arc(type.depot(), last) : shortestEndingAt(set, size, rank);
            loads[loadsUsed + rank] = load;
            processing += type.mean(last);
            variance += type.variance(last);
            third += type.third(last);
            shortestWithoutFinalSetup = Math.min(shortestWithoutFinalSetup, load);
            shortest = Math.min(shortest, load + type.arc(last, type.depot()));
        }
        if (type.riskModel().leastRiskOfExtensions(shortestWithoutFinalSetup, processing, variance) < cutoff) {
            risks[set] = type.riskModel().leastRisk(shortest, processing, variance, third);
            offsets[set] = loadsUsed;
            loadsUsed += size;
        }
    }

    private boolean hasKeptSubset(int set) {
        for (int rest = set; rest != 0; rest &= rest - 1) {
            if (offsets[set ^ Integer.lowestOneBit(rest)] != DROPPED) {
                return true;
            }
        }
        return false;
    }

    private int listMembers(int set) {
        int size = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            members[size++] = Integer.numberOfTrailingZeros(rest);
        }
        return size;
    }

    private double shortestEndingAt(int set, int size, int rank) {
        int offset = offsets[set ^ (1 << members[rank])];
        if (offset == DROPPED) {
            return Double.POSITIVE_INFINITY;
        }
        double[] arc = arcInto[members[rank]];
        // Non-negative doubles have the same order as their bit patterns, and a minimum of longs needs no branch.
        long shortest = Long.MAX_VALUE;
        for (int before = 0; before < size - 1; before++) {
            double load = loads[offset + before] + arc[members[before < rank ? before : before + 1]];
            shortest = Math.min(shortest, Double.doubleToRawLongBits(load));
        }
        return Double.longBitsToDouble(shortest);
    }

    /** The best order of a set whose risk is below the cutoff. */
    int[] order(int set) {
        int[] order = new int[Integer.bitCount(set)];
        int next = type.depot();
        for (int rest = set; rest != 0; rest ^= 1 << next) {
            int size = listMembers(rest);
            int best = 0;
            for (int rank = 1; rank < size; rank++) {
                if (loadVia(rest, rank, next) < loadVia(rest, best, next)) {
                    best = rank;
                }
            }
            next = members[best];
            order[size - 1] = next;
        }
        return order;
    }

    /** The load of a set in its best order; infinite if the set was dropped. */
    double load(int set) {
        double shortest = Double.POSITIVE_INFINITY;
        int size = offsets[set] == DROPPED ? 0 : listMembers(set);
        for (int rank = 0; rank < size; rank++) {
            shortest = Math.min(shortest, loadVia(set, rank, type.depot()));
        }
        return shortest;
    }

    private double loadVia(int set, int rank, int next) {
        return loads[offsets[set] + rank] + type.arc(members[rank], next);
    }
}
