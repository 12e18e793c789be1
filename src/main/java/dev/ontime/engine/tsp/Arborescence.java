package dev.ontime.engine.tsp;

import java.util.Arrays;

/**
 * Finds a minimum spanning arborescence rooted at the last node, plus the cheapest arc into that root, by the
 * Chu-Liu/Edmonds algorithm (Chu and Liu, 1965; Edmonds, 1967). Every node then has one incoming arc, and can be
 * reached from the root. A tour is the special case in which every node also has one outgoing arc, so no tour costs
 * less.
 *
 * <p>An arc leads from its <i>tail</i> to its <i>head</i>. Each node takes its cheapest incoming arc, and that arc's
 * cost is the node's dual value. If these arcs form a cycle, the cycle is contracted into a single node, called a
 * <i>group</i> here. A group in turn takes its cheapest arc from outside, at costs reduced by the duals of its members.
 * The duals of all nodes and groups sum to the minimum cost.
 */
final class Arborescence {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int UNSEEN = 0;
    private static final int ON_PATH = 1;
    private static final int ROOTED = 2;

    private final int size;

    // Indexed by node or group, and then by tail: the reduced cost of the cheapest arc from that tail, and the
    // original node that this arc enters.
    private final double[][] costsInto;
    private final int[][] heads;

    // These arrays are indexed by node or group. A parent is the group into which one was contracted, or -1.
    private final double[] duals;
    private final int[] tails;
    private final int[] parents;
    private final int[] states;
    private final double[] dualSums;

    /** For each node, the outermost group that contains it, or the node itself if there is none. */
    private final int[] outermost;

    private final int[] path;
    private int groups;

    /** For each node, the tail of its incoming arc. */
    final int[] predecessors;

    Arborescence(int size) {
        this.size = size;
        costsInto = new double[2 * size][size];
        heads = new int[2 * size][size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(heads[node], node);
        }
        duals = new double[2 * size];
        tails = new int[2 * size];
        parents = new int[2 * size];
        states = new int[2 * size];
        dualSums = new double[2 * size];
        outermost = new int[size];
        path = new int[size];
        predecessors = new int[size];
    }

    /**
     * Returns the minimum cost, which is infinite if no arborescence exists.
     *
     * @param arcsInto the arc costs, indexed by head and then by tail. They are infinite where there is no arc, which
     *     includes from a node to itself
     * @param multipliers for each node, the Lagrange multiplier that is added to every arc out of it
     */
    double solve(double[][] arcsInto, double[] multipliers) {
        for (int node = 0; node < size; node++) {
            double[] given = arcsInto[node];
            double[] costs = costsInto[node];
            for (int from = 0; from < size; from++) {
                costs[from] = given[from] + multipliers[from];
            }
            outermost[node] = node;
        }
        Arrays.fill(parents, -1);
        Arrays.fill(states, UNSEEN);
        groups = size;
        double total = takeCheapestArc(size - 1);
        states[size - 1] = ROOTED;
        for (int node = 0; node < size - 1 && total < NONE; node++) {
            total += growFrom(outermost[node]);
        }
        if (total < NONE) {
            expand();
        }
        return total;
    }

    /**
     * Follows cheapest arcs backwards, contracting cycles, until it meets a node that the root reaches. Returns the sum
     * of the new duals.
     */
    private double growFrom(int start) {
        double total = 0;
        int length = 0;
        for (int at = start; states[at] != ROOTED; at = outermost[tails[at]]) {
            if (states[at] == ON_PATH) {
                int from = length - 1;
                while (path[from] != at) {
                    from--;
                }
                at = contract(from, length);
                length = from;
            }
            states[at] = ON_PATH;
            path[length++] = at;
            total += takeCheapestArc(at);
            if (total == NONE) {
                return NONE;
            }
        }
        for (int index = 0; index < length; index++) {
            states[path[index]] = ROOTED;
        }
        return total;
    }

    private double takeCheapestArc(int group) {
        double[] costs = costsInto[group];
        double least = NONE;
        for (int from = 0; from < size; from++) {
            if (costs[from] < least) {
                least = costs[from];
                tails[group] = from;
            }
        }
        duals[group] = least;
        return least;
    }

    private int contract(int fromIndex, int toIndex) {
        int group = groups++;
        double[] costs = costsInto[group];
        Arrays.fill(costs, NONE);
        for (int index = fromIndex; index < toIndex; index++) {
            int member = path[index];
            parents[member] = group;
            for (int from = 0; from < size; from++) {
                double cost = costsInto[member][from] - duals[member];
                if (cost < costs[from]) {
                    costs[from] = cost;
                    heads[group][from] = heads[member][from];
                }
            }
        }
        for (int node = 0; node < size; node++) {
            if (parents[outermost[node]] == group) {
                outermost[node] = group;
                costs[node] = NONE;
            }
        }
        return group;
    }

    /**
     * Expands the groups, outermost first. The arc into a group replaces the arcs chosen for the node that it enters
     * and for the inner groups that contain that node.
     */
    private void expand() {
        Arrays.fill(states, UNSEEN);
        for (int group = groups - 1; group >= 0; group--) {
            if (states[group] == UNSEEN) {
                int head = heads[group][tails[group]];
                predecessors[head] = tails[group];
                for (int inner = head; inner != group; inner = parents[inner]) {
                    states[inner] = ROOTED;
                }
            }
        }
    }

    /**
     * For each head, the sum of the duals of the node and the groups that an arc from this tail enters. The arc's cost
     * minus that sum is its reduced cost. By linear programming duality, any arborescence that uses the arc exceeds the
     * minimum by at least its reduced cost. The returned array is overwritten by the next call.
     */
    double[] dualSumsFrom(int tail) {
        Arrays.fill(dualSums, 0, groups, 1);
        for (int enclosing = tail; enclosing >= 0; enclosing = parents[enclosing]) {
            dualSums[enclosing] = 0;
        }
        for (int group = groups - 1; group >= 0; group--) {
            if (dualSums[group] != 0) {
                dualSums[group] = duals[group] + (parents[group] < 0 ? 0 : dualSums[parents[group]]);
            }
        }
        return dualSums;
    }
}
