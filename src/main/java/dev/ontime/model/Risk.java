package dev.ontime.model;

import dev.ontime.model.internal.WorkingTime;
import org.apache.commons.math3.special.Erf;

/** The risk of one machine: −ln of its chance to finish by the due date. Risks add up over machines. */
public final class Risk {
    /** Below this z, erfc nears underflow and the asymptotic series is exact to rounding. */
    private static final double SERIES_BELOW = -30;

    /** Below this the square of the skewness would underflow. */
    private static final double NEGLIGIBLE_SKEWNESS = 1e-100;

    private static final double SQRT_2 = Math.sqrt(2);
    private static final double SQRT_2_PI = Math.sqrt(2 * Math.PI);

    private Risk() {}

    /** The risk of a machine with this mean load and variance; infinite if it is certainly late. */
    public static double of(double load, double variance, double dueDate) {
        return of(load, variance, 0, dueDate);
    }

    /**
     * The same for a time that is skewed to the right. The chance is read from the shifted lognormal with these three
     * cumulants, which is exact for one lognormal job and becomes the normal formula without skew. That distribution has an
     * earliest time, so the risk can be infinite although there is variance.
     */
    public static double of(double load, double variance, double thirdCumulant, double dueDate) {
        double z = slack(load, variance, thirdCumulant, dueDate);
        return Double.isInfinite(z) ? Math.max(0, -z) : atSlack(z);
    }

    /** The z at which a standard normal variable has the machine's chance to be on time; infinite if that is 0 or 1. */
    static double slack(double load, double variance, double thirdCumulant, double dueDate) {
        if (variance == 0) {
            return load <= certainCapacity(dueDate) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        double stdDev = Math.sqrt(variance);
        double z = (dueDate - load) / stdDev;
        double skewness = thirdCumulant == 0 ? 0 : thirdCumulant / variance / stdDev;
        if (skewness < NEGLIGIBLE_SKEWNESS) {
            return z;
        }
        // The lognormal part has this standard deviation for its mean: the root of u³ + 3u = skewness.
        double half = skewness / 2;
        double asinh = StrictMath.log1p(half + half * half / (1 + Math.sqrt(1 + half * half)));
        double u = 2 * StrictMath.sinh(asinh / 3);
        // A window can fall exactly on the earliest time, as when a machine is ready at the due date. That is late.
        double s = Math.sqrt(StrictMath.log1p(u * u));
        return u * z > -1 + WorkingTime.ROUNDING_ALLOWANCE
                ? StrictMath.log1p(u * z) / s + s / 2
                : Double.NEGATIVE_INFINITY;
    }

    /** The largest load that is on time without variance: the due date, plus an allowance for rounding. */
    public static double certainCapacity(double dueDate) {
        return WorkingTime.capacity(dueDate);
    }

    /** −ln Φ(z), the risk at z standard deviations of slack, to about 14 digits in both tails. */
    public static double atSlack(double z) {
        if (z > 0) {
            return 0 - StrictMath.log1p(-0.5 * Erf.erfc(z / SQRT_2));
        }
        if (z > SERIES_BELOW) {
            return -StrictMath.log(0.5 * Erf.erfc(-z / SQRT_2));
        }
        double r = 1 / (z * z);
        double series = r * (-1 + r * (3 + r * (-15 + r * (105 - r * 945))));
        return z * z / 2 + StrictMath.log(-z * SQRT_2_PI) - StrictMath.log1p(series);
    }
}
