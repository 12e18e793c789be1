package dev.ontime.engine.core;

import dev.ontime.model.Pace;
import dev.ontime.model.Risk;

/**
 * A supporting plane under skew and pace. {@link CumulantPlane} gives a bound that is linear in the variance V′ and the third
 * cumulant K′ of a machine's time. Without a pace those are sums over its jobs, and that is all. With one, for work W and the
 * jobs' sums V and K, they are
 *
 * <pre>
 * V′ = aV + p²W²        K′ = bK + cWV + p₃W³
 * </pre>
 *
 * <p>The products are replaced by their tangents at a typical machine of the band, with work W₀. With d = W − W₀, and V written
 * in terms of V′ and W, what that leaves out of κV′ + μK′ is
 *
 * <pre>
 * d² · (κp² + μp₃(W + 2W₀) − μcp²(W + W₀)/a)  +  d · μc(V′ − V′₀)/a
 * </pre>
 *
 * <p>The first bracket is linear in W, so it is least at an end of the work's range, and V′ stays within the band. The least of
 * the parabola in d that remains goes into the constant, so the plane holds for every W.
 */
final class SkewedPlane implements Plane {
    private final BandLimits band;
    private final CumulantPlane cumulants;
    private final Pace pace;
    private final double window;
    private final double mostWork;
    private final double processingShare;

    private double perSetup;
    private double perMean;
    private double perVariance;
    private double perThird;
    private double constant;

    SkewedPlane(BandLimits band, double window, Pace pace, double mostWork, double processingShare) {
        this.band = band;
        this.pace = pace;
        this.processingShare = processingShare;
        cumulants = new CumulantPlane(band);
        // Without variance, a load a hair past the window still counts as on time.
        this.window = band.lowStdDev() == 0 ? Math.max(window, Risk.certainCapacity(window)) : window;
        // The pace alone gives more work than this too great a standard deviation for the band.
        this.mostWork =
                pace.variance() > 0 ? Math.min(mostWork, band.highStdDev() / Math.sqrt(pace.variance())) : mostWork;
    }

    @Override
    public void tilt(double lambda) {
        cumulants.tilt(lambda);
        double kappa = cumulants.perVariance;
        double mu = cumulants.perThird;
        double p2 = pace.variance();
        double p3 = pace.thirdCumulant();
        double a = 1 + p2;
        double c = pace.thirdCumulantOf(1, 1, 0) - pace.thirdCumulantOf(1, 0, 0);
        double work = Math.max(0, Math.min(mostWork, processingShare * (window - cumulants.room)));
        double variance = (middleVariance() - p2 * work * work) / a;
        perSetup = lambda;
        perMean = lambda + 2 * kappa * p2 * work + mu * (c * variance + 3 * p3 * work * work);
        perVariance = kappa * a + mu * c * work;
        perThird = mu * pace.thirdCumulantOf(0, 0, 1);
        double atOrigin = -kappa * p2 * work * work - mu * work * (c * variance + 2 * p3 * work * work);
        double leftOut = 0;
        double size = lambda * Math.abs(window) + cumulants.size;
        if (p2 > 0) {
            double bendAtZero = kappa * p2 + mu * work * (2 * p3 - c * p2 / a);
            double bend = Math.min(bendAtZero, bendAtZero + mu * mostWork * (p3 - c * p2 / a));
            double pull = Math.abs(mu) * c * (band.highStdDev() * band.highStdDev() - middleVariance()) / a;
            double reach = Math.max(work, mostWork - work);
            double worst = bend > 0 ? Math.min(reach, pull / (2 * bend)) : reach;
            leftOut = Math.min(0, bend * worst * worst - pull * worst);
            size += 10 * (cumulants.size + Math.abs(mu) * mostWork * (c * middleVariance() + p3 * mostWork * mostWork))
                    - leftOut;
        }
        constant = cumulants.constant - lambda * window + atOrigin + leftOut - ErrorBudget.SHORT_SUM * size;
        if (!Double.isFinite(constant + perMean + perVariance + perThird)) {
            // A rate has overflowed. No risk is negative, so the flat plane at 0 holds.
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
    public double sizeOf(double mean, double variance, double third) {
        return Math.abs(perMean) * mean + Math.abs(perVariance) * variance + Math.abs(perThird) * third;
    }

    @Override
    public double constant() {
        return constant;
    }

    /** The load, less that at which the plane touches for a machine of this spread. */
    @Override
    public double slopeAt(double load, double work, double variance, double third) {
        if (perSetup == 0) {
            return -1;
        }
        double middleThird =
                (band.lowSkewness() + band.highSkewness()) / 2 * middleVariance() * Math.sqrt(middleVariance());
        double offMiddle = cumulants.perVariance * (pace.varianceOf(work, variance) - middleVariance())
                + cumulants.perThird * (pace.thirdCumulantOf(work, variance, third) - middleThird);
        return load - window + cumulants.room + offMiddle / perSetup;
    }
}
