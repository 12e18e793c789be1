package dev.ontime.solver.paper;

/**
 * A priority queue of pairs of longs: least bound first and, among equal bounds, greatest node first.
 *
 * <p>A heap of millions misses the processor's cache at most of its levels. So only the entries up to a threshold form
 * a heap, at the front of the array. The rest lie behind it in no order, and refill it when it runs empty.
 */
final class NodeQueue {
    private static final int ARITY = 4;

    /** The threshold is the least of this many bounds, so a refill takes about one entry in as many. */
    private static final int SAMPLES = 32;

    private final Words entries;
    private int size;
    private int heapSize;
    private long threshold = Long.MIN_VALUE;

    NodeQueue(Allowance memory) {
        entries = new Words(memory);
    }

    int size() {
        return size;
    }

    /** Adds an entry, unless memory is spent. */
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

    /** The first entry's bound. There must be one. */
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
        for (int place = 0; place < size; place++) {
            if (boundAt(place) <= threshold) {
                moveIntoHeap(place);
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

    private boolean precedes(long bound, long node, int place) {
        long other = boundAt(place);
        return bound < other || (bound == other && node > nodeAt(place));
    }

    /** Moves an entry into the hole, and returns the new hole. */
    private int fill(int hole, int from) {
        put(hole, boundAt(from), nodeAt(from));
        return from;
    }

    private void put(int place, long bound, long node) {
        entries.set(2 * place, bound);
        entries.set(2 * place + 1, node);
    }

    private long boundAt(int place) {
        return entries.get(2 * place);
    }

    private long nodeAt(int place) {
        return entries.get(2 * place + 1);
    }
}
