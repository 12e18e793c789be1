package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Plane;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;

/**
 * Tightens a cell's lower bound in three ways. It finds the best slope λ for the plane by a line search, it grows the
 * {@link NgSets}, and it uses subgradient ascent on the Lagrange multipliers of the constraints that each job is
 * visited at most once.
 *
 * <p>None of these choices can make a bound invalid. Every λ gives a plane that lies below the risk throughout the
 * band. A path that repeats no job is an ng-path for any ng-sets, and non-negative multipliers cannot raise its cost.
 * Each labelling pass also bounds the band's cells that have fewer jobs, since they share the plane.
 */
final class SubgradientAscent {
    private static final int MOST_LINE_SEARCH_STEPS = 24;
    /** How often the ng-sets may grow in one call of {@link #raise}. */
    private static final int MOST_NG_ROUNDS = 3;

    private static final double LEAST_LOG_STEP = 1e-4;
    private static final double MOST_LOG_STEP = 2;
    /** The line search stops when it could close less than this fraction of the distance to the threshold. */
    private static final double LINE_SEARCH_TOLERANCE = 0.2;

    /** The first subgradient step aims to close this fraction of the distance to the threshold. */
    private static final double FIRST_STEP_FACTOR = 0.5;

    /** That fraction is multiplied by this after each step that fails to improve the bound. */
    private static final double STEP_DECAY = 0.9;

    /** λ stays within this factor of its first guess, which limits the rounding error in the sums along a path. */
    private static final double LAMBDA_RANGE = 1e6;

    private final Network network;
    private final BackwardLabelling labelling;
    private final double lambdaGuess;
    private final Duals duals;
    private final double threshold;
    private final WorkBudget budget;
    private final Band band;
    private final Plane plane;
    private final int[] subgradient;

    // The cheapest ng-path of the last evaluation, its cost, and the derivative of that cost with respect to λ.
    private final int[] path;
    private double value;
    private double slope;

    SubgradientAscent(
            Network network,
            Band band,
            BackwardLabelling labelling,
            double lambdaGuess,
            Duals duals,
            double threshold,
            WorkBudget budget) {
        this.network = network;
        this.band = band;
        this.labelling = labelling;
        this.lambdaGuess = lambdaGuess;
        this.duals = duals;
        this.threshold = threshold;
        this.budget = budget;
        plane = network.type().riskModel().planeFor(band.limits);
        path = new int[network.size()];
        subgradient = new int[network.size()];
        labelling.jobsLabelled = 0;
    }

    /** Bounds a cell at the λ that is stored in it. */
    void resume(PricingCell cell) {
        evaluate(cell, cell.lambda);
    }

    /**
     * Improves λ and the ng-sets until the cell's bound reaches the threshold or stops rising. If the bound stays below
     * the threshold, the labels are left as computed at the best λ, ready for a search.
     */
    void raise(PricingCell cell) {
        searchLambda(cell);
        if (cell.bound < threshold && plane.perSetup() != cell.lambda) {
            resume(cell);
        }
        for (int round = 0; round < MOST_NG_ROUNDS && cell.bound < threshold; round++) {
            if (!band.ngSets.forbidShortestCycles(path, cell.jobs)) {
                break;
            }
            resume(cell);
        }
    }

    /**
     * Takes subgradient steps on the multipliers, which penalise the long cycles that ng-sets cannot forbid. The last
     * labelling pass must have been for this cell. The cell keeps the best multipliers, but the labels are left as
     * computed for the last ones tried.
     */
    void adjustMultipliers(PricingCell cell, int steps) {
        double[] best = cell.multipliers.length == 0 ? new double[network.size()] : cell.multipliers;
        double bestValue = value;
        cell.multipliers = best.clone();
        double stepFactor = FIRST_STEP_FACTOR;
        for (int step = 0; step < steps && cell.bound < threshold && !budget.isUsedUp(); step++) {
            if (!moveMultipliers(cell, stepFactor * (threshold - bestValue))) {
                break;
            }
            resume(cell);
            if (value > bestValue) {
                bestValue = value;
                best = cell.multipliers.clone();
            } else {
                stepFactor *= STEP_DECAY;
            }
        }
        cell.multipliers = best;
    }

