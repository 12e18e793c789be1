package dev.ontime.engine.core;

import java.util.List;

/** Independent normal times: a machine with load L, variance V and window D has the risk −ln Φ((D − L) / √V). */
public final class NormalRisk implements RiskModel {
    private final double window;
    private final double mostVariance;

    /** Summed in another order, a load could come out a few units in the last place lower. With a tiny variance that shows. */
    private final double roundedDown;

    NormalRisk(double window, int mostJobs, double mostVariance) {
        this.window = window;
        this.mostVariance = mostVariance;
        roundedDown = 1 - (mostJobs + 1) * Math.ulp(2.0);
    }

    @Override
    public double window() {
        return window;
    }

    /** Under this law two sums are enough. */
    public double risk(double load, double variance) {
        return NormalTable.of(load, variance, window);
    }

    @Override
    public double risk(double load, double work, double variance, double third) {
        return risk(load, variance);
    }

    public double leastRisk(double load, double variance) {
        return risk(load * roundedDown, variance);
    }

    @Override
    public double leastRisk(double load, double work, double variance, double third) {
        return leastRisk(load, variance);
    }

    /** At a fixed load, risk only rises with variance (within the window) or only falls (past it). So an end has the least. */
    @Override
    public double leastRiskWithin(double load, double lowStdDev, double highStdDev) {
        return Math.min(leastRisk(load, lowStdDev * lowStdDev), leastRisk(load, highStdDev * highStdDev));
    }

    /**
     * More jobs add load and variance. Within the window both raise the risk. A machine that goes on to pass the window has
     * a risk above ln 2, which none within it has. Once past the window variance helps, so all that there is gets credited.
     */
    @Override
    public double leastRiskOfExtensions(double load, double work, double variance) {
        double asItIs = leastRisk(load, variance);
        return load <= window ? asItIs : Math.min(asItIs, leastRisk(load, mostVariance));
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
    public boolean isIn(BandLimits band, double work, double variance, double third) {
        return true;
    }

    @Override
    public Plane planeFor(BandLimits band) {
        return new NormalPlane(band.lowStdDev(), band.highStdDev(), window);
    }
}
