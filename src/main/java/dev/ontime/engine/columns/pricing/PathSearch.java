package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.RiskModel;
import dev.ontime.engine.core.WorkBudget;
import java.util.function.LongPredicate;

/**
 * A depth-first branch and bound over the paths of a cell. It visits the paths that repeat no job and whose net cost
 * (true risk minus job duals) is below a threshold. It prunes a branch in three cases:
 *
 * <ul>
 *   <li>The cost of the prefix on the plane, plus the completion bound from {@link BackwardLabelling}, reaches the
 *       threshold. The plane lies below the risk of every path in the band, so no path of this cell in the branch is
 *       below the threshold.
 *   <li>No choice of the remaining jobs can bring the variance into the band. The paths of the branch then belong to
 *       other cells.
 *   <li>{@link PrefixDominance} or a symmetry rule of {@link Network} applies. Each of those keeps another order of the
 *       same jobs that is no worse.
 * </ul>
 */
final class PathSearch {
    /** Receives each path that is found, and returns the threshold for the rest of the search. */
    interface Visitor {
        double visit(int[] rows, int length, double risk, double netCost);
    }

    private static final int STEPS_BETWEEN_POLLS = 256;

    final BackwardLabelling labelling;

    final Network network;
    private final RiskModel model;
    private final SumBounds sumBounds;
    private final PrefixDominance dominance;
    private final int depot;
    private final boolean[] used;
    private final boolean[] isCopyOfPrevious;
    private final boolean normal;
    private final int[] rows;
    private final int[] nodes;

    // For each depth, the candidates for the next job and their lower bounds, in increasing order of bound.
    private final int[][] children;
    private final double[][] bounds;

    private Duals duals = new Duals(0, 0);
    private Visitor visitor = (path, length, risk, netCost) -> 0;
    private LongPredicate spend = units -> false;
    private BandLimits limits = new BandLimits(0, 0, 0, 0);
    private int length;

    // The sums over the jobs of the last complete path. Under the normal law only the variance is computed.
    private double leafProcessing;
    private double leafVariance;
    private double leafThird;

    private double perSetup;
    private double constant;
    private double fromVariance;
    private double toVariance;
    private double threshold;
    private int steps;
    private boolean stopped;

    PathSearch(Network network, SumBounds sumBounds, BackwardLabelling labelling, PrefixDominance dominance) {
        this.dominance = dominance;
        this.network = network;
        this.sumBounds = sumBounds;
        this.labelling = labelling;
        model = network.type().riskModel();
        normal = network.type().isNormal();
        depot = network.size();

        used = new boolean[depot];
        isCopyOfPrevious = new boolean[depot];
        for (int node = 1; node < depot; node++) {
            isCopyOfPrevious[node] = network.isCopyOfPrevious(node);
        }
        rows = new int[depot];
        nodes = new int[depot];
        children = new int[labelling.leastCosts.length][depot];
        bounds = new double[labelling.leastCosts.length][depot];
    }

    /** Prepares to search a cell. The labels must have been computed for this band and these duals. */
    void prepare(Band band, PricingCell cell, Duals newDuals, WorkBudget budget) {
        duals = newDuals;
        spend = budget::spend;
        length = cell.jobs;
        perSetup = labelling.perSetup;
        constant = labelling.constant;
        limits = band.limits;
        fromVariance = sumBounds.leastVarianceIn(limits, length);
        toVariance = sumBounds.mostVarianceIn(limits, length);
        stopped = false;
        dominance.nextSearch();
    }

    /**
     * Lists the first jobs that can lead to a path below the threshold, in increasing order of their bounds, and
     * returns their number.
     */
    int listFirstJobs(double below) {
        threshold = below;
        return listChildren(0, depot, constant, 0);
    }

    /** A lower bound on the net cost of the cell's paths that begin with the listed first job at this index. */
    double boundOfFirstJob(int index) {
        return bounds[0][index];
    }

