package dev.ontime.engine.columns.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A dominance rule on the prefixes (the first few jobs) of the paths in one search. A prefix is dominated if an earlier
 * one had the same set of jobs, the same last job and no more load. The two have the same variance, the same duals and
 * the same possible completions, and risk rises with load. So each path with the later prefix is matched by a path with
 * the earlier one that is at least as good.
 *
 * <p>Prefixes are kept in a hash table in which a new entry overwrites the old. Each entry holds its whole set of jobs,
 * so a hash collision can miss a dominance but can never prune a path wrongly.
 */
final class PrefixDominance {
    private static final int MOST_INDEX_BITS = 14;

    private final int words;
    private final long[] keys;
    private final long[] jobs;

    /** Each slot holds the search's stamp plus the last job, then the bits of the load, and then the set of jobs. */
    private final long[] slots;

    private final int mask;
    private long hash;
    private long searchStamp;

    PrefixDominance(int nodes) {
        words = (nodes + Long.SIZE - 1) / Long.SIZE;
        keys = new SplittableRandom(1).longs(nodes).toArray();
        jobs = new long[words];
        mask = (1 << Math.min(MOST_INDEX_BITS, nodes + 3)) - 1;
        slots = new long[(mask + 1) * (words + 2)];
    }

    /** Forgets all prefixes, by changing the stamp that marks the slots of the current search. */
    void nextSearch() {
        searchStamp += 1L << Integer.SIZE;
    }

    /** Adds a node to the current prefix, or removes it if it is there. */
    void toggle(int node) {
        jobs[node / Long.SIZE] ^= 1L << node;
        hash ^= keys[node];
    }

    /** Returns whether the current prefix is dominated, and stores it if it is not. */
    boolean isDominated(int last, double load) {
        int at = ((int) (hash + (keys[last] >>> Integer.SIZE)) & mask) * (words + 2);
        if (slots[at] == searchStamp + last
                && Double.longBitsToDouble(slots[at + 1]) <= load
                && Arrays.equals(slots, at + 2, at + 2 + words, jobs, 0, words)) {
            return true;
        }
        slots[at] = searchStamp + last;
        slots[at + 1] = Double.doubleToRawLongBits(load);
        for (int word = 0; word < words; word++) {
            slots[at + 2 + word] = jobs[word];
        }
        return false;
    }
}
