package dev.ontime.model;

import org.apache.commons.math3.special.Erf;

/** The risk of one machine: −ln of its chance to finish by the due date. Risks add up over machines. */
public final class Risk {
    /** A certain load may pass the due date by this share, so that rounding in a sum cannot make it late. */
    private static final double ROUNDING_ALLOWANCE = 1e-9;

    /** Below this z, erfc nears underflow and the asymptotic series is exact to rounding. */
    private static final double SERIES_BELOW = -30;

    private static final double SQRT_2 = Math.sqrt(2);
    private static final double SQRT_2_PI = Math.sqrt(2 * Math.PI);

    private Risk() {}

    /** The risk of a machine with this mean load and variance; infinite if it is certainly late. */
    public static double of(double load, double variance, double dueDate) {
        if (variance == 0) {
            return load <= certainCapacity(dueDate) ? 0 : Double.POSITIVE_INFINITY;
        }
        return atSlack((dueDate - load) / Math.sqrt(variance));
    }

    /** The largest load that is on time without variance: the due date, plus an allowance for rounding. */
    public static double certainCapacity(double dueDate) {
        return dueDate + ROUNDING_ALLOWANCE * dueDate;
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
