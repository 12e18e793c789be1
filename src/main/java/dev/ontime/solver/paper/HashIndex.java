package dev.ontime.solver.paper;

/**
 * A hash table with linear probing that maps a hash to the addresses of the entries that have it. Addresses are
 * positive, and one hash may have many. Each cell stores the upper half of the hash next to the address, so a look-up
 * almost never returns an entry with a different key.
 */
final class HashIndex {
    /** What {@link #first} and {@link #next} return when no address is left. */
    static final int NONE = 0;

    private static final long UPPER_HALF = -1L << Integer.SIZE;
    private static final int MAX_CELLS = 1 << 30;

    private final MemoryAllowance memory;
    private long[] cells = new long[4];
    private int size;
    private long soughtHash;
    private int cursor;

    HashIndex(MemoryAllowance memory) {
        this.memory = memory;
    }

    /** Starts a look-up, and returns the first address with this hash. {@link #next} returns the others. */
    int first(long hash) {
        soughtHash = hash & UPPER_HALF;
        cursor = Hashes.slot(hash, cells.length);
        return next();
    }

    int next() {
        for (long cell = cells[cursor]; cell != 0; cell = cells[cursor]) {
            cursor = after(cursor);
            if ((cell & UPPER_HALF) == soughtHash) {
                return (int) cell;
            }
        }
        return NONE;
    }

    /** Adds an address under the hash of the latest look-up. Returns false if there is no memory for it. */
    boolean add(int address) {
        if (size >= cells.length / 4 * 3 && !grow()) {
            return false;
        }
        size++;
        place(soughtHash | address);
        return true;
    }

    /**
     * Removes all addresses at or above the given one. Returns the least address that was removed, or
     * {@link Integer#MAX_VALUE} if there was none.
     */
    int removeFrom(int address) {
        int leastRemoved = Integer.MAX_VALUE;
        int emptyCell = 0;
        while (cells[emptyCell] != 0) {
            emptyCell++;
        }
        // No probe sequence crosses an empty cell, so one pass that starts there can reinsert every remaining cell.
        for (int at = after(emptyCell); at != emptyCell; at = after(at)) {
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
        if (old.length == MAX_CELLS || !memory.take(2 * bytes)) {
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
