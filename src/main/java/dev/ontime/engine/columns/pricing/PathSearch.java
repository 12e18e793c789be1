package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.RiskModel;
import dev.ontime.engine.core.WorkBudget;
import java.util.function.LongPredicate;

/**
 * Depth-first branch and bound over the paths of a cell. It visits those whose true risk, less the prices of their jobs, is
 * below a threshold, and never repeats a job.
 *
 * <p>The plane lies below the risk of every path in the band, and {@link BackwardLabelling} bounds every ending on the plane.
 * So a branch whose cost so far plus that bound reaches the threshold holds no wanted path. A branch is also left if its
 * variance cannot end within the band, since its paths then belong to other cells, or by {@link PrefixDominance} or the
 * symmetry rules of {@link Network}, which each keep an order of the same jobs that is no worse.
 */
final class PathSearch {
    /** Takes each path that is found, and returns the threshold from then on. */
    interface Visitor {
        double visit(int[] rows, int length, double risk, double lessPrices);
    }

    private static final int STEPS_BETWEEN_POLLS = 256;

    final BackwardLabelling labelling;

    final Network network;
    private final RiskModel model;
    private final SumBounds sumBounds;
    private final PrefixDominance dominance;
    private final int depot;
    private final boolean[] used;
    private final boolean[] followsTwin;
    private final boolean normal;
    private final int[] rows;
    private final int[] nodes;

    // By depth: the next jobs worth trying, and their bounds, best first.
    private final int[][] children;
    private final double[][] bounds;

    private Duals duals = new Duals(0, 0);
    private Visitor visitor = (path, length, risk, lessPrices) -> 0;
    private LongPredicate spend = units -> false;
    private BandLimits spread = new BandLimits(0, 0, 0, 0);
    private int length;

    // Of the last whole path.
    private double leafWork;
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
        followsTwin = new boolean[depot];
        for (int node = 1; node < depot; node++) {
            followsTwin[node] = network.followsTwin(node);
        }
        rows = new int[depot];
        nodes = new int[depot];
        children = new int[labelling.floors.length][depot];
        bounds = new double[labelling.floors.length][depot];
    }

    /** Prepares to search a cell. The labels must have been computed for this band and these duals. */
    void aimAt(Band band, PricingCell cell, Duals atDuals, WorkBudget allowed) {
        duals = atDuals;
        spend = allowed::spend;
        length = cell.jobs;
        perSetup = labelling.perSetup;
        constant = labelling.constant;
        spread = band.spread;
        fromVariance = sumBounds.leastVarianceIn(spread, length);
        toVariance = sumBounds.mostVarianceIn(spread, length);
        stopped = false;
        dominance.nextSearch();
    }

    /** The first jobs that can lead to a path below the threshold, best first. Returns how many there are. */
    int listStarts(double below) {
        threshold = below;
        return listChildren(0, depot, constant, 0);
    }

    /** A lower bound on the paths from a listed start. */
    double boundOfStart(int index) {
        return bounds[0][index];
    }

    /** Visits the paths from a listed start. Returns false if the effort ran out first. */
    boolean searchFrom(int index, double below, Visitor toTell) {
        threshold = below;
        visitor = toTell;
        descend(0, depot, children[0][index], constant, 0, 0, 0);
        return !stopped;
    }

    /** Charges the steps since the last call as work, and stops the search if the work has run out. */
    void poll() {
        stopped = !spend.test(steps / 2);
        steps = 0;
    }

    private void descend(int depth, int last, int node, double cost, double load, double variance, double price) {
        double setup = network.setups[last][node];
        double newLoad = load + setup + network.means[node];
        double newVariance = variance + network.variances[node];
        nodes[depth] = node;
        rows[depth] = network.rowOf(node);
        double newPrice = price + duals.job(rows[depth]);
        if (++steps == STEPS_BETWEEN_POLLS) {
            poll();
        }
        if (depth + 1 == length) {
            double risk = riskOfWholePath(newLoad + network.setups[node][depot], newVariance);
            if (risk - newPrice < threshold) {
                threshold = visitor.visit(rows, length, risk, risk - newPrice);
            }
            return;
        }
        double newCost = cost + perSetup * setup + labelling.weights[node];
        used[node] = true;
        dominance.toggle(node);
        boolean dominated = depth >= 2 && depth + 2 < length && dominance.isDominated(node, newLoad);
        int count = dominated ? 0 : listChildren(depth + 1, node, newCost, newVariance);
        for (int index = 0; index < count && bounds[depth + 1][index] < threshold && !stopped; index++) {
            descend(depth + 1, node, children[depth + 1][index], newCost, newLoad, newVariance, newPrice);
        }
        dominance.toggle(node);
        used[node] = false;
    }

    private double riskOfWholePath(double load, double variance) {
        leafVariance = variance;
        leafWork = 0;
        leafThird = 0;
        for (int at = 0; at < length && !normal; at++) {
            leafWork += network.means[nodes[at]];
            leafThird += network.thirds[nodes[at]];
        }
        return model.leastRisk(load, leafWork, variance, leafThird);
    }

    /** Whether the path being visited is the cell's own. Under skew or a pace, a search also meets those of other bands. */
    boolean isInBand() {
        return model.isIn(spread, leafWork, leafVariance, leafThird);
    }

    private int listChildren(int depth, int last, double cost, double variance) {
        int toGo = length - depth;
        int[] successors = network.successors[last];
        double[] setups = network.successorSetups[last];
        double[] cheapest = labelling.cheapest[toGo];
        double room = threshold - cost;
        double roomForSetup = room - labelling.floors[toGo];
        double leastVariance = fromVariance - variance - sumBounds.mostVariance[toGo - 1];
        double mostVariance = toVariance - variance - sumBounds.leastVariance[toGo - 1];
        int[] listed = children[depth];
        double[] listedBounds = bounds[depth];
        int count = 0;
        for (int rank = 0; rank < successors.length; rank++) {
            double step = perSetup * setups[rank];
            if (step >= roomForSetup) {
                break;
            }
            int next = successors[rank];
            if (step + cheapest[next] >= room
                    || used[next]
                    || (followsTwin[next] && !used[next - 1])
                    || network.variances[next] < leastVariance
                    || network.variances[next] > mostVariance) {
                continue;
            }
            double bound = cost + step + labelling.avoiding(toGo, next, used);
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
