package dev.ontime.engine.columns.cover;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes of a parallel {@link Cover} search, with work stealing. A worker takes its own newest node, and so
 * searches depth first. If it has none, it takes another worker's oldest node, which is likely to have the largest
 * subtree.
 */
final class OpenNodes {
    private final List<Deque<CoverNode>> waiting;
    private int busy;
    private boolean closed;

    OpenNodes(int workers, CoverNode root) {
        waiting = Stream.<Deque<CoverNode>>generate(ArrayDeque::new)
                .limit(workers)
                .toList();
        waiting.get(0).add(root);
        busy = workers;
    }

    synchronized void add(int worker, CoverNode node) {
        waiting.get(worker).addLast(node);
        notifyAll();
    }

    /**
     * Returns the next node for a worker that has finished its last one, waiting if need be. Returns null if the search
     * is over or the thread is interrupted.
     */
    synchronized @Nullable CoverNode next(int worker) {
        busy--;
        while (!closed) {
            CoverNode node = waiting.get(worker).pollLast();
            for (int other = 0; node == null && other < waiting.size(); other++) {
                node = waiting.get(other).pollFirst();
            }
            if (node != null) {
                busy++;
                return node;
            }
            if (busy == 0) {
                break;
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return null;
    }

    /** Makes {@link #next} return null to every worker from now on. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
