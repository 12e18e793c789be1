package dev.ontime.solver.paper;

/**
 * Positive addresses by hash, with linear probing. Each cell holds the upper half of the hash beside the address, so a
 * look-up hardly ever visits a record of another key. One hash may have many addresses.
 */
final class HashIndex {
    /** What {@link #first} and {@link #next} return when no address is left. */
    static final int NONE = 0;

    private static final long UPPER_HALF = -1L << Integer.SIZE;
    private static final int MOST_CELLS = 1 << 30;

    private final Allowance memory;
    private long[] cells = new long[4];
    private int size;
    private long sought;
    private int cursor;

    HashIndex(Allowance memory) {
        this.memory = memory;
    }

    /** Starts a look-up. */
    int first(long hash) {
        sought = hash & UPPER_HALF;
        cursor = Hashes.slot(hash, cells.length);
        return next();
    }

    int next() {
        for (long cell = cells[cursor]; cell != 0; cell = cells[cursor]) {
            cursor = after(cursor);
            if ((cell & UPPER_HALF) == sought) {
                return (int) cell;
            }
        }
        return NONE;
    }

    /** Adds an address under the hash of the latest look-up, unless memory is spent. */
    boolean add(int address) {
        if (size >= cells.length / 4 * 3 && !grow()) {
            return false;
        }
        size++;
        place(sought | address);
        return true;
    }

    /** Removes the addresses from this one on, and returns the least of them; the greatest int if there is none. */
    int removeFrom(int address) {
        int leastRemoved = Integer.MAX_VALUE;
        int gap = 0;
        while (cells[gap] != 0) {
            gap++;
        }
        // No probe crosses an empty cell, so from there each cell can be placed anew in one pass.
        for (int at = after(gap); at != gap; at = after(at)) {
            long cell = cells[at];
            cells[at] = 0;
            if ((int) cell >= address) {
                leastRemoved = Math.min(leastRemoved, (int) cell);
                size--;
            } else if (cell != 0) {
                place(cell);
            }
        }
        return leastRemoved;
    }

    private boolean grow() {
        long[] old = cells;
        long bytes = (long) Long.BYTES * old.length;
        if (old.length == MOST_CELLS || !memory.take(2 * bytes)) {
            return false;
        }
        cells = new long[2 * old.length];
        for (long cell : old) {
            if (cell != 0) {
                place(cell);
            }
        }
        memory.giveBack(bytes);
        return true;
    }

    private void place(long cell) {
        int at = Hashes.slot(cell, cells.length);
        while (cells[at] != 0) {
            at = after(at);
        }
        cells[at] = cell;
    }

    private int after(int at) {
        return (at + 1) & (cells.length - 1);
    }
}