    /** Visits the paths that begin with the listed first job at this index. Returns false if the work ran out. */
    boolean searchFrom(int index, double below, Visitor newVisitor) {
        threshold = below;
        visitor = newVisitor;
        descend(0, depot, children[0][index], constant, 0, 0, 0);
        return !stopped;
    }

    /** Charges the steps since the last call as work, and stops the search if the work has run out. */
    void poll() {
        stopped = !spend.test(steps / 2);
        steps = 0;
    }

    private void descend(int depth, int last, int node, double cost, double load, double variance, double dualSum) {
        double setup = network.setups[last][node];
        double newLoad = load + setup + network.means[node];
        double newVariance = variance + network.variances[node];
        nodes[depth] = node;
        rows[depth] = network.rowOf(node);
        double newDualSum = dualSum + duals.job(rows[depth]);
        if (++steps == STEPS_BETWEEN_POLLS) {
            poll();
        }
        if (depth + 1 == length) {
            double risk = riskOfWholePath(newLoad + network.setups[node][depot], newVariance);
            if (risk - newDualSum < threshold) {
                threshold = visitor.visit(rows, length, risk, risk - newDualSum);
            }
            return;
        }
        double newCost = cost + perSetup * setup + labelling.weights[node];
        used[node] = true;
        dominance.toggle(node);
        boolean dominated = depth >= 2 && depth + 2 < length && dominance.isDominated(node, newLoad);
        int count = dominated ? 0 : listChildren(depth + 1, node, newCost, newVariance);
        for (int index = 0; index < count && bounds[depth + 1][index] < threshold && !stopped; index++) {
            descend(depth + 1, node, children[depth + 1][index], newCost, newLoad, newVariance, newDualSum);
        }
        dominance.toggle(node);
        used[node] = false;
    }

    private double riskOfWholePath(double load, double variance) {
        leafVariance = variance;
        leafProcessing = 0;
        leafThird = 0;
        for (int at = 0; at < length && !normal; at++) {
            leafProcessing += network.means[nodes[at]];
            leafThird += network.thirds[nodes[at]];
        }
        return model.leastRisk(load, leafProcessing, variance, leafThird);
    }

    /**
     * Whether the path being visited belongs to this cell's band. With skewed times or a pace, the test on variance
     * does not exclude all paths of other bands.
     */
    boolean isInBand() {
        return model.isIn(limits, leafProcessing, leafVariance, leafThird);
    }

    /**
     * Lists the jobs that can come next without being pruned, in increasing order of bound, and returns their number.
     */
    private int listChildren(int depth, int last, double cost, double variance) {
        int toGo = length - depth;
        int[] successors = network.successors[last];
        double[] setups = network.successorSetups[last];
        double[] cheapest = labelling.cheapest[toGo];
        double slack = threshold - cost;
        double slackForSetup = slack - labelling.leastCosts[toGo];
        double leastVariance = fromVariance - variance - sumBounds.mostVariance[toGo - 1];
        double mostVariance = toVariance - variance - sumBounds.leastVariance[toGo - 1];
        int[] listed = children[depth];
        double[] listedBounds = bounds[depth];
        int count = 0;
        for (int rank = 0; rank < successors.length; rank++) {
            double step = perSetup * setups[rank];
            if (step >= slackForSetup) {
                // Successors are sorted by setup, so all later ones would reach the threshold too.
                break;
            }
            int next = successors[rank];
            if (step + cheapest[next] >= slack
                    || used[next]
                    || (isCopyOfPrevious[next] && !used[next - 1])
                    || network.variances[next] < leastVariance
                    || network.variances[next] > mostVariance) {
                continue;
            }
            double bound = cost + step + labelling.completionBound(toGo, next, used);
            if (bound < threshold) {
                int place = count++;
                for (; place > 0 && listedBounds[place - 1] > bound; place--) {
                    listedBounds[place] = listedBounds[place - 1];
                    listed[place] = listed[place - 1];
                }
                listedBounds[place] = bound;
                listed[place] = next;
            }
        }
        return count;
    }
}
