package dev.ontime.engine.bounds.flow;

import java.util.Arrays;

/**
 * The entropy-regularised flow in one {@link Layer}, in which each visit and each arc carries a flow of exp(−reduced
 * cost / ε). Only visits and arcs with a significant flow are stored. Each step scales some flows until one constraint
 * holds, and updates the layer's multipliers to match.
 */
final class LayerFlow {
    /** A visit or arc whose reduced cost exceeds this many times ε has a negligible flow, and is not stored. */
    private static final double NEGLIGIBLE_COST = 7;

    /** The greatest exponent of a flow. It prevents overflow while the multipliers are still far from optimal. */
    private static final double MOST_EXPONENT = 20;

    /** The most arcs that are stored into one node. It matters when many setups are equal. */
    private static final int MOST_ARCS_IN = 64;

    private static final double TINY = 1e-90;

    final Layer layer;

    /** The flow through each node, or 0 if the node's visit is not stored. */
    final double[] visits;

    // The stored arcs, grouped by head. Each stored node also has one arc from a dummy node and one arc to it, which
    // stand for all of its arcs that are not stored.
    int[] tails = new int[64];
    int[] heads = new int[64];
    double[] flows = new double[64];
    int count;

    private final int dummyNode;
    private final int[] firstIn;
    private final int[] firstOut;
    private int[] outArcs = {};

    /** For each cut, the arcs that enter its set. */
    private int[][] entering = {};

    private final boolean[] inSet;
    private double epsilon;

    // The flows into and out of the node that is being balanced.
    private double inflow;
    private double outflow;

    LayerFlow(Layer layer) {
        this.layer = layer;
        dummyNode = layer.weights.length;
        visits = new double[dummyNode];
        firstIn = new int[dummyNode + 2];
        firstOut = new int[dummyNode + 3];
        inSet = new boolean[dummyNode + 1];
    }

    /** Recomputes all flows from the multipliers, for a new ε. */
    void recompute(double newEpsilon, double[] visitMultipliers) {
        epsilon = newEpsilon;
        chooseVisits(visitMultipliers);
        listArcs();
        listArcsIntoCuts();
    }

    /**
     * Decides which visits to store. For a visit that was not stored, or no longer will be, the multipliers are reset
     * so that the visit and its cheapest arcs in and out have equal reduced costs. If the total is large, all three
     * flows are then negligible and do not disturb the stored ones.
     */
    private void chooseVisits(double[] visitMultipliers) {
        double mostOut = layer.greatestOf(layer.outMultipliers);
        double mostIn = layer.greatestOf(layer.inMultipliers);
        for (int node = 0; node < dummyNode; node++) {
            if (layer.weights[node] == Layer.NONE) {
                continue;
            }
            layer.loadPenalties(node);
            double in = layer.cheapest(layer.arcs.into[node], layer.outMultipliers, mostOut);
            double out = layer.cheapest(layer.arcs.outOf[node], layer.inMultipliers, mostIn);
            layer.clearPenalties(node);
            double visitCost = layer.costOf(node) - visitMultipliers[node];
            double share = (in + out + visitCost) / 3;
            if (share < Layer.NONE && (visits[node] == 0 || share > NEGLIGIBLE_COST * epsilon)) {
                layer.inMultipliers[node] = in - share;
                layer.outMultipliers[node] = out - share;
                mostIn = Math.max(mostIn, in - share);
                mostOut = Math.max(mostOut, out - share);
            }
            visits[node] = share <= NEGLIGIBLE_COST * epsilon
                    ? flowAt(visitCost + layer.inMultipliers[node] + layer.outMultipliers[node])
                    : 0;
        }
    }

    private double flowAt(double reducedCost) {
        return Math.exp(Math.min(MOST_EXPONENT, -reducedCost / epsilon)) + TINY;
    }

    private void listArcs() {
        count = 0;
        double mostOut = layer.greatestOf(layer.outMultipliers);
        for (int node = 0; node < dummyNode; node++) {
            firstIn[node] = count;
            if (visits[node] > 0) {
                double limit = layer.inMultipliers[node] + NEGLIGIBLE_COST * epsilon;
                add(dummyNode, node, Math.exp(-NEGLIGIBLE_COST));
                layer.loadPenalties(node);
                for (long arc : layer.arcs.into[node]) {
                    if (layer.perSetup * SortedArcs.setupOf(arc) - mostOut > limit
                            || count - firstIn[node] > MOST_ARCS_IN) {
                        break;
                    }
                    double cost = layer.costOf(arc, layer.outMultipliers);
                    if (cost < limit) {
                        add(SortedArcs.endOf(arc), node, flowAt(cost - layer.inMultipliers[node]));
                    }
                }
                layer.clearPenalties(node);
            }
        }
        firstIn[dummyNode] = count;
        for (int node = 0; node < dummyNode; node++) {
            if (visits[node] > 0) {
                add(node, dummyNode, Math.exp(-NEGLIGIBLE_COST));
            }
        }
        Arrays.fill(firstOut, 0);
        for (int arc = 0; arc < count; arc++) {
            firstOut[tails[arc] + 2]++;
        }
        for (int node = 1; node < firstOut.length; node++) {
            firstOut[node] += firstOut[node - 1];
        }
        outArcs = outArcs.length < count ? new int[tails.length] : outArcs;
        for (int arc = 0; arc < count; arc++) {
            outArcs[firstOut[tails[arc] + 1]++] = arc;
        }
    }

