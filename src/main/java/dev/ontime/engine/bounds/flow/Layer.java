package dev.ontime.engine.bounds.flow;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One copy of the setup graph in the {@link FlowRelaxation}. Its costs are those of the plane of one band and one
 * machine type, and it has its own Lagrange multipliers and subtour cuts.
 */
final class Layer {
    static final double NONE = Double.POSITIVE_INFINITY;

    final SortedArcs arcs;
    final double perSetup;

    /** The cost of each node on the plane, rounded down. It is infinite for a node that this type cannot visit. */
    final double[] weights;

    /**
     * For each node, the multiplier of the constraint that a visit has one arc out. A visit to the node pays it, and an
     * arc out of the node is credited with it.
     */
    final double[] outMultipliers;

    /**
     * The corresponding multipliers for the arc in. Only {@link LayerFlow} uses them, since the bound does not relax
     * that constraint.
     */
    final double[] inMultipliers;

    final List<SubtourCut> cuts = new ArrayList<>();

    /** For each node, the cuts whose set contains it. */
    private final List<List<SubtourCut>> cutsAt;

    /**
     * For each node, the sum of the multipliers of the cuts that contain both it and the node that was passed to
     * {@link #loadPenalties}. An arc between the two pays that sum.
     */
    private final double[] penalties;

    private long scanned;

    Layer(MachineType type, Plane plane, SortedArcs arcs) {
        this.arcs = arcs;
        int nodes = arcs.into.length;
        perSetup = plane.perSetup();
        weights = new double[nodes];
        Arrays.fill(weights, NONE);
        weights[SortedArcs.nodeOf(type, type.depot())] = 0;
        for (int job = 0; job < type.jobs(); job++) {
            if (type.allows(job)) {
                weights[job] = plane.weightOf(type.mean(job), type.variance(job), type.third(job))
                        - ErrorBudget.LONG_SUM * plane.magnitudeOf(type.mean(job), type.variance(job), type.third(job));
            }
        }
        outMultipliers = new double[nodes];
        inMultipliers = new double[nodes];
        penalties = new double[nodes];
        cutsAt = Stream.<List<SubtourCut>>generate(ArrayList::new).limit(nodes).toList();
    }

    /** Adds a cut, unless the layer already has it. */
    void add(SubtourCut cut) {
        if (cutsAt.get(cut.anchor).stream().noneMatch(cut::isSameAs)) {
            cuts.add(cut);
            Arrays.stream(cut.members).forEach(job -> cutsAt.get(job).add(cut));
        }
    }

    void dropInactiveCuts() {
        cuts.removeIf(cut -> cut.multiplier == 0);
        cutsAt.forEach(list -> list.removeIf(cut -> cut.multiplier == 0));
    }

    /**
     * The cost of a visit to a node: its weight, minus the multipliers of the cuts that contain it and have another
     * node as their anchor.
     */
    double costOf(int node) {
        double cost = weights[node];
        for (SubtourCut cut : cutsAt.get(node)) {
            cost -= cut.anchor == node ? 0 : cut.multiplier;
        }
        return cost;
    }

    /**
     * Computes the penalties of the arcs into and out of a node. They apply until {@link #clearPenalties} is called.
     */
    void loadPenalties(int node) {
        for (SubtourCut cut : cutsAt.get(node)) {
            scanned += cut.members.length;
            for (int member : cut.members) {
                penalties[member] += cut.multiplier;
            }
        }
    }

    void clearPenalties(int node) {
        for (SubtourCut cut : cutsAt.get(node)) {
            for (int member : cut.members) {
                penalties[member] = 0;
            }
        }
    }

    /** The cost of an arc at the node whose penalties are loaded, minus the multiplier of its other end. */
    double costOf(long arc, double[] multipliers) {
        int end = SortedArcs.endOf(arc);
        return perSetup * SortedArcs.setupOf(arc) + penalties[end] - multipliers[end];
    }

    /**
     * The least such cost among a list of arcs that is sorted by setup. No penalty is negative, so the scan can stop
     * once the setup alone, minus the greatest multiplier, reaches the least cost so far.
     */
    double cheapest(long[] sorted, double[] multipliers, double mostMultiplier) {
        double least = NONE;
        int at = 0;
        for (; at < sorted.length && perSetup * SortedArcs.setupOf(sorted[at]) - mostMultiplier < least; at++) {
            double cost = costOf(sorted[at], multipliers);
            least = cost < least ? cost : least;
        }
        scanned += at + 8;
        return least;
    }

    /** The greatest of these multipliers among the nodes that this type can visit. */
    double greatestOf(double[] multipliers) {
        double greatestOf = -NONE;
        for (int node = 0; node < multipliers.length; node++) {
            greatestOf = weights[node] < NONE ? Math.max(greatestOf, multipliers[node]) : greatestOf;
        }
        return greatestOf;
    }

    /** Returns the units of work done since the last call. */
    long takeWork() {
        long units = 1 + scanned / 25;
        scanned = 0;
        return units;
    }
}
