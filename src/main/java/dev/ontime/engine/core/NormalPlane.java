package dev.ontime.engine.core;

import dev.ontime.model.Risk;

/**
 * The {@link Plane} for normal times: a lower bound λL + κV + c on the risk of a machine with load L and variance V. It
 * holds for every machine whose standard deviation σ lies in a given interval, the <i>band</i>.
 *
 * <p>Let D be the machine's window and z = (D − L)/σ. The risk equals λ(L − D) + (−ln Φ(z) + λσz). Replacing the second
 * term by its minimum over all z, which we call ψ(σ), can only lower the result. ψ is a minimum of linear functions of
 * σ, so it is concave and lies above its chord over the band. κ is chosen so that κσ² rises as much across the band as
 * the chord does, and c is the greatest constant that keeps the plane below the chord.
 */
final class NormalPlane implements Plane {
    private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);

    private final double lowStdDev;
    private final double highStdDev;
    private final double window;

    private double perLoad;
    private double perVariance;
    private double constant;

    /** For each end of the band, the spare time σz = D − L at which the minimum that defines ψ is attained. */
    private double spareTimeAtLow;

    private double spareTimeAtHigh;

    NormalPlane(double lowStdDev, double highStdDev, double window) {
        this.lowStdDev = lowStdDev;
        this.highStdDev = highStdDev;
        // A machine without variance may pass its window by a rounding allowance and still count as on time.
        this.window = lowStdDev == 0 ? Math.max(window, Risk.certainCapacity(window)) : window;
    }

    @Override
    public void setSlope(double lambda) {
        perLoad = lambda;
        double zLow = minimisingSlack(lambda * lowStdDev);
        double zHigh = minimisingSlack(lambda * highStdDev);
        spareTimeAtLow = lowStdDev * zLow;
        spareTimeAtHigh = highStdDev * zHigh;
        // The product can underflow although σ is positive. ψ is never negative, so 0 is safe there too.
        double psiAtLow = lambda * lowStdDev == 0 ? 0 : leastRiskAt(zLow) + lambda * spareTimeAtLow;
        double psiAtHigh = lambda * highStdDev == 0 ? 0 : leastRiskAt(zHigh) + lambda * spareTimeAtHigh;
        double chordSlope = highStdDev > lowStdDev ? (psiAtHigh - psiAtLow) / (highStdDev - lowStdDev) : 0;
        perVariance = highStdDev > lowStdDev ? chordSlope / (lowStdDev + highStdDev) : 0;
        // The chord minus κσ² has the same value at both ends of the band. If κ is negative, it dips below that value
        // in between, and furthest in the middle.
        double dip = Math.min(0, perVariance) * (highStdDev - lowStdDev) * (highStdDev - lowStdDev) / 4;
        double magnitude = lambda * (Math.abs(window) + Math.abs(spareTimeAtLow) + Math.abs(spareTimeAtHigh))
                + Math.abs(perVariance) * highStdDev * highStdDev;
        constant = psiAtLow
                - perVariance * lowStdDev * lowStdDev
                + dip
                - lambda * window
                - ErrorBudget.SHORT_SUM * magnitude;
        if (!Double.isFinite(constant)) {
            // A coefficient has overflowed. Fall back on the constant 0, which is valid because no risk is negative.
            perLoad = 0;
            perVariance = 0;
            constant = 0;
        }
    }

    @Override
    public double perSetup() {
        return perLoad;
    }

    @Override
    public double weightOf(double mean, double variance, double third) {
        return perLoad * mean + perVariance * variance;
    }

    @Override
    public double magnitudeOf(double mean, double variance, double third) {
        return perLoad * mean + Math.abs(perVariance) * variance;
    }

    @Override
    public double constant() {
        return constant;
    }

    @Override
    public double slopeAt(double load, double processing, double variance, double third) {
        double positionInBand = highStdDev > lowStdDev
                ? (variance - lowStdDev * lowStdDev) / (highStdDev * highStdDev - lowStdDev * lowStdDev)
                : 0;
        return load - window + spareTimeAtLow + positionInBand * (spareTimeAtHigh - spareTimeAtLow);
    }

    private static double leastRiskAt(double z) {
        return NormalTable.atSlack(z) * (1 - 2 * ErrorBudget.TABLE);
    }

    /**
     * The z that minimises −ln Φ(z) + tz, which is where the hazard φ(z)/Φ(z) equals t. We apply Newton's method to the
     * logarithm of the hazard. That function is concave, so from a start to the right of the root the iteration
     * converges without overshooting. A small error in z changes the minimum only by a term of second order.
     */
    private static double minimisingSlack(double t) {
        if (t == 0) {
            return 0;
        }
        if (t > 100) {
            return 1 / t - t;
        }
        double logT = Math.log(t);
        double z = t < 0.7 ? Math.sqrt(2 * (Math.log(2) - LOG_SQRT_2_PI - logT)) : 0.8 - t + 0.3;
        for (int iteration = 0; iteration < 50; iteration++) {
            double logHazard = NormalTable.atSlack(z) - z * z / 2 - LOG_SQRT_2_PI;
            double step = (logHazard - logT) / (z + Math.exp(logHazard));
            z += step;
            if (Math.abs(step) < 1e-6) {
                break;
            }
        }
        return z;
    }
}
