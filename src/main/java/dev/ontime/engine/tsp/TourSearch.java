package dev.ontime.engine.tsp;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Granularity;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;

/**
 * Finds the order of some jobs that has the least total setup time. This is an asymmetric travelling salesman problem,
 * and is solved by depth-first branch and bound with the {@link HeldKarp} bound.
 *
 * <p>It branches on an arc. One child requires the arc and the other removes it, so every tour belongs to exactly one
 * of them. A node is pruned when its lower bound reaches the listener's limit. It is solved when its cheapest arborescence
 * is a tour, because that tour then attains the node's lower bound.
 */
public final class TourSearch {
    /** The setups between jobs, and between a job and the depot. */
    public interface Graph {
        double setup(int from, int to);
    }

    /** Tells the search which orders are wanted, and receives its results. */
    public interface Listener {
        /** Only orders with less setup time than this are wanted. The limit may decrease at any time. */
        double limit();

        void found(int[] order, double setupTime);

        /** Reports that every order has a setup time of at least this value or the limit, whichever is less. */
        default void bounded(double setupTime) {}
    }

    /**
     * While the absolute values of the multipliers sum to at most this many times the limit, their rounding error is no
     * greater than the difference at which two tours count as tied.
     */
    private static final double MOST_TRUSTED_MULTIPLIERS = 1e4;

    private static final int FIRST_STEPS_PER_NODE = 12;
    private static final int LATER_STEPS = 30;

    /**
     * The search gives up at this depth, so that it cannot overflow the stack. Each level requires one more arc, so
     * only a tour of more nodes than this can reach it.
     */
    private static final int MOST_DEPTH = 1000;

    private final Arcs arcs;
    private final int size;
    private final HeldKarp relaxation;
    private final Arborescence tree;
    private final Listener listener;
    private final WorkBudget budget;
    private final Granularity granularity;
    private boolean stopped;

    public TourSearch(Graph graph, int depot, int[] jobs, Listener listener, WorkBudget budget) {
        this.listener = listener;
        this.budget = budget;
        arcs = new Arcs(graph, depot, jobs);
        size = arcs.size();
        relaxation = new HeldKarp(arcs.into, budget);
        tree = relaxation.tree;
        granularity = new Granularity(arcs.into);
    }

    /**
     * Returns whether the search finished, which proves that no order is below the listener's final limit. The limit must
     * be finite.
     */
    public boolean solve() {
        explore(new double[size], 0);
        return !stopped;
    }

    /**
     * Searches a node. The child that requires an arc is a recursive call, and the one that removes it is the next turn
     * of the loop.
     */
    private void explore(double[] multipliers, int depth) {
        int mark = arcs.mark();
        stopped |= depth > MOST_DEPTH;
        for (int steps = depth == 0 ? FIRST_STEPS_PER_NODE * size : LATER_STEPS; !stopped; steps = LATER_STEPS) {
            double bound = relaxation.ascend(multipliers, steps, listener::limit, this::rulesOut);
            if (relaxation.isTour()) {
                report();
            }
            if (depth == 0) {
                // Tours that have been excluded at the root are all at or above the limit, so this bound is global.
                listener.bounded(granularity.roundUp(bound));
            }
            stopped |= budget.isUsedUp();
            if (stopped || rulesOut(bound) || (relaxation.isTour() && arePrecise(multipliers))) {
                break;
            }
            if (relaxation.isTour()) {
                Arrays.fill(multipliers, 0);
                continue;
            }
            fixByReducedCost(multipliers, bound);
            int head = branchingHead(multipliers);
            int tail = tree.predecessors[head];
            int before = arcs.mark();
            arcs.require(tail, head);
            explore(multipliers.clone(), depth + 1);
            arcs.restore(before);
            arcs.remove(tail, head);
        }
        arcs.restore(mark);
    }

    private void report() {
        int[] order = new int[size - 1];
        int head = size - 1;
        double length = 0;
        for (int position = size - 2; position >= -1; position--) {
            int tail = tree.predecessors[head];
            length += arcs.into[head][tail];
            if (position >= 0) {
                order[position] = arcs.job(tail);
            }
            head = tail;
        }
        if (length < listener.limit()) {
            listener.found(order, length);
        }
    }

    /**
     * Whether the multipliers are small enough to accept a tour as the shortest in its node. That conclusion holds only
     * up to the rounding error of the multipliers. Those found under a much higher limit can be so large that their
     * error exceeds the setups that now matter, and must then be computed again.
     */
    private boolean arePrecise(double[] multipliers) {
        return Arrays.stream(multipliers).map(Math::abs).sum() <= MOST_TRUSTED_MULTIPLIERS * listener.limit();
    }

    /** Every tour's length is a multiple of the setups' common unit, if they have one, so a bound may be rounded up. */
    private boolean rulesOut(double bound) {
        return granularity.roundUp(bound) >= listener.limit();
    }

    /**
     * Reduced-cost fixing. A tour that uses an arc costs at least the bound plus the arc's reduced cost. If that sum
     * reaches the limit, no wanted tour uses the arc, and it is removed.
     */
    private void fixByReducedCost(double[] multipliers, double bound) {
        for (int tail = 0; tail < size; tail++) {
            double[] duals = tree.dualSumsFrom(tail);
            for (int head = 0; head < size; head++) {
                double reducedCost = arcs.into[head][tail] + multipliers[tail] - duals[head];
                if (tree.predecessors[head] != tail && rulesOut(bound + reducedCost * (1 - ErrorBudget.SHORT_SUM))) {
                    arcs.remove(tail, head);
                }
            }
        }
    }

    /**
     * Chooses the arc to branch on, and returns its head. Among the arborescence's arcs that share a tail, it is the
     * one with the greatest regret: the extra cost of the next cheapest arc into its head.
     */
    private int branchingHead(double[] multipliers) {
        int best = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int head = 0; head < size; head++) {
            int tail = tree.predecessors[head];
            if (relaxation.outDegrees[tail] > 1) {
                double next = Double.POSITIVE_INFINITY;
                for (int other = 0; other < size; other++) {
                    next = other == tail ? next : Math.min(next, arcs.into[head][other] + multipliers[other]);
                }
                double regret = next - arcs.into[head][tail] - multipliers[tail];
                if (regret > greatest) {
                    greatest = regret;
                    best = head;
                }
            }
        }
        return best;
    }
}
