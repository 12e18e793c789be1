package dev.ontime.engine.core;

import dev.ontime.model.Pace;
import dev.ontime.model.Risk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Skewed times, a pace, or both: the risk comes from the shifted lognormal with the machine's three cumulants, as in
 * {@link Risk#of(double, double, double, double)}. It still rises with load. But it is not monotone in variance, and it can be
 * infinite although there is variance, so each bound here goes over the whole range of skewness that a machine can have.
 */
final class SkewedRisk implements RiskModel {
    /** A band's greatest skewness plus 1 is at most e to this power times its least plus 1, unless that takes too many. */
    private static final double BAND_WIDTH = 0.25;

    private static final int MOST_BANDS = 5;

    /** Neighbouring bands overlap by more than rounding, so that no machine falls between two. */
    private static final double OVERLAP = 1e-9;

    private final double window;
    private final Pace pace;
    private final SkewnessRange skewness;
    private final double mostWork;
    private final double mostStdDev;
    private final double processingShare;
    private final double rounding;
    private final ShiftedLognormal normal = new ShiftedLognormal(0);

    /** The greatest skewness of any machine. */
    private final ShiftedLognormal mostSkewed;

    /** @param processingShare about what share of a good machine's load is work. It only steers */
    SkewedRisk(double window, Pace pace, double[] means, double[] variances, double[] thirds, double processingShare) {
        this.window = window;
        this.pace = pace;
        this.processingShare = processingShare;
        skewness = new SkewnessRange(pace, variances, thirds);
        mostWork = Arrays.stream(means).filter(Double::isFinite).sum() * (1 + ErrorBudget.LONG_SUM);
        mostStdDev =
                Math.sqrt(pace.varianceOf(mostWork, Arrays.stream(variances).sum())) * (1 + ErrorBudget.LONG_SUM);
        rounding = means.length * Math.ulp(2.0);
        mostSkewed = new ShiftedLognormal(skewness.most(0, mostStdDev));
    }

    @Override
    public double window() {
        return window;
    }

    @Override
    public double risk(double load, double work, double variance, double third) {
        return riskOfTime(load, pace.varianceOf(work, variance), pace.thirdCumulantOf(work, variance, third), 0);
    }

    @Override
    public double leastRisk(double load, double work, double variance, double third) {
        return riskOfTime(
                load * (1 - rounding),
                pace.varianceOf(work, variance),
                pace.thirdCumulantOf(work, variance, third),
                16 * rounding);
    }

    /** Near the earliest time the last bits of the sums decide the risk, so a bound allows itself a share more slack. */
    private double riskOfTime(double load, double variance, double third, double allowance) {
        if (!(variance > 0)) {
            return Risk.of(load, 0, window);
        }
        double stdDev = Math.sqrt(variance);
        double z = (window - load) / stdDev;
        z *= z > 0 ? 1 + allowance : 1 - allowance;
        return NormalTable.atSlack(third > 0 ? ShiftedLognormal.scoreOf(z, third / variance / stdDev) : z);
    }

    @Override
    public double leastRiskWithin(double load, double lowStdDev, double highStdDev) {
        double high = Math.min(highStdDev, mostStdDev);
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

    /** More jobs can only add to the load and to the standard deviation. The skewness may go either way. */
    @Override
    public double leastRiskOfExtensions(double load, double work, double variance) {
        return leastRisk(load, Math.sqrt(pace.varianceOf(work, variance)), mostStdDev, normal, mostSkewed);
    }

    /** The chance rises with the slack at any skewness, and the slack is greatest at one end of the standard deviations. */
    private double leastRisk(
            double load, double lowStdDev, double highStdDev, ShiftedLognormal from, ShiftedLognormal to) {
        double leastLoad = load * (1 - rounding);
        if (lowStdDev == 0 && leastLoad <= Math.max(window, Risk.certainCapacity(window))) {
            return 0;
        }
        double room = window - leastLoad;
        double z = room > 0
                ? room / lowStdDev * (1 + ErrorBudget.LONG_SUM)
                : room / highStdDev * (1 - ErrorBudget.LONG_SUM);
        return NormalTable.atSlack(from.mostScoreUpTo(to, z));
    }

    /** Since eʸ − 1 ≥ y, a normal score of x takes a slack of at least (x − s/2) · s/u. And s ≤ u, and s²/2u < 0.41. */
    @Override
    public double leastSlack(double risk) {
        return Math.min(0, NormalTable.slackAt(risk)) - 0.41;
    }

    /** In doubles, ln(1 + uz) is above −37 unless it is infinite, and also above 37uz. Where u ≥ 1, s ≥ √ln 2, and elsewhere
     * u/s ≤ 1/√ln 2. So a finite score is above 37/√ln 2 < 45 times the lesser of z and −1. */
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
        int count = (int) Math.max(1, Math.min(MOST_BANDS, Math.ceil(width / BAND_WIDTH)));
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
    public boolean isIn(BandLimits band, double work, double variance, double third) {
        double total = pace.varianceOf(work, variance);
        double stdDev = Math.sqrt(total);
        double own = total > 0 ? pace.thirdCumulantOf(work, variance, third) / total / stdDev : band.lowSkewness();
        return stdDev >= band.lowStdDev()
                && stdDev <= band.highStdDev()
                && own >= band.lowSkewness()
                && own <= band.highSkewness();
    }

    @Override
    public Plane planeFor(BandLimits band) {
        return new SkewedPlane(band, window, pace, mostWork, processingShare);
    }
}
