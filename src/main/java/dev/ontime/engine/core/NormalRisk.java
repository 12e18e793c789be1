package dev.ontime.engine.core;

import java.util.List;

/**
 * The risk model for independent normal times: a machine with load L, variance V and window D has the risk −ln
 * Φ((D − L) / √V).
 */
public final class NormalRisk implements RiskModel {
    private final double window;
    private final double maxVariance;

    /**
     * Bounds multiply a load by this factor, which is just below 1. The evaluator may add the same times in another
     * order and get a load that is a few units in the last place lower, and with a tiny variance that changes the risk
     * noticeably.
     */
    private final double roundDownFactor;

    NormalRisk(double window, int maxJobs, double maxVariance) {
        this.window = window;
        this.maxVariance = maxVariance;
        roundDownFactor = 1 - (maxJobs + 1) * Math.ulp(2.0);
    }

    @Override
    public double window() {
        return window;
    }

    /** The risk of a machine. With normal times it depends only on the load and the variance. */
    public double risk(double load, double variance) {
        return NormalTable.of(load, variance, window);
    }

    @Override
    public double risk(double load, double processing, double variance, double third) {
        return risk(load, variance);
    }

    /** The risk of a machine with its load rounded down, for use in a bound. */
    public double leastRisk(double load, double variance) {
        return risk(load * roundDownFactor, variance);
    }

    @Override
    public double leastRisk(double load, double processing, double variance, double third) {
        return leastRisk(load, variance);
    }

    /**
     * At a fixed load, risk is monotone in variance: it rises if the load is within the window, and falls if the load
     * is past it. So the minimum is at one end of the range. A greater load only raises the risk.
     */
    @Override
    public double leastRiskWithin(double load, double lowStdDev, double highStdDev) {
        return Math.min(leastRisk(load, lowStdDev * lowStdDev), leastRisk(load, highStdDev * highStdDev));
    }

    /**
     * More jobs add load and variance. While the load stays within the window, both raise the risk. If the load passes
     * the window, the risk is above ln 2, which is more than any machine within the window has. So the current risk is
     * a lower bound for a machine that is now within its window. For one that is already past it, more variance lowers
     * the risk, so we assume that it gets the variance of all jobs.
     */
    @Override
    public double leastRiskOfExtensions(double load, double processing, double variance) {
        double currentRisk = leastRisk(load, variance);
        return load <= window ? currentRisk : Math.min(currentRisk, leastRisk(load, maxVariance));
    }

    @Override
    public double leastSlack(double risk) {
        return NormalTable.slackAt(risk);
    }

    @Override
    public double mostFiniteRisk(double slack) {
        return NormalTable.atSlack(slack);
    }

    @Override
    public List<BandLimits> bands(double lowStdDev, double highStdDev) {
        return List.of(new BandLimits(lowStdDev, highStdDev, 0, 0));
    }

    @Override
    public boolean isIn(BandLimits band, double processing, double variance, double third) {
        return true;
    }

    @Override
    public Plane planeFor(BandLimits band) {
        return new NormalPlane(band.lowStdDev(), band.highStdDev(), window);
    }
}
