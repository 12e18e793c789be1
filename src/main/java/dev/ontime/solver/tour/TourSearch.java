package dev.ontime.solver.tour;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Grain;
import dev.ontime.solver.internal.Problem;
import java.util.Arrays;

/**
 * The order of some jobs with the least setup time: an asymmetric travelling salesman problem, by branch and bound on {@link HeldKarp}. A branch requires an arc, or removes it.
 */
public final class TourSearch {
    /** What the search is for. */
    public interface Goal {
        /** Only an order with less setup time is wanted. It may fall at any time. */
        double limit();

        void found(int[] order, double setupTime);

        /** No order has less setup time than this, or than the limit. */
        default void bounded(double setupTime) {}
    }

    private static final double ROUNDING = 1e-13;

    /** Up to this many times the limit, rounding in the tolls is no more than a tie between tours. */
    private static final double MOST_TRUSTED_TOLLS = 1e4;

    private static final int FIRST_STEPS_PER_NODE = 12;
    private static final int LATER_STEPS = 30;

    /** Far more than any search that ends needs, and far less than the stack holds. */
    private static final int DEEPEST = 1000;

    private final Arcs arcs;
    private final int size;
    private final HeldKarp relaxation;
    private final Arborescence tree;
    private final Goal goal;
    private final Effort effort;
    private final Grain grain;
    private boolean stopped;

    public TourSearch(Problem problem, int[] jobs, Goal goal, Effort effort) {
        this.goal = goal;
        this.effort = effort;
        arcs = new Arcs(problem, jobs);
        size = arcs.size();
        relaxation = new HeldKarp(arcs.into, effort);
        tree = relaxation.tree;
        grain = new Grain(arcs.into);
    }

    /** Returns whether it looked at everything, so that no order is below the goal's limit. The limit must be finite. */
    public boolean solve() {
        explore(new double[size], 0);
        return !stopped;
    }

    private void explore(double[] tolls, int depth) {
        int mark = arcs.mark();
        stopped |= depth > DEEPEST;
        for (int steps = depth == 0 ? FIRST_STEPS_PER_NODE * size : LATER_STEPS; !stopped; steps = LATER_STEPS) {
            double bound = relaxation.ascend(tolls, steps, goal::limit, this::rulesOut);
            if (relaxation.isTour()) {
                report();
            }
            if (depth == 0) {
                goal.bounded(grain.roundUp(bound));
            }
            stopped |= effort.isUsedUp();
            if (stopped || rulesOut(bound) || (relaxation.isTour() && arePrecise(tolls))) {
                break;
            }
            if (relaxation.isTour()) {
                Arrays.fill(tolls, 0);
                continue;
            }
            removeDearArcs(tolls, bound);
            int head = contestedHead(tolls);
            int tail = tree.predecessors[head];
            int before = arcs.mark();
            arcs.require(tail, head);
            explore(tolls.clone(), depth + 1);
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
        if (length < goal.limit()) {
            goal.found(order, length);
        }
    }

    /**
     * An arborescence that is a tour is the shortest, but only to within the rounding of the tolls. Those that were sought
     * under a far higher limit can swamp the setups that now matter.
     */
    private boolean arePrecise(double[] tolls) {
        return Arrays.stream(tolls).map(Math::abs).sum() <= MOST_TRUSTED_TOLLS * goal.limit();
    }

    private boolean rulesOut(double bound) {
        return grain.roundUp(bound) >= goal.limit();
    }

    private void removeDearArcs(double[] tolls, double bound) {
        for (int tail = 0; tail < size; tail++) {
            double[] paid = tree.paidForArcsFrom(tail);
            for (int head = 0; head < size; head++) {
                double excess = arcs.into[head][tail] + tolls[tail] - paid[head];
                if (tree.predecessors[head] != tail && rulesOut(bound + excess * (1 - ROUNDING))) {
                    arcs.remove(tail, head);
                }
            }
        }
    }

    /**
     * Of the tree's arcs that share their tail with another, the one that is dearest to do without.
     */
    private int contestedHead(double[] tolls) {
        int best = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int head = 0; head < size; head++) {
            int tail = tree.predecessors[head];
            if (relaxation.exits[tail] > 1) {
                double next = Double.POSITIVE_INFINITY;
                for (int other = 0; other < size; other++) {
                    next = other == tail ? next : Math.min(next, arcs.into[head][other] + tolls[other]);
                }
                double regret = next - arcs.into[head][tail] - tolls[tail];
                if (regret > greatest) {
                    greatest = regret;
                    best = head;
                }
            }
        }
        return best;
    }
}
