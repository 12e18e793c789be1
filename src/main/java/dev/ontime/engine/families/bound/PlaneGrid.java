package dev.ontime.engine.families.bound;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Plane;
import java.util.Arrays;

/**
 * The supporting planes of one band, for any λ and at almost no cost. It computes planes on a geometric grid of λ as
 * they are needed, and interpolates between the two nearest. That is valid because a weighted mean of two lower bounds
 * is a lower bound.
 *
 * <p>A plane is an array of <i>rates</i>: a coefficient for each of a machine's four sums, and a constant.
 */
final class PlaneGrid {
    private static final double STEP = 0.04;
    private static final int INTERVALS = 500;
    private static final int RATES = 5;

    // The indices of the rates in an array.
    static final int PER_SETUP = 0;
    static final int PER_MEAN = 1;
    static final int PER_VARIANCE = 2;
    static final int PER_THIRD = 3;
    static final int CONSTANT = 4;

    final BandLimits band;
    final double lowest;
    final double highest;

    private final Plane plane;
    private final double[] totals;

    /** By grid point: the rates, followed by λ. An empty array has not been computed yet. */
    private final double[][] planes = new double[INTERVALS + 1][];

    /**
     * @param guess the λ in the middle of the grid
     * @param totals the most setup time, processing time, variance and third cumulant that a machine can have. They set
     *     the margin for rounding errors
     */
    PlaneGrid(MachineType type, BandLimits band, double guess, double[] totals) {
        this.band = band;
        this.totals = totals;
        Arrays.fill(planes, new double[0]);
        plane = type.riskModel().planeFor(band);
        lowest = (guess > 1e-150 ? Math.min(guess, 1e150) : 1e-150) * Math.exp(-STEP * INTERVALS / 2);
        highest = lowest * Math.exp(STEP * INTERVALS);
    }

    static double[] newRates() {
        return new double[RATES];
    }

    /** Writes the rates of a plane with about this λ, and the derivative of each with respect to λ. */
    void at(double lambda, double[] rates, double[] slopes) {
        int point = (int) Math.max(0, Math.min(INTERVALS - 1, Math.log(lambda / lowest) / STEP));
        double[] below = planeAt(point);
        double[] above = planeAt(point + 1);
        double width = above[RATES] - below[RATES];
        double share = Math.max(0, Math.min(1, (lambda - below[RATES]) / width));
        for (int at = 0; at < RATES; at++) {
            rates[at] = (1 - share) * below[at] + share * above[at];
            slopes[at] = (above[at] - below[at]) / width;
        }
    }

    private double[] planeAt(int point) {
        if (planes[point].length == 0) {
            double lambda = lowest * Math.exp(STEP * point);
            plane.setSlope(lambda);
            double size = plane.perSetup() * totals[0]
                    + plane.magnitudeOf(totals[1], totals[2], totals[3])
                    + Math.abs(plane.constant());
            // Where a product could overflow, we use the flat plane at 0, which holds because no risk is negative.
            planes[point] = !(size < 1e290)
                    ? new double[] {0, 0, 0, 0, 0, lambda}
                    : new double[] {
                        plane.perSetup(),
                        plane.weightOf(1, 0, 0),
                        plane.weightOf(0, 1, 0),
                        plane.weightOf(0, 0, 1),
                        plane.constant() - ErrorBudget.LONG_SUM * size,
                        lambda
                    };
        }
        return planes[point];
    }
}
