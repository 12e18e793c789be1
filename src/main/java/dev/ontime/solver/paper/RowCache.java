package dev.ontime.solver.paper;

import org.jspecify.annotations.Nullable;

/** Rows of numbers by key, in a fixed number of slots. A new row takes the place of the one in its slot. */
final class RowCache {
    private static final int SHARE_OF_MEMORY = 32;
    private static final int MOST_SLOTS = 1 << 14;

    private final int length;
    private final long[] keys;
    private final double[] @Nullable [] rows;

    RowCache(int length, Allowance memory) {
        this.length = length;
        long bytesPerSlot = Double.BYTES * (length + 4L);
        long wanted = Math.min(MOST_SLOTS, 4L * length * length * length);
        int slots = (int) Math.max(1, Math.min(wanted, memory.left() / SHARE_OF_MEMORY / bytesPerSlot));
        memory.take(slots * bytesPerSlot);
        keys = new long[slots];
        rows = new double[slots][];
    }

    double @Nullable [] get(long key) {
        int slot = slotOf(key);
        return keys[slot] == key ? rows[slot] : null;
    }

    /** The row that now belongs to this key, for the caller to fill. */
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
