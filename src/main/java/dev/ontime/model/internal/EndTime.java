package dev.ontime.model.internal;

/**
 * The distribution of the working time at which a job ends. Without skew it is normal, and otherwise it is the shifted lognormal
 * with the same three cumulants. One object is set again and again, so that a search allocates nothing.
 */
public final class EndTime implements DueDates.End {

    /** Below this, the lognormal's formula for the excess cancels too many digits, and its expansion in the skewness is exact enough. */
    private static final double SMALL_SHAPE = 1e-5;

    private final double reach;
    private double mean;
    private double stdDev;
    private double skewness;

    // The lognormal part's standard deviation as a share of its mean, and that of its logarithm. They are found when
    // first needed.
    private double shape;
    private double logStdDev;

    public EndTime() {
        this(NormalTail.REACH);
    }

    /** Beyond this many standard deviations, a chance counts as 0 or 1. A search can save time with fewer than the evaluator's. */
    public EndTime(double reach) {
        this.reach = reach;
    }

    /** Sets the cumulants, which include the pace's part. */
    public void set(double load, double variance, double thirdCumulant) {
        mean = load;
        stdDev = Math.sqrt(variance);
        skewness = variance > 0 && thirdCumulant > 0 ? thirdCumulant / variance / stdDev : 0;
        shape = -1;
    }

    /** The root u of u³ + 3u = skewness, which is the coefficient of variation of a lognormal with that skewness. */
    public static double shapeOf(double skewness) {
        if (skewness > 0.9) {
            double root = Math.cbrt(skewness / 2 + Math.hypot(1, skewness / 2));
            return root - 1 / root;
        }
        // Two steps of Newton's method from the start of the series give full precision here.
        double third = skewness / 3;
        double u = third * (1 - third * third / 3 * (1 - third * third));
        u = (2 * u * u * u + skewness) / (3 * (u * u + 1));
        return (2 * u * u * u + skewness) / (3 * (u * u + 1));
    }

    /** The standard deviation of the logarithm of a lognormal with this coefficient of variation. */
    public static double logStdDevOf(double shape) {
        return shape < 1e-8 ? shape : Math.sqrt(log1p(shape * shape));
    }

    /** As {@link Math#log1p}, which is a slow native call before Java 21. The quotient corrects for the rounding of the sum. */
    public static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
    }

    /** This holds under skew too, since a skewed time has a shorter lower tail than a normal one. */
    @Override
    public double earliest() {
        return mean - reach * stdDev;
    }

    @Override
    public double chanceAfter(double limit) {
        if (stdDev == 0) {
            return mean <= WorkingTime.capacity(limit) ? 0 : 1;
        }
        double z = (limit - mean) / stdDev;
        if (z < -reach) {
            return 1;
        }
        double score = skewness == 0 ? z : normalScore(z);
        return score < reach ? NormalTail.above(score) : 0;
    }

    @Override
    public double excessOver(double limit) {
        if (stdDev == 0) {
            return mean <= WorkingTime.capacity(limit) ? 0 : mean - limit;
        }
        double z = (limit - mean) / stdDev;
        if (z < -reach) {
            return mean - limit;
        }
        if (skewness == 0) {
            return stdDev * NormalTail.excess(z);
        }
        double score = normalScore(z);
        if (score == Double.NEGATIVE_INFINITY) {
            return mean - limit;
        }
        if (score - logStdDev >= reach) {
            return 0;
        }
        if (shape < SMALL_SHAPE) {
            return stdDev * Math.max(0, NormalTail.excess(z) + skewness / 6 * z * NormalTail.density(z));
        }
        double excess = NormalTail.above(score - logStdDev) - (1 + shape * z) * NormalTail.above(score);
        return stdDev / shape * Math.max(0, excess);
    }

    /** The quantile of the standard normal distribution that has the same tail as z standard deviations have here. */
    private double normalScore(double z) {
        if (shape < 0) {
            shape = shapeOf(skewness);
            logStdDev = logStdDevOf(shape);
        }
        if (shape < 1e-100 || z > 1e200) {
            return z;
        }
        return shape * z > -1 ? log1p(shape * z) / logStdDev + logStdDev / 2 : Double.NEGATIVE_INFINITY;
    }
}