    /**
     * Takes one projected subgradient step with Polyak's step size. A node's component of the subgradient is its number
     * of visits minus 1. Returns false if the projected subgradient is zero.
     */
    private boolean moveMultipliers(PricingCell cell, double gain) {
        double[] multipliers = cell.multipliers;
        Arrays.fill(subgradient, -1);
        for (int at = 0; at < cell.jobs; at++) {
            subgradient[path[at]]++;
        }
        double squaredNorm = 0;
        for (int node = 0; node < multipliers.length; node++) {
            squaredNorm += subgradient[node] > 0 || multipliers[node] > 0 ? subgradient[node] * subgradient[node] : 0;
        }
        for (int node = 0; node < multipliers.length && squaredNorm > 0; node++) {
            multipliers[node] = Math.max(0, multipliers[node] + gain * subgradient[node] / squaredNorm);
        }
        return squaredNorm > 0;
    }

    /**
     * Searches for the λ that maximises the bound, which first rises and then falls with λ. It takes growing steps
     * until the maximum is bracketed, and then repeatedly tries the point where the tangents at the ends of the bracket
     * intersect.
     */
    private void searchLambda(PricingCell cell) {
        double start = cell.lambda;
        double best = Double.NEGATIVE_INFINITY;
        double lambda = start;
        double logStep = cell.logStep;
        Tangent left = null;
        Tangent right = null;
        for (int step = 0; step < MOST_LINE_SEARCH_STEPS; step++) {
            evaluate(cell, lambda);
            if (value > best) {
                best = value;
                cell.lambda = lambda;
            }
            if (cell.bound >= threshold || budget.isUsedUp()) {
                break;
            }
            Tangent here = new Tangent(lambda, value, slope);
            left = slope > 0 ? here : left;
            right = slope > 0 ? right : here;
            if (left == null || right == null) {
                lambda = Math.max(
                        lambdaGuess / LAMBDA_RANGE,
                        Math.min(lambdaGuess * LAMBDA_RANGE, lambda * Math.exp(Math.copySign(logStep, slope))));
                logStep = Math.min(MOST_LOG_STEP, 3 * logStep);
            } else {
                lambda = left.intersection(right);
                if (!(lambda > left.lambda && lambda < right.lambda)
                        || left.at(lambda) - best < LINE_SEARCH_TOLERANCE * (threshold - best)) {
                    break;
                }
            }
            if (lambda == here.lambda) {
                break;
            }
        }
        cell.logStep = Math.max(LEAST_LOG_STEP, Math.max(cell.logStep / 2, Math.abs(Math.log(cell.lambda / start))));
    }

    /** Runs a labelling pass at this λ, updates the bounds of the band's cells, and records the cheapest ng-path. */
    private void evaluate(PricingCell cell, double lambda) {
        plane.setSlope(lambda);
        long work = labelling.compute(plane, duals, cell.multipliers, band.ngSets, cell.jobs);
        cell.pacing.recordPass(work);
        budget.spend(work);
        for (PricingCell other : band.cells) {
            if (other.jobs <= cell.jobs) {
                other.bound = Math.max(other.bound, labelling.pathBound(other.jobs, labelling.bestStart(other.jobs)));
            }
        }
        int start = labelling.bestStart(cell.jobs);
        value = labelling.pathBound(cell.jobs, start);
        if (value < Double.POSITIVE_INFINITY) {
            labelling.trace(cell.jobs, start, path);
            int last = network.size();
            double load = 0;
            double means = 0;
            double variance = 0;
            double third = 0;
            for (int at = 0; at < cell.jobs; last = path[at++]) {
                load += network.setups[last][path[at]] + network.means[path[at]];
                means += network.means[path[at]];
                variance += network.variances[path[at]];
                third += network.thirds[path[at]];
            }
            slope = plane.slopeAt(load + network.setups[last][network.size()], means, variance, third);
        }
    }

    private record Tangent(double lambda, double value, double slope) {
        double at(double where) {
            return value + slope * (where - lambda);
        }

        double intersection(Tangent other) {
            return lambda + (other.at(lambda) - value) / (slope - other.slope);
        }
    }
}
