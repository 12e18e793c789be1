package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Plane;

/**
 * Computes completion bounds for {@link PathSearch} by backward labelling over ng-paths (see {@link NgSets}). The cost
 * of a path here is its value on a {@link Plane} minus the duals of its jobs. That is a sum over nodes and arcs, and
 * for a path in the plane's band it is a lower bound on the net cost.
 *
 * <p>A <i>completion</i> is the rest of a path, from some node to the depot. A state consists of that node and the
 * number of jobs to go, including the node itself. Each label of a state holds a cost and an <i>ng-memory</i>: a set of
 * jobs that are known to come later, and so may not be put in front.
 *
 * <p>The bounds are valid because of this invariant: for every completion that repeats no job, its state has a label
 * that costs no more and whose memory holds only jobs of that completion. The invariant holds for completions of one
 * job, whose memory is empty. It is preserved when a job is put in front, and when a label is dropped because another
 * has no greater cost and a subset of its memory. It is also preserved when a full state merges its two most expensive
 * labels, since the merged label takes the lesser cost and the intersection of the memories.
 */
final class BackwardLabelling {
    private static final int LABELS_PER_STATE = 6;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Network network;
    private final int size;

    /** The cost of visiting each node, apart from the setup into it. */
    final double[] weights;

    /** The cost of each state's cheapest label, indexed by the number of jobs to go and then by node. */
    final double[][] cheapest;

    /** For each number of jobs to go, the least entry of {@link #cheapest} over all nodes. */
    final double[] leastCosts;

    // The labels are stored state by state, in increasing order of cost. Each state has one spare slot at the end,
    // which is used during insertion.
    private final double[] costs;
    private final int[] ngMemories;
    private final int[] nextLabels;
    private final int[] counts;

    private NgSets ngSets;
    private long steps;

    /** The slope λ of the plane in the last pass, which is the cost of one unit of setup time. */
    double perSetup;

    /** The constant of that plane, minus the sum of the Lagrange multipliers. */
    double constant;
    /** The greatest number of jobs for which the labels of the last pass are valid. */
    int jobsLabelled;

    BackwardLabelling(Network network, int mostJobs) {
        this.network = network;
        size = network.size();
        ngSets = new NgSets(0);
        weights = new double[size];
        cheapest = new double[mostJobs + 1][size];
        leastCosts = new double[mostJobs + 1];
        counts = new int[(mostJobs + 1) * size];
        costs = new double[counts.length * (LABELS_PER_STATE + 1)];
        ngMemories = new int[costs.length];
        nextLabels = new int[costs.length];
    }

    /**
     * Makes one pass, which labels all states of up to {@code mostJobs} jobs.
     *
     * @param multipliers a non-negative Lagrange multiplier for each node, or an empty array. Each visit to a node pays
     *     its multiplier, and the sum of all multipliers is subtracted once. A path that repeats no job pays at most
     *     that sum, so its cost does not rise and the bounds stay valid
     * @return the units of work that the pass took
     */
    long compute(Plane plane, Duals duals, double[] multipliers, NgSets bandNgSets, int mostJobs) {
        ngSets = bandNgSets;
        perSetup = plane.perSetup();
        constant = plane.constant();
        jobsLabelled = mostJobs;
        steps = 0;
        for (int node = 0; node < size; node++) {
            weights[node] = plane.weightOf(network.means[node], network.variances[node], network.thirds[node])
                    - duals.job(network.rowOf(node));
        }
        for (int node = 0; node < multipliers.length; node++) {
            weights[node] += multipliers[node];
            constant -= multipliers[node] * (1 + ErrorBudget.SHORT_SUM);
        }
        for (int toGo = 1; toGo <= mostJobs; toGo++) {
            double leastCost = NONE;
            for (int node = 0; node < size; node++) {
                int state = toGo * size + node;
                counts[state] = 0;
                if (toGo > 1) {
                    extend(toGo, node);
                } else if (network.setups[node][size] < NONE) {
                    insert(state, weights[node] + perSetup * network.setups[node][size], 0, 0);
                }
                double cost = counts[state] == 0 ? NONE : costs[state * (LABELS_PER_STATE + 1)];
                cheapest[toGo][node] = cost;
                leastCost = cost < leastCost ? cost : leastCost;
            }
            leastCosts[toGo] = leastCost;
        }
        return (long) mostJobs * size / 2 + steps / 32;
    }

