package dev.ontime.engine.core;

import dev.ontime.model.Pace;
import dev.ontime.model.Risk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The risk model for skewed times, a pace, or both. The risk comes from the shifted lognormal distribution that has the
 * machine's first three cumulants, as in {@link Risk#of(double, double, double, double)}.
 *
 * <p>Risk still rises with load. But it is not monotone in variance, and it can be infinite even for a machine with
 * variance. So each lower bound here takes the most favourable skewness that the machine could have.
 */
final class SkewedRisk implements RiskModel {
    /**
     * The width of a band in ln(1 + skewness). It is increased if there would be more than {@link #MAX_BANDS} bands.
     */
    private static final double BAND_WIDTH = 0.25;

    private static final int MAX_BANDS = 5;

    /** Neighbouring bands overlap by more than any rounding error, so that no machine falls between two of them. */
    private static final double OVERLAP = 1e-9;

    private final double window;
    private final Pace pace;
    private final SkewnessRange skewness;
    private final double maxProcessing;
    private final double maxStdDev;
    private final double processingShare;
    private final double roundingMargin;
    private final ShiftedLognormal normal = new ShiftedLognormal(0);

    /** The distribution with the greatest skewness that any machine can have. */
    private final ShiftedLognormal mostSkewed;

    /**
     * @param processingShare an estimate of the share of a good machine's load that is processing time. It affects how
     *     tight the planes are, but not whether they are valid
     */
    SkewedRisk(double window, Pace pace, double[] means, double[] variances, double[] thirds, double processingShare) {
        this.window = window;
        this.pace = pace;
        this.processingShare = processingShare;
        skewness = new SkewnessRange(pace, variances, thirds);
        maxProcessing = Arrays.stream(means).filter(Double::isFinite).sum() * (1 + ErrorBudget.LONG_SUM);
        maxStdDev = Math.sqrt(
                        pace.varianceOf(maxProcessing, Arrays.stream(variances).sum()))
                * (1 + ErrorBudget.LONG_SUM);
        roundingMargin = means.length * Math.ulp(2.0);
        mostSkewed = new ShiftedLognormal(skewness.most(0, maxStdDev));
    }

    @Override
    public double window() {
        return window;
    }

    @Override
    public double risk(double load, double processing, double variance, double third) {
        return riskOfTime(
                load, pace.varianceOf(processing, variance), pace.thirdCumulantOf(processing, variance, third), 0);
    }

    @Override
    public double leastRisk(double load, double processing, double variance, double third) {
        return riskOfTime(
                load * (1 - roundingMargin),
                pace.varianceOf(processing, variance),
                pace.thirdCumulantOf(processing, variance, third),
                16 * roundingMargin);
    }

    /**
     * The risk of a finishing time with these cumulants. Near the lower end of the distribution's support, the last
     * bits of the sums decide the risk. So a bound passes a positive {@code slackMargin}, the fraction by which the
     * slack is overstated.
     */
    private double riskOfTime(double load, double variance, double third, double slackMargin) {
        if (!(variance > 0)) {
            return Risk.of(load, 0, window);
        }
        double stdDev = Math.sqrt(variance);
        double z = (window - load) / stdDev;
        z *= z > 0 ? 1 + slackMargin : 1 - slackMargin;
        return NormalTable.atSlack(third > 0 ? ShiftedLognormal.scoreOf(z, third / variance / stdDev) : z);
    }

    @Override
    public double leastRiskWithin(double load, double lowStdDev, double highStdDev) {
        double high = Math.min(highStdDev, maxStdDev);
        double least = Double.POSITIVE_INFINITY;
        for (BandLimits band : bands(lowStdDev, high)) {
            least = Math.min(
                    least,
                    leastRisk(
                            load,
                            lowStdDev,
                            high,
                            new ShiftedLognormal(band.lowSkewness()),
                            new ShiftedLognormal(band.highSkewness())));
        }
        return least;
    }

