package dev.ontime.solver.paper;

import java.util.Arrays;

/**
 * A growable array of longs that stays within a {@link MemoryAllowance}. It grows one page at a time, so it never needs
 * to copy a large array.
 */
final class PagedLongArray {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 2 * PAGE_SIZE;

    private final MemoryAllowance memory;
    private long[][] pages = {{}};
    private int capacity;

    PagedLongArray(MemoryAllowance memory) {
        this.memory = memory;
    }

    /** Grows the capacity to at least this length. Returns false if there is not enough memory. */
    boolean growTo(long length) {
        while (capacity < length) {
            // The first page grows by doubling, so that a small search stays small.
            int added = Math.max(1, Math.min(capacity, PAGE_SIZE));
            if (length > MAX_LENGTH || !memory.take((long) Long.BYTES * added)) {
                return false;
            }
            int page = capacity >>> PAGE_BITS;
            if (page == pages.length) {
                pages = Arrays.copyOf(pages, 2 * page);
            }
            capacity += added;
            pages[page] = page == 0 ? Arrays.copyOf(pages[0], capacity) : new long[PAGE_SIZE];
        }
        return true;
    }

    long get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)];
    }

    void set(int index, long value) {
        pages[index >>> PAGE_BITS][index & (PAGE_SIZE - 1)] = value;
    }

    double getDouble(int index) {
        return Double.longBitsToDouble(get(index));
    }

    void setDouble(int index, double value) {
        set(index, Double.doubleToRawLongBits(value));
    }
}
