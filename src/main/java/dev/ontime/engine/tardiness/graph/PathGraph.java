package dev.ontime.engine.tardiness.graph;

import java.util.BitSet;

/**
 * An acyclic graph that holds the paths of one machine type. Most nodes stand for a job that ends at a tick of the {@link TimeGrid},
 * and have a lower bound on its cost there. The others are <i>junctions</i>, which only save arcs. Node 0 is the machine's start,
 * and every arc leads to a higher number.
 *
 * <p>This is a relaxation: a path of the graph may repeat jobs, and may cost less than it really does. Nodes and arcs are only
 * ever removed for the reasons that {@link GraphBuilder} and {@link Relaxation} give. The graph itself is immutable.
 */
public final class PathGraph {

    static final int JUNCTION = -1;

    /** Says which arcs to keep, given the nodes at their ends. */
    interface ArcFilter {
        boolean keeps(int from, int to);
    }

    final TimeGrid grid;
    final int[] jobs;
    final int[] ticks;
    final double[] costs;

    /** By node: whether a path may end there. */
    final boolean[] mayEnd;

    /** The arcs out of a node are those from its entry here up to the next node's. */
    final int[] firstArcs;

    final int[] heads;

    /** Whether it lacks paths that only tie with others, in which case a search must break its ties with care. */
    final boolean breaksTies;

    PathGraph(
            TimeGrid grid, int[] jobs, int[] ticks, double[] costs, int[] firstArcs, int[] heads, boolean breaksTies) {
        this.grid = grid;
        this.jobs = jobs;
        this.ticks = ticks;
        this.costs = costs;
        this.firstArcs = firstArcs;
        this.heads = heads;
        this.breaksTies = breaksTies;
        mayEnd = new boolean[jobs.length];
        for (int node = 0; node < jobs.length; node++) {
            boolean isInTail = ticks[node] == grid.tail();
            mayEnd[node] = node == 0 || isInTail || (jobs[node] != JUNCTION && grid.mayEnd(jobs[node]));
        }
    }

    public TimeGrid grid() {
        return grid;
    }

    public boolean breaksTies() {
        return breaksTies;
    }

    public double costAt(int node) {
        return costs[node];
    }

    int size() {
        return jobs.length;
    }

    long bytes() {
        return 4L * heads.length + 21L * jobs.length;
    }

    /** The graph of the arcs that pass a filter and can still be reached. */
    PathGraph filtered(ArcFilter filter) {
        int[] numbers = new int[size()];
        BitSet kept = new BitSet(heads.length);
        int count = 0;
        for (int node = 0; node < size(); node++) {
            boolean isReached = node == 0 || numbers[node] > 0;
            numbers[node] = isReached ? count++ : -1;
            for (int arc = firstArcs[node]; isReached && arc < firstArcs[node + 1]; arc++) {
                if (filter.keeps(node, heads[arc])) {
                    kept.set(arc);
                    numbers[heads[arc]] = 1;
                }
            }
        }
        int[] newJobs = new int[count];
        int[] newTicks = new int[count];
        double[] newCosts = new double[count];
        int[] newFirstArcs = new int[count + 1];
        int[] newHeads = new int[kept.cardinality()];
        int arcs = 0;
        int arc = kept.nextSetBit(0);
        for (int node = 0; node < size(); node++) {
            int number = numbers[node];
            if (number >= 0) {
                newJobs[number] = jobs[node];
                newTicks[number] = ticks[node];
                newCosts[number] = costs[node];
                for (; arc >= 0 && arc < firstArcs[node + 1]; arc = kept.nextSetBit(arc + 1)) {
                    newHeads[arcs++] = numbers[heads[arc]];
                }
                newFirstArcs[number + 1] = arcs;
            }
        }
        return new PathGraph(grid, newJobs, newTicks, newCosts, newFirstArcs, newHeads, breaksTies);
    }

    /** For each tick and job, at {@code tick * jobs + job}: its node, or 0 if the graph has none. */
    int[] index() {
        int jobCount = grid.type.jobs();
        int[] index = new int[(grid.tail() + 1) * jobCount];
        for (int node = 1; node < size(); node++) {
            if (jobs[node] != JUNCTION) {
                index[ticks[node] * jobCount + jobs[node]] = node;
            }
        }
        return index;
    }

    /** The sum of the nodes' costs along a path of jobs; infinite if the graph does not hold it. */
    public double costOf(int[] path) {
        int node = 0;
        int last = grid.type.depot();
        double cost = 0;
        for (int at = 0; at < path.length && node >= 0; at++) {
            int tick = ticks[node] == grid.tail() ? grid.tail() : grid.next(ticks[node], last, path[at]);
            node = successor(node, path[at], tick);
            cost += node >= 0 ? costs[node] : Double.POSITIVE_INFINITY;
            last = path[at];
        }
        return cost;
    }

    /** The node of a job at a tick, if it follows this one directly or through junctions; otherwise −1. */
    private int successor(int start, int job, int tick) {
        int node = start;
        // The tail is a long chain of junctions, so it is walked in a loop and not by recursion.
        while (node >= 0) {
            int onwards = -1;
            for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++) {
                int head = heads[arc];
                if (jobs[head] == job && ticks[head] == tick) {
                    return head;
                }
                if (jobs[head] == JUNCTION && ticks[head] == grid.tail()) {
                    onwards = tick == grid.tail() ? head : -1;
                } else if (jobs[head] == JUNCTION) {
                    int found = successor(head, job, tick);
                    if (found >= 0) {
                        return found;
                    }
                }
            }
            node = onwards;
        }
        return -1;
    }
}
