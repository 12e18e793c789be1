package dev.ontime.solver.paper;

/** Multiplicative hashing. Only the upper 32 bits of a hash are well mixed. */
final class Hashes {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** Combines a hash with one more word. */
    static long mix(long hash, long word) {
        long mixed = (hash ^ word) * GOLDEN_RATIO;
        return (mixed ^ (mixed >>> 32)) * GOLDEN_RATIO;
    }

    /** Maps a hash to a slot from 0 to {@code slots - 1}, using only its upper 32 bits. */
    static int slot(long hash, int slots) {
        return (int) (((hash >>> 32) * slots) >>> 32);
    }
}
