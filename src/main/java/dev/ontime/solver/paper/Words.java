package dev.ontime.solver.paper;

import java.util.Arrays;

/** An array of longs that grows page by page within an {@link Allowance}, so that it never needs a large copy. */
final class Words {
    private static final int SHIFT = 13;
    private static final int PAGE = 1 << SHIFT;
    private static final int MOST = Integer.MAX_VALUE - 2 * PAGE;

    private final Allowance memory;
    private long[][] pages = {{}};
    private int capacity;

    Words(Allowance memory) {
        this.memory = memory;
    }

    /** Makes room for this many words in all, and says whether there was the memory. */
    boolean growTo(long length) {
        while (capacity < length) {
            // The first page grows by doubling, so that a small search stays small.
            int added = Math.max(1, Math.min(capacity, PAGE));
            if (length > MOST || !memory.take((long) Long.BYTES * added)) {
                return false;
            }
            int page = capacity >>> SHIFT;
            if (page == pages.length) {
                pages = Arrays.copyOf(pages, 2 * page);
            }
            capacity += added;
            pages[page] = page == 0 ? Arrays.copyOf(pages[0], capacity) : new long[PAGE];
        }
        return true;
    }

    long get(int index) {
        return pages[index >>> SHIFT][index & (PAGE - 1)];
    }

    void set(int index, long value) {
        pages[index >>> SHIFT][index & (PAGE - 1)] = value;
    }

    double getDouble(int index) {
        return Double.longBitsToDouble(get(index));
    }

    void setDouble(int index, double value) {
        set(index, Double.doubleToRawLongBits(value));
    }
}
