package dev.ontime.engine.columns.pricing;

/**
 * The paths of one {@link Band} that have a given number of jobs. A cell is the unit that pricing either rules out by a
 * lower bound or searches. It keeps its bound, and the parameters that gave that bound, from one scan to the next.
 */
final class PricingCell {
    final int jobs;

    /** A lower bound on the risk of every path in the cell. It does not depend on the duals. */
    final double leastRisk;

    /**
     * A lower bound on the net cost (risk minus job duals) of every path in the cell, at the duals of the last scan.
     */
    double bound = Double.NEGATIVE_INFINITY;

    /** The slope λ of the plane that gave the best bound in the last line search. */
    double lambda;

    /** The first step of the next line search, as a change in the logarithm of λ. */
    double logStep = 0.05;

    /**
     * For each node, the Lagrange multiplier of the constraint that a path visits it at most once. The array is empty
     * until {@link SubgradientAscent} first needs it.
     */
    double[] multipliers = {};

    final CellPacing pacing = new CellPacing();

    PricingCell(int jobs, double leastRisk, double lambda) {
        this.jobs = jobs;
        this.leastRisk = leastRisk;
        this.lambda = lambda;
    }
}