    /**
     * More jobs can only raise the load and the standard deviation, but they can move the skewness either way. So the
     * bound covers every greater standard deviation and every possible skewness.
     */
    @Override
    public double leastRiskOfExtensions(double load, double processing, double variance) {
        return leastRisk(load, Math.sqrt(pace.varianceOf(processing, variance)), maxStdDev, normal, mostSkewed);
    }

    /**
     * A lower bound on the risk over a range of standard deviations and a range of skewness. At any skewness, the
     * chance to be on time rises with the slack. The slack is greatest at the least standard deviation if the machine
     * has spare time, and at the greatest one otherwise.
     */
    private double leastRisk(
            double load, double lowStdDev, double highStdDev, ShiftedLognormal from, ShiftedLognormal to) {
        double leastLoad = load * (1 - roundingMargin);
        if (lowStdDev == 0 && leastLoad <= Math.max(window, Risk.certainCapacity(window))) {
            return 0;
        }
        double spareTime = window - leastLoad;
        double z = spareTime > 0
                ? spareTime / lowStdDev * (1 + ErrorBudget.LONG_SUM)
                : spareTime / highStdDev * (1 - ErrorBudget.LONG_SUM);
        return NormalTable.atSlack(from.maxScoreUpTo(to, z));
    }

    /**
     * In the notation of {@link ShiftedLognormal}, a normal score of x needs a slack of at least (x − s/2) · s/u,
     * because eʸ − 1 ≥ y. Since s ≤ u and s²/(2u) is below 0.41, that is at least min(0, x) − 0.41.
     */
    @Override
    public double leastSlack(double risk) {
        return Math.min(0, NormalTable.slackAt(risk)) - 0.41;
    }

    /**
     * In the notation of {@link ShiftedLognormal}, the normal score of a negative slack z is above ln(1 + uz)/s. In
     * double precision, a finite ln(1 + uz) is above −37, and also above 37uz. If u ≥ 1, then s ≥ √ln 2, and otherwise
     * u/s ≤ 1/√ln 2. Since 37/√ln 2 is less than 45, a finite score is above 45 · min(z, −1) in both cases.
     */
    @Override
    public double mostFiniteRisk(double slack) {
        return NormalTable.atSlack(45 * Math.min(-1, slack));
    }

    @Override
    public List<BandLimits> bands(double lowStdDev, double highStdDev) {
        double least = skewness.least(lowStdDev, highStdDev);
        double most = Math.max(least, skewness.most(lowStdDev, highStdDev));
        if (Double.isNaN(most)) {
            throw new IllegalStateException("A range of skewness is not a number.");
        }
        double width = Math.log1p(most) - Math.log1p(least);
        int count = (int) Math.max(1, Math.min(MAX_BANDS, Math.ceil(width / BAND_WIDTH)));
        List<BandLimits> bands = new ArrayList<>();
        double low = least;
        for (int band = 1; band <= count; band++) {
            double high = band == count ? most : Math.expm1(Math.log1p(least) + width * band / count);
            bands.add(new BandLimits(lowStdDev, highStdDev, low * (1 - OVERLAP), high * (1 + OVERLAP)));
            low = high;
        }
        return bands;
    }

    @Override
    public boolean isIn(BandLimits band, double processing, double variance, double third) {
        double totalVariance = pace.varianceOf(processing, variance);
        double stdDev = Math.sqrt(totalVariance);
        double machineSkewness = totalVariance > 0
                ? pace.thirdCumulantOf(processing, variance, third) / totalVariance / stdDev
                : band.lowSkewness();
        return stdDev >= band.lowStdDev()
                && stdDev <= band.highStdDev()
                && machineSkewness >= band.lowSkewness()
                && machineSkewness <= band.highSkewness();
    }

    @Override
    public Plane planeFor(BandLimits band) {
        return new SkewedPlane(band, window, pace, maxProcessing, processingShare);
    }
}
