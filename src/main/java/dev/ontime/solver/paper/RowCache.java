package dev.ontime.solver.paper;

import org.jspecify.annotations.Nullable;

/**
 * A direct-mapped cache for the rows of {@link UpperBound3}. Each key maps to one of a fixed number of slots, and a new
 * row evicts the one in its slot.
 */
final class RowCache {
    private static final int MEMORY_DIVISOR = 32;
    private static final int MAX_SLOTS = 1 << 14;

    private final int length;
    private final long[] keys;
    private final double[] @Nullable [] rows;

    RowCache(int length, MemoryAllowance memory) {
        this.length = length;
        long bytesPerSlot = Double.BYTES * (length + 4L);
        long wanted = Math.min(MAX_SLOTS, 4L * length * length * length);
        int slots = (int) Math.max(1, Math.min(wanted, memory.left() / MEMORY_DIVISOR / bytesPerSlot));
        memory.take(slots * bytesPerSlot);
        keys = new long[slots];
        rows = new double[slots][];
    }

    double @Nullable [] get(long key) {
        int slot = slotOf(key);
        return keys[slot] == key ? rows[slot] : null;
    }

    /** Assigns a row to this key and returns it. It may hold old values, so the caller must fill all of it. */
    double[] newRow(long key) {
        int slot = slotOf(key);
        double[] old = rows[slot];
        double[] row = old == null ? new double[length] : old;
        keys[slot] = key;
        rows[slot] = row;
        return row;
    }

    private int slotOf(long key) {
        return Hashes.slot(Hashes.mix(0, key), keys.length);
    }
}
