package dev.ontime.engine.tsp;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;

/**
 * The Held-Karp lower bound on the cost of a tour (Held and Karp, 1970), in its form for directed graphs.
 *
 * <p>The constraint that each node has one outgoing arc is relaxed, by adding a Lagrange multiplier to the cost of
 * every arc out of the node. A tour pays each multiplier exactly once, and is itself an {@link Arborescence}. So the
 * cost of the cheapest arborescence, minus the sum of the multipliers, is a lower bound for any multipliers.
 * Subgradient ascent raises the multiplier of a node with several outgoing arcs, and lowers that of a node with none.
 */
public final class HeldKarp {
    /** The weight of the previous direction in the next one. It damps the zigzag of plain subgradient steps. */
    private static final double MOMENTUM = 0.6;

    private final double[][] into;
    private final int size;
    private final WorkBudget budget;
    private final double[] direction;

    /** The cheapest arborescence at the multipliers that were tried last. */
    final Arborescence tree;

    /** The number of outgoing arcs of each node in that arborescence. */
    final int[] outDegrees;

    /**
     * Prepares the bound for a graph.
     *
     * @param into the arc costs, indexed by head and then by tail, and infinite where there is no arc. The array is not
     *     copied, and the caller may change it between ascents
     */
    public HeldKarp(double[][] into, WorkBudget budget) {
        this.into = into;
        this.budget = budget;
        size = into.length;
        tree = new Arborescence(size);
        outDegrees = new int[size];
        direction = new double[size];
    }

    /** The memory needed for this many nodes, including the arc costs. */
    public static long bytesNeeded(int nodes) {
        return 36L * nodes * nodes;
    }

    /**
     * Takes subgradient steps from the given multipliers, overwrites them with the best ones found, and returns the
     * bound at those. Afterwards {@link #tree} is the arborescence at the same multipliers.
     *
     * @param target a finite cost that the bound is not expected to exceed. The step size is proportional to the
     *     distance from it, as in Polyak's rule
     * @param isEnough receives each improved bound, and ends the ascent by returning true
     */
    public double ascend(double[] multipliers, int steps, DoubleSupplier target, DoublePredicate isEnough) {
        double[] trial = multipliers.clone();
        double best = Double.NEGATIVE_INFINITY;
        double stepSize = 1;
        int patience = Math.max(3, Math.min(40, steps / 16));
        Arrays.fill(direction, 0);
        for (int step = 0, stepsWithoutGain = 0; step < steps && budget.spend(1 + (long) size * size / 24); step++) {
            double bound = boundAt(trial);
            if (bound > best || isTour()) {
                best = bound;
                System.arraycopy(trial, 0, multipliers, 0, size);
                if (isEnough.test(bound) || isTour()) {
                    return bound;
                }
                stepsWithoutGain = 0;
            } else if (++stepsWithoutGain >= patience) {
                stepSize /= 2;
                stepsWithoutGain = 0;
            }
            move(trial, stepSize * (target.getAsDouble() - bound));
        }
        return boundAt(multipliers);
    }

    private void move(double[] multipliers, double gain) {
        double squaredNorm = 0;
        for (int node = 0; node < size; node++) {
            direction[node] = outDegrees[node] - 1 + MOMENTUM * direction[node];
            squaredNorm += direction[node] * direction[node];
        }
        for (int node = 0; node < size; node++) {
            multipliers[node] += gain * direction[node] / Math.max(1, squaredNorm);
        }
    }

    private double boundAt(double[] multipliers) {
        double cost = tree.solve(into, multipliers);
        Arrays.fill(outDegrees, 0);
        if (cost == Double.POSITIVE_INFINITY) {
            return cost;
        }
        double sum = 0;
        double magnitude = 0;
        for (int node = 0; node < size; node++) {
            int tail = tree.predecessors[node];
            outDegrees[tail]++;
            sum += multipliers[node];
            magnitude += Math.abs(into[node][tail]) + Math.abs(multipliers[tail]) + Math.abs(multipliers[node]);
        }
        return cost - sum - ErrorBudget.PER_TERM * size * magnitude;
    }

    /** Whether the last arborescence is a tour. If it is, it attains the lower bound and so is a shortest tour. */
    boolean isTour() {
        for (int count : outDegrees) {
            if (count != 1) {
                return false;
            }
        }
        return true;
    }
}
