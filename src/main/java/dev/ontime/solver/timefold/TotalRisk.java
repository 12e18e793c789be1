package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import dev.ontime.solver.timefold.Penalties.Cost;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Adds up the machines' risks. A running sum of doubles would accumulate the rounding error of every move, which
 * Timefold reports as score corruption. A tree of partial sums depends only on the current risks, and still updates in
 * logarithmic time.
 */
final class TotalRisk implements UniConstraintCollector<Cost, TotalRisk.Tree, ServiceLevel> {
    @Override
    public Supplier<Tree> supplier() {
        return Tree::new;
    }

    @Override
    public BiFunction<Tree, Cost, Runnable> accumulator() {
        return (tree, cost) -> {
            tree.set(cost.machine(), cost.risk());
            tree.hard += cost.hard();
            return () -> {
                tree.set(cost.machine(), 0);
                tree.hard -= cost.hard();
            };
        };
    }

    /** Timefold 2 declares that the result may be null, and Timefold 1 that it may not. */
    @Override
    @SuppressWarnings("NullAway")
    public Function<Tree, ServiceLevel> finisher() {
        return tree -> new ServiceLevel(tree.total(), tree.hard);
    }

    /** Node k is the sum of nodes 2k and 2k + 1. The second half of the array holds the leaves. */
    static final class Tree {
        private double[] nodes = new double[2];
        private long hard;

        void set(int leaf, double value) {
            while (leaf >= nodes.length / 2) {
                grow();
            }
            int node = nodes.length / 2 + leaf;
            nodes[node] = value;
            for (node /= 2; node > 0; node /= 2) {
                nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
            }
        }

        double total() {
            return nodes[1];
        }

        /** The tree becomes the left half of one twice its size. Adding the zeros on the right rounds nothing. */
        private void grow() {
            double[] grown = new double[2 * nodes.length];
            for (int level = 1; level < nodes.length; level *= 2) {
                System.arraycopy(nodes, level, grown, 2 * level, level);
            }
            grown[1] = nodes[1];
            nodes = grown;
        }
    }
}
