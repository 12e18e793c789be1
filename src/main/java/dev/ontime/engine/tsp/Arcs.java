package dev.ontime.engine.tsp;

import java.util.Arrays;

/**
 * The setup graph of some jobs and the depot, which is the last node. Branch and bound removes arcs from it, and
 * restores them in reverse order when it backtracks.
 */
final class Arcs {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The cost of each arc, indexed by head and then by tail. It is infinite if the arc is forbidden or removed. */
    final double[][] into;

    private final TourSearch.Graph graph;
    private final int[] nodes;
    private int[] removed = new int[64];
    private int removedCount;

    Arcs(TourSearch.Graph graph, int depot, int[] jobs) {
        this.graph = graph;
        nodes = Arrays.copyOf(jobs, jobs.length + 1);
        nodes[jobs.length] = depot;
        into = new double[nodes.length][nodes.length];
        for (int head = 0; head < nodes.length; head++) {
            for (int tail = 0; tail < nodes.length; tail++) {
                into[head][tail] = head == tail ? NONE : graph.setup(nodes[tail], nodes[head]);
            }
        }
    }

    int size() {
        return nodes.length;
    }

    int job(int node) {
        return nodes[node];
    }

    void remove(int tail, int head) {
        if (into[head][tail] < NONE) {
            into[head][tail] = NONE;
            if (removedCount == removed.length) {
                removed = Arrays.copyOf(removed, 2 * removedCount);
            }
            removed[removedCount++] = head * nodes.length + tail;
        }
    }

    /** Forces a tour to use an arc, by removing all other arcs out of its tail and into its head. */
    void require(int tail, int head) {
        for (int other = 0; other < nodes.length; other++) {
            if (other != head) {
                remove(tail, other);
            }
            if (other != tail) {
                remove(other, head);
            }
        }
    }

    /** Marks the current state, so that {@link #restore} can return to it. */
    int mark() {
        return removedCount;
    }

    void restore(int mark) {
        while (removedCount > mark) {
            int head = removed[--removedCount] / nodes.length;
            int tail = removed[removedCount] % nodes.length;
            into[head][tail] = graph.setup(nodes[tail], nodes[head]);
        }
    }
}