    /** Labels a state by putting its node in front of the labels of each successor. */
    private void extend(int toGo, int node) {
        int state = toGo * size + node;
        int[] successors = network.successors[node];
        double[] setups = network.successorSetups[node];
        double[] after = cheapest[toGo - 1];
        double leastCost = leastCosts[toGo - 1];
        // A label with an empty memory dominates every label that costs as much or more. Successors come in increasing
        // order of setup, so the loop can stop once even the cheapest completion would be dominated.
        double dominatedFrom = NONE;
        for (int rank = 0; rank < successors.length; rank++) {
            double step = weights[node] + perSetup * setups[rank];
            if (step + leastCost >= dominatedFrom) {
                break;
            }
            steps++;
            int next = successors[rank];
            if (step + after[next] >= dominatedFrom) {
                continue;
            }
            int nextState = (toGo - 1) * size + next;
            int forbidden = ngSets.bit(next, node);
            int first = nextState * (LABELS_PER_STATE + 1);
            for (int label = first; label < first + counts[nextState] && step + costs[label] < dominatedFrom; label++) {
                if ((ngMemories[label] & forbidden) == 0) {
                    steps += 5;
                    insert(state, step + costs[label], ngSets.extendMemory(node, next, ngMemories[label]), label);
                    int last = state * (LABELS_PER_STATE + 1) + counts[state] - 1;
                    dominatedFrom = ngMemories[last] == 0 ? costs[last] : NONE;
                }
            }
        }
    }

    /**
     * Adds a label unless it is dominated, removes the labels that it dominates, and merges two if the state is full.
     */
    private void insert(int state, double cost, int memory, int nextLabel) {
        int first = state * (LABELS_PER_STATE + 1);
        int end = first + counts[state];
        int place = first;
        for (; place < end && costs[place] <= cost; place++) {
            if ((ngMemories[place] & ~memory) == 0) {
                return;
            }
        }
        int kept = place;
        for (int label = place; label < end; label++) {
            if ((memory & ~ngMemories[label]) != 0) {
                copy(label, kept++);
            }
        }
        for (int label = kept; label > place; label--) {
            copy(label - 1, label);
        }
        costs[place] = cost;
        ngMemories[place] = memory;
        nextLabels[place] = nextLabel;
        if (kept - first == LABELS_PER_STATE) {
            ngMemories[kept - 1] &= ngMemories[kept];
            kept--;
        }
        counts[state] = kept - first + 1;
    }

    private void copy(int from, int to) {
        costs[to] = costs[from];
        ngMemories[to] = ngMemories[from];
        nextLabels[to] = nextLabels[from];
    }

    /**
     * A lower bound on the cost of the completions from a node that avoid all used nodes. It is the cost of the
     * cheapest label whose memory holds no used node. By the invariant, each such completion has a label of that kind.
     */
    double completionBound(int toGo, int node, boolean[] used) {
        int state = toGo * size + node;
        int first = state * (LABELS_PER_STATE + 1);
        for (int label = first; label < first + counts[state]; label++) {
            int rest = ngMemories[label];
            while (rest != 0 && !used[ngSets.lowestMember(node, rest)]) {
                rest &= rest - 1;
            }
            if (rest == 0) {
                return costs[label];
            }
        }
        return NONE;
    }

    /** A lower bound on the cost of the whole paths that have this many jobs and start with this node. */
    double pathBound(int jobs, int node) {
        double setup = network.setups[size][node];
        return setup < NONE ? constant + perSetup * setup + cheapest[jobs][node] : NONE;
    }

    /** The first node of the cheapest ng-path with this many jobs. */
    int bestStart(int jobs) {
        int best = 0;
        double least = NONE;
        for (int node = 0; node < size; node++) {
            if (pathBound(jobs, node) < least) {
                least = pathBound(jobs, node);
                best = node;
            }
        }
        return best;
    }

    /** Writes into {@code path} the cheapest ng-path from a node, which must have a label. The path may repeat jobs. */
    void trace(int jobs, int start, int[] path) {
        int label = (jobs * size + start) * (LABELS_PER_STATE + 1);
        for (int at = 0; at < jobs; at++) {
            path[at] = label / (LABELS_PER_STATE + 1) % size;
            label = nextLabels[label];
        }
    }
}
