package dev.ontime.solver.paper;

/** A set of jobs as a bit set. Unlike {@link java.util.BitSet}, it can copy out its words without allocating. */
final class JobSet {
    private final long[] words;

    JobSet(int jobs) {
        words = new long[wordsFor(jobs)];
    }

    /**
     * The number of words for this many jobs. It includes at least one spare bit, at which {@link #nextAbsent} stops.
     */
    static int wordsFor(int jobs) {
        return jobs / Long.SIZE + 1;
    }

    void flip(int job) {
        words[job >>> 6] ^= 1L << job;
    }

    boolean contains(int job) {
        return (words[job >>> 6] & (1L << job)) != 0;
    }

    /** The lowest job from this one on that is not in the set; the number of jobs if there is none. */
    int nextAbsent(int from) {
        int word = from >>> 6;
        long absent = ~words[word] & (-1L << from);
        while (absent == 0) {
            absent = ~words[++word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(absent);
    }

    int countBelow(int job) {
        int count = Long.bitCount(words[job >>> 6] & ((1L << job) - 1));
        for (int word = 0; word < job >>> 6; word++) {
            count += Long.bitCount(words[word]);
        }
        return count;
    }

    /** Writes the set at the start of the array. */
    void copyTo(long[] target) {
        for (int word = 0; word < words.length; word++) {
            target[word] = words[word];
        }
    }

    void copyWithout(int job, long[] target) {
        copyTo(target);
        target[job >>> 6] &= ~(1L << job);
    }
}
