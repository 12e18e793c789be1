package dev.ontime.solver.paper;

/**
 * A priority queue of (bound, node) pairs, both encoded as longs. The least bound comes first, and among equal bounds
 * the greatest node.
 *
 * <p>A heap with millions of entries misses the processor's cache at most of its levels. So only the entries whose
 * bound is at most a threshold form a heap, at the front of the array. The others follow in no particular order, and
 * the heap is refilled from them when it runs empty.
 */
final class NodeQueue {
    private static final int ARITY = 4;

    /**
     * A refill samples this many bounds and takes the least as the threshold, so it moves about 1/32 of the entries.
     */
    private static final int SAMPLES = 32;

    private final PagedLongArray entries;
    private int size;
    private int heapSize;
    private long threshold = Long.MIN_VALUE;

    NodeQueue(MemoryAllowance memory) {
        entries = new PagedLongArray(memory);
    }

    int size() {
        return size;
    }

    /** Adds an entry. Returns false if there is no memory for it. */
    boolean offer(long bound, long node) {
        if (!entries.growTo(2L * size + 2)) {
            return false;
        }
        put(size++, bound, node);
        if (bound <= threshold) {
            moveIntoHeap(size - 1);
        }
        return true;
    }

    /** The least bound in the queue, which must not be empty. */
    long firstBound() {
        refillIfEmpty();
        return boundAt(0);
    }

    /** Removes the first entry, and returns its node. */
    long removeFirst() {
        refillIfEmpty();
        long first = nodeAt(0);
        heapSize--;
        siftDown(boundAt(heapSize), nodeAt(heapSize));
        fill(heapSize, --size);
        return first;
    }

    private void refillIfEmpty() {
        if (heapSize > 0) {
            return;
        }
        threshold = Long.MAX_VALUE;
        for (long sample = 0; sample < SAMPLES; sample++) {
            threshold = Math.min(threshold, boundAt((int) ((2 * sample + 1) * size / (2 * SAMPLES))));
        }
        for (int index = 0; index < size; index++) {
            if (boundAt(index) <= threshold) {
                moveIntoHeap(index);
            }
        }
    }

    private void moveIntoHeap(int from) {
        long bound = boundAt(from);
        long node = nodeAt(from);
        int hole = fill(from, heapSize++);
        while (hole > 0 && precedes(bound, node, (hole - 1) / ARITY)) {
            hole = fill(hole, (hole - 1) / ARITY);
        }
        put(hole, bound, node);
    }

    private void siftDown(long bound, long node) {
        int hole = 0;
        while ((long) ARITY * hole + 1 < heapSize) {
            int best = ARITY * hole + 1;
            int end = Math.min(best + ARITY, heapSize);
            for (int other = best + 1; other < end; other++) {
                best = precedes(boundAt(other), nodeAt(other), best) ? other : best;
            }
            if (precedes(bound, node, best)) {
                break;
            }
            hole = fill(hole, best);
        }
        put(hole, bound, node);
    }

    private boolean precedes(long bound, long node, int index) {
        long other = boundAt(index);
        return bound < other || (bound == other && node > nodeAt(index));
    }

    /** Moves an entry into the hole, and returns the new hole. */
    private int fill(int hole, int from) {
        put(hole, boundAt(from), nodeAt(from));
        return from;
    }

    private void put(int index, long bound, long node) {
        entries.set(2 * index, bound);
        entries.set(2 * index + 1, node);
    }

    private long boundAt(int index) {
        return entries.get(2 * index);
    }

    private long nodeAt(int index) {
        return entries.get(2 * index + 1);
    }
}
