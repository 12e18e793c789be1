package dev.ontime.solver.paper;

/** Multiplicative hashing, whose upper 32 bits are the good ones. */
final class Hashes {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** The hash so far, with one more word. */
    static long mix(long hash, long word) {
        long mixed = (hash ^ word) * GOLDEN_RATIO;
        return (mixed ^ (mixed >>> 32)) * GOLDEN_RATIO;
    }

    /** One of this many slots, chosen by the upper 32 bits alone. */
    static int slot(long hash, int slots) {
        return (int) (((hash >>> 32) * slots) >>> 32);
    }
}
