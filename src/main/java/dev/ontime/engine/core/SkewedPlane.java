package dev.ontime.engine.core;

import dev.ontime.model.Pace;
import dev.ontime.model.Risk;

/**
 * The {@link Plane} for skewed times or a pace. {@link CumulantPlane} gives a bound that is linear in the variance V′
 * and the third cumulant K′ of a machine's finishing time, with the coefficients κ and ν. Without a pace, V′ and K′ are
 * sums over the jobs and nothing more is needed. With a pace of variance p² and third cumulant p₃, they depend on the
 * sums M, V and K of the jobs' means, variances and third cumulants, with constants a, b and c from {@link Pace}:
 *
 * <pre>
 * V′ = aV + p²M²        K′ = bK + cMV + p₃M³
 * </pre>
 *
 * <p>To get a sum over jobs, the products are replaced by their tangents at a typical machine of the band, which has
 * the values M₀ and V′₀. Write d = M − M₀, and express V through V′ and M. The remainder that the tangents leave out of
 * κV′ + νK′ is then
 *
 * <pre>
 * d² · (κp² + νp₃(M + 2M₀) − νcp²(M + M₀)/a)  +  d · νc(V′ − V′₀)/a
 * </pre>
 *
 * <p>The coefficient of d² is linear in M, so it is least at an end of the range of M. The coefficient of d is bounded
 * because V′ stays within the band. With both at their worst, the remainder is at least a parabola in d. The minimum of
 * that parabola is added to the plane's constant, so the plane is a lower bound for every M.
 */
final class SkewedPlane implements Plane {
    private final BandLimits band;
    private final CumulantPlane cumulants;
    private final Pace pace;
    private final double window;
    private final double maxProcessing;
    private final double processingShare;

    private double perSetup;
    private double perMean;
    private double perVariance;
    private double perThird;
    private double constant;

    SkewedPlane(BandLimits band, double window, Pace pace, double maxProcessing, double processingShare) {
        this.band = band;
        this.pace = pace;
        this.processingShare = processingShare;
        cumulants = new CumulantPlane(band);
        // A machine without variance may pass its window by a rounding allowance and still count as on time.
        this.window = band.lowStdDev() == 0 ? Math.max(window, Risk.certainCapacity(window)) : window;
        // With more processing time than this, the pace alone would put the standard deviation above the band.
        this.maxProcessing = pace.variance() > 0
                ? Math.min(maxProcessing, band.highStdDev() / Math.sqrt(pace.variance()))
                : maxProcessing;
    }

    @Override
    public void setSlope(double lambda) {
        cumulants.setSlope(lambda);
        double kappa = cumulants.perVariance;
        double nu = cumulants.perThird;
        double p2 = pace.variance();
        double p3 = pace.thirdCumulant();
        double a = 1 + p2;
        double c = pace.thirdCumulantOf(1, 1, 0) - pace.thirdCumulantOf(1, 0, 0);
        // M and V of the typical machine, at which the tangents touch. Any M in its range gives a valid plane.
        double processing = Math.max(0, Math.min(maxProcessing, processingShare * (window - cumulants.spareTime)));
        double variance = (middleVariance() - p2 * processing * processing) / a;
        perSetup = lambda;
        perMean = lambda + 2 * kappa * p2 * processing + nu * (c * variance + 3 * p3 * processing * processing);
        perVariance = kappa * a + nu * c * processing;
        perThird = nu * pace.thirdCumulantOf(0, 0, 1);
        double tangentIntercept = -kappa * p2 * processing * processing
                - nu * processing * (c * variance + 2 * p3 * processing * processing);
        double leastRemainder = 0;
        double magnitude = lambda * Math.abs(window) + cumulants.magnitude;
        if (p2 > 0) {
            double quadraticAtZero = kappa * p2 + nu * processing * (2 * p3 - c * p2 / a);
            double quadratic = Math.min(quadraticAtZero, quadraticAtZero + nu * maxProcessing * (p3 - c * p2 / a));
            double linear = Math.abs(nu) * c * (band.highStdDev() * band.highStdDev() - middleVariance()) / a;
            double maxDistance = Math.max(processing, maxProcessing - processing);
            double worstDistance = quadratic > 0 ? Math.min(maxDistance, linear / (2 * quadratic)) : maxDistance;
            leastRemainder = Math.min(0, quadratic * worstDistance * worstDistance - linear * worstDistance);
            magnitude += 10
                            * (cumulants.magnitude
                                    + Math.abs(nu)
                                            * maxProcessing
                                            * (c * middleVariance() + p3 * maxProcessing * maxProcessing))
                    - leastRemainder;
        }
        constant = cumulants.constant
                - lambda * window
                + tangentIntercept
                + leastRemainder
                - ErrorBudget.SHORT_SUM * magnitude;
        if (!Double.isFinite(constant + perMean + perVariance + perThird)) {
            // A coefficient has overflowed. Fall back on the constant 0, which is valid because no risk is negative.
            perSetup = 0;
            perMean = 0;
            perVariance = 0;
            perThird = 0;
            constant = 0;
        }
    }

    private double middleVariance() {
        return (band.lowStdDev() * band.lowStdDev() + band.highStdDev() * band.highStdDev()) / 2;
    }

    @Override
    public double perSetup() {
        return perSetup;
    }

    @Override
    public double weightOf(double mean, double variance, double third) {
        return perMean * mean + perVariance * variance + perThird * third;
    }

    @Override
    public double magnitudeOf(double mean, double variance, double third) {
        return Math.abs(perMean) * mean + Math.abs(perVariance) * variance + Math.abs(perThird) * third;
    }

    @Override
    public double constant() {
        return constant;
    }

    /** The load, minus the load at which the plane is tightest for a machine with this variance and third cumulant. */
    @Override
    public double slopeAt(double load, double processing, double variance, double third) {
        if (perSetup == 0) {
            return -1;
        }
        double middleThird =
                (band.lowSkewness() + band.highSkewness()) / 2 * middleVariance() * Math.sqrt(middleVariance());
        double offsetFromMiddle = cumulants.perVariance * (pace.varianceOf(processing, variance) - middleVariance())
                + cumulants.perThird * (pace.thirdCumulantOf(processing, variance, third) - middleThird);
        return load - window + cumulants.spareTime + offsetFromMiddle / perSetup;
    }
}