    private void add(int tail, int head, double flow) {
        if (count == tails.length) {
            tails = Arrays.copyOf(tails, 2 * count);
            heads = Arrays.copyOf(heads, 2 * count);
            flows = Arrays.copyOf(flows, 2 * count);
        }
        tails[count] = tail;
        heads[count] = head;
        flows[count++] = flow;
    }

    /** Lists the arcs that enter each cut's set. It must be called after cuts are added. */
    void listArcsIntoCuts() {
        entering = new int[layer.cuts.size()][];
        Arrays.setAll(entering, index -> arcsInto(layer.cuts.get(index).members));
    }

    long bytes() {
        return 20L * tails.length
                + Arrays.stream(entering)
                        .mapToLong(arcs -> 300 + 4L * arcs.length)
                        .sum();
    }

    /** The flow into a set of jobs. */
    double entering(int[] members) {
        double sum = 0;
        for (int arc : arcsInto(members)) {
            sum += flows[arc];
        }
        return sum;
    }

    private int[] arcsInto(int[] members) {
        int greatestOf = 0;
        for (int member : members) {
            inSet[member] = true;
            greatestOf += firstIn[member + 1] - firstIn[member];
        }
        int[] found = new int[greatestOf];
        int size = 0;
        for (int member : members) {
            for (int arc = firstIn[member]; arc < firstIn[member + 1]; arc++) {
                if (!inSet[tails[arc]]) {
                    found[size++] = arc;
                }
            }
        }
        for (int member : members) {
            inSet[member] = false;
        }
        return Arrays.copyOf(found, size);
    }

    /** The flow at which a stored node's visit, inflow and outflow would be equal, which is their geometric mean. */
    double balancedFlow(int node) {
        inflow = TINY;
        outflow = TINY;
        for (int arc = firstIn[node]; arc < firstIn[node + 1]; arc++) {
            inflow += flows[arc];
        }
        for (int at = firstOut[node]; at < firstOut[node + 1]; at++) {
            outflow += flows[outArcs[at]];
        }
        return Math.cbrt(inflow * outflow * visits[node]);
    }

    /**
     * Scales the node's visit, inflow and outflow to the given flow. It must directly follow {@link #balancedFlow} for
     * the same node.
     */
    void balance(int node, double flow) {
        double inFactor = flow / inflow;
        double outFactor = flow / outflow;
        for (int arc = firstIn[node]; arc < firstIn[node + 1]; arc++) {
            flows[arc] *= inFactor;
        }
        for (int at = firstOut[node]; at < firstOut[node + 1]; at++) {
            flows[outArcs[at]] *= outFactor;
        }
        visits[node] = flow + TINY;
        layer.inMultipliers[node] += epsilon * Math.log(inFactor);
        layer.outMultipliers[node] += epsilon * Math.log(outFactor);
    }

    /**
     * Adjusts the multiplier of each cut, keeping it non-negative, and returns the number of steps taken. It uses an
     * equivalent form of the cut: the flow into the set is at least the flow through the anchor. Scaling in that form
     * converges much faster.
     */
    long balanceCuts() {
        long steps = 0;
        for (int index = 0; index < entering.length; index++) {
            SubtourCut cut = layer.cuts.get(index);
            double entered = TINY;
            for (int arc : entering[index]) {
                entered += flows[arc];
            }
            steps += entering[index].length + 10;
            if (visits[cut.anchor] > 0 && (cut.multiplier > 0 || entered < visits[cut.anchor])) {
                double rise = Math.max(-cut.multiplier, epsilon / 2 * Math.log(visits[cut.anchor] / entered));
                double factor = Math.exp(rise / epsilon);
                cut.multiplier += rise;
                visits[cut.anchor] /= factor;
                for (int arc : entering[index]) {
                    flows[arc] *= factor;
                }
                for (int member : cut.members) {
                    layer.inMultipliers[member] += rise;
                }
            }
        }
        return steps;
    }
}
