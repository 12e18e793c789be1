package dev.ontime.engine.tardiness.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way to finish a path from each node of a graph, where a job's <i>net cost</i> is its cost less its dual. Each node
 * keeps its two cheapest arcs, so that a path never goes from one job to another and straight back (Christofides, Mingozzi and Toth,
 * 1981). No real path does that, so these are lower bounds for the real ones. Only one thread may use an object.
 */
public final class Completions {

    private static final int ARCS_PER_UNIT_OF_WORK = 80;
    private static final int NODES_PER_UNIT_OF_WORK = 30;
    private static final int END = -1;

    private final PathGraph graph;

    // Two entries for each node, for its cheapest arc and its second: the net cost from the node on, its own included,
    // and the head.
    private final double[] least;
    private final int[] nextNodes;

    /** By node: the job that its cheapest arc leads to, or a number that is no job's. */
    private final int[] nextJobs;

    private double[] duals = {};

    /** The nodes of the tail that have a negative net cost. */
    private int[] gainfulInTail = {};

    private int @Nullable [] index;

    Completions(PathGraph graph) {
        this.graph = graph;
        least = new double[2 * graph.size()];
        nextNodes = new int[2 * graph.size()];
        nextJobs = new int[graph.size()];
    }

    public PathGraph graph() {
        return graph;
    }

    long workPerPass() {
        return 1L + graph.heads.length / ARCS_PER_UNIT_OF_WORK + graph.size() / NODES_PER_UNIT_OF_WORK;
    }

    /** Works out all completions for these duals of the jobs, and returns the least net cost of a path. The empty one costs 0. */
    double solve(double[] jobDuals) {
        duals = jobDuals;
        int[] jobs = graph.jobs;
        int[] heads = graph.heads;
        int[] firstArcs = graph.firstArcs;
        for (int node = graph.size() - 1; node >= 0; node--) {
            int job = jobs[node];
            double first = graph.mayEnd[node] ? 0 : Double.POSITIVE_INFINITY;
            double second = Double.POSITIVE_INFINITY;
            int firstHead = END;
            int secondHead = END;
            for (int arc = firstArcs[node], end = firstArcs[node + 1]; arc < end; arc++) {
                int head = heads[arc];
                double value = least[2 * head];
                if (value < second) {
                    value = nextJobs[head] == job ? least[2 * head + 1] : value;
                    if (value < first) {
                        second = first;
                        secondHead = firstHead;
                        first = value;
                        firstHead = head;
                    } else if (value < second) {
                        second = value;
                        secondHead = head;
                    }
                }
            }
            double own = netCostOf(node);
            least[2 * node] = first + own;
            least[2 * node + 1] = second + own;
            nextNodes[2 * node] = firstHead;
            nextNodes[2 * node + 1] = secondHead;
            boolean leadsToJob = job != PathGraph.JUNCTION && firstHead != END && jobs[firstHead] != PathGraph.JUNCTION;
            nextJobs[node] = leadsToJob ? jobs[firstHead] : Integer.MIN_VALUE;
        }
        int tailStart = graph.size();
        while (graph.ticks[tailStart - 1] == graph.grid.tail()) {
            tailStart--;
        }
        gainfulInTail = IntStream.range(tailStart, graph.size())
                .filter(node -> netCostOf(node) < 0)
                .toArray();
        return least[0];
    }

    private double netCostOf(int node) {
        return graph.jobs[node] == PathGraph.JUNCTION ? 0 : graph.costs[node] - duals[graph.jobs[node]];
    }

    /** Which of a node's two entries applies after another node. */
    private int entry(int from, int node) {
        return 2 * node + (nextJobs[node] == graph.jobs[from] ? 1 : 0);
    }

    /** The jobs of the cheapest path. */
    int[] cheapestPath() {
        return pathFrom(nextNodes[0]);
    }

    /** The cheapest paths with different first nodes, as far as their net costs are below a limit. */
    List<int[]> cheapestPaths(int count, double limit) {
        return Arrays.stream(graph.heads, 0, graph.firstArcs[1])
                .filter(head -> least[2 * head] < limit)
                .boxed()
                .sorted(Comparator.comparingDouble(head -> least[2 * head]))
                .limit(count)
                .map(this::pathFrom)
                .toList();
    }

    private int[] pathFrom(int first) {
        IntStream.Builder path = IntStream.builder();
        for (int from = 0, node = first; node != END; ) {
            if (graph.jobs[node] != PathGraph.JUNCTION) {
                path.add(graph.jobs[node]);
            }
            int next = nextNodes[entry(from, node)];
            from = node;
            node = next;
        }
        return path.build().toArray();
    }

    /** The graph without the arcs that are on no path with a net cost below a limit. */
    PathGraph pruned(double limit) {
        double[] before = new double[graph.size()];
        Arrays.fill(before, 1, before.length, Double.POSITIVE_INFINITY);
        // The filter sees the arcs in the order of their tails, so it can also find the cheapest way to each node.
        return graph.filtered((from, to) -> {
            boolean isKept = before[from] + least[entry(from, to)] < limit;
            if (isKept) {
                before[to] = Math.min(before[to], before[from] + netCostOf(to));
            }
            return isKept;
        });
    }

    /** The node of a job that ends at a tick, or 0 if the graph has none. */
    public int nodeOf(int job, int tick) {
        if (index == null) {
            index = graph.index();
        }
        return index[tick * graph.grid.type.jobs() + job];
    }

    /**
     * A lower bound on the net cost of whatever follows a job's node on a real path.
     *
     * @param visited the jobs of the path so far, as bits in the words from {@code offset} on
     */
    public double after(int node, long[] visited, int offset) {
        if (graph.ticks[node] == graph.grid.tail()) {
            // A real path may take the jobs of the tail in any order.
            double sum = 0;
            for (int inTail : gainfulInTail) {
                sum += holds(visited, offset, graph.jobs[inTail]) ? 0 : netCostOf(inTail);
            }
            return sum;
        }
        boolean isRepeat = nextJobs[node] >= 0 && holds(visited, offset, nextJobs[node]);
        return least[2 * node + (isRepeat ? 1 : 0)] - netCostOf(node);
    }

    private static boolean holds(long[] set, int offset, int job) {
        return (set[offset + (job >> 6)] >>> job & 1) != 0;
    }
}
