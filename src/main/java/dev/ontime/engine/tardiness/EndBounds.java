package dev.ontime.engine.tardiness;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Pace;
import dev.ontime.model.TimeLaw;
import dev.ontime.model.internal.DueDates;
import dev.ontime.model.internal.EndTime;
import dev.ontime.model.internal.NormalTail;
import dev.ontime.model.internal.WorkingTime;

/**
 * Lower bounds on how late a job is, over all ends that have at least a given load and whose variance lies in a given range.
 * A job's cost is not monotone in the variance, so each term takes the end of the range that is best for it.
 *
 * <p>Under skew, the standardised end is Y = (exp(sZ − s²/2) − 1) / u, where Z is standard normal and s² = ln(1 + u²). We only
 * know that the shape u lies between 0 and some greatest value, and each bound below holds for that whole interval.
 */
public final class EndBounds implements DueDates.End {

    private final Pace pace;
    private final boolean isSkewed;

    // Over the jobs that may run here: the greatest third cumulant for a unit of variance, and the greatest skewness.
    private double mostThirdPerVariance;
    private double mostJobSkewness;

    private double load;
    private double leastStdDev;
    private double mostStdDev;
    private double mostShape;
    private double mostLogStdDev;

    public EndBounds(MachineType type) {
        pace = type.instance().pace();
        isSkewed = type.instance().law() != TimeLaw.NORMAL;
        for (int job = 0; job < type.jobs(); job++) {
            if (type.variance(job) > 0) {
                double perVariance = type.third(job) / type.variance(job);
                mostThirdPerVariance = Math.max(mostThirdPerVariance, perVariance);
                mostJobSkewness = Math.max(mostJobSkewness, perVariance / Math.sqrt(type.variance(job)));
            }
        }
    }

    /** The variances include the pace's part. */
    public EndBounds set(double leastLoad, double leastVariance, double mostVariance) {
        load = leastLoad;
        leastStdDev = Math.sqrt(leastVariance) * (1 - ErrorBudget.LONG_SUM);
        mostStdDev = Math.sqrt(Math.max(leastVariance, mostVariance)) * (1 + ErrorBudget.LONG_SUM);
        mostShape = isSkewed && mostStdDev > 0 ? EndTime.shapeOf(mostSkewness()) + 1e-6 : 0;
        mostLogStdDev = EndTime.logStdDevOf(mostShape);
        return this;
    }

    /**
     * With the pace's variance p² and third cumulant q, an end has σ² ≥ V + p²M² and the third cumulant (1 + 3p² + q) K +
     * 3 (2p² + q) MV + qM³. Divided by σ³, K is at most the greatest skewness of a job, and also at most the greatest K/V divided by
     * σ. MV is at most 2 / (3√3 p), and M³ at most 1 / p³.
     */
    private double mostSkewness() {
        double p2 = pace.variance();
        double q = pace.thirdCumulant();
        double ofJobs =
                leastStdDev > 0 ? Math.min(mostJobSkewness, mostThirdPerVariance / leastStdDev) : mostJobSkewness;
        double ofPace = p2 > 0 ? (2 / Math.sqrt(3) * (2 * p2 + q) + q / p2) / Math.sqrt(p2) : 0;
        return (1 + 3 * p2 + q) * ofJobs + ofPace;
    }

    @Override
    public double earliest() {
        return load - NormalTail.REACH * mostStdDev;
    }

    /**
     * Y exceeds z if Z exceeds ln(1 + uz) / s + s/2. Since ln(1 + uz) ≤ uz, and u/s is at least 1 and rises with u, that is at most
     * z · u/s + s/2 for z ≥ 0, and at most z + s/2 for z < 0.
     */
    @Override
    public double chanceAfter(double limit) {
        if (leastStdDev == 0 && load <= WorkingTime.capacity(limit)) {
            return 0;
        }
        if (mostStdDev == 0) {
            return 1;
        }
        double z = (limit - load) / (limit > load && leastStdDev > 0 ? leastStdDev : mostStdDev);
        double stretch = z > 0 && mostShape > 0 ? mostShape / mostLogStdDev : 1;
        return NormalTail.above(z * stretch + mostLogStdDev / 2);
    }

    /**
     * The excess rises with σ, since it is convex and the mean stays fixed. For the shape, E max(0, Y − z) ≥ E[Y − z; Z > z], which
     * is (s/u) times the mean of the normal density from z − s to z, less z P(Z > z). The density has one peak, so that mean is least
     * at an end of the range of s, and s/u falls with u.
     */
    @Override
    public double excessOver(double limit) {
        double ofMean = load <= WorkingTime.capacity(limit) ? 0 : load - limit;
        if (leastStdDev == 0) {
            return ofMean;
        }
        double z = (limit - load) / leastStdDev;
        if (mostShape == 0) {
            return leastStdDev * NormalTail.excess(z);
        }
        if (Math.abs(z) > 6) {
            return ofMean;
        }
        double meanDensity = Math.min(
                NormalTail.density(z), (NormalTail.above(z - mostLogStdDev) - NormalTail.above(z)) / mostLogStdDev);
        double excess = mostLogStdDev / mostShape * meanDensity - z * NormalTail.above(z) - 1e-8;
        return Math.max(ofMean, leastStdDev * excess);
    }
}
