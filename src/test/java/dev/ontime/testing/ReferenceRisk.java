package dev.ontime.testing;

/** The risk of one machine, from textbook expansions that share no code with the product. */
final class ReferenceRisk {
    private static final double LOG_SQRT_2_PI = Math.log(2 * Math.PI) / 2;

    private ReferenceRisk() {}

    static double of(double load, double variance, double dueDate) {
        if (variance == 0) {
            // The model lets a certain load pass the due date by one part in a billion, for rounding.
            return load - dueDate <= 1e-9 * dueDate ? 0 : Double.POSITIVE_INFINITY;
        }
        return atSlack((dueDate - load) / Math.sqrt(variance));
    }

    /** The coefficient of variation of the lognormal with this skewness, which solves u³ + 3u = skewness by Newton's method. */
    static double variationAt(double skewness) {
        double u = Math.min(skewness / 3, Math.cbrt(skewness));
        for (int step = 0; step < 8; step++) {
            u -= (u * u * u + 3 * u - skewness) / (3 * u * u + 3);
        }
        return u;
    }

    /** From the shifted lognormal with this skewness. */
    static double skewed(double z, double skewness) {
        if (skewness < 1e-100) {
            return atSlack(z);
        }
        double u = variationAt(skewness);
        double s = Math.sqrt(Math.log1p(u * u));
        return u * z <= -1 + 1e-9 ? Double.POSITIVE_INFINITY : atSlack(Math.log1p(u * z) / s + s / 2);
    }

    /** −ln Φ(z), to 12 digits or better in both tails. */
    static double atSlack(double z) {
        double logDensity = -z * z / 2 - LOG_SQRT_2_PI;
        if (z <= -2) {
            return -logDensity - Math.log(millsRatio(-z));
        }
        if (z >= 2) {
            return -Math.log1p(-Math.exp(logDensity) * millsRatio(z));
        }
        // Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + ...)
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return -Math.log(0.5 + Math.exp(logDensity) * sum);
    }

    /** Φ(−x) / φ(x) = 1/(x + 1/(x + 2/(x + 3/...))). Cut off at depth k, its error is near exp(−2x√k). */
    private static double millsRatio(double x) {
        double tail = x;
        for (int k = 14 + (int) (400 / (x * x)); k >= 1; k--) {
            tail = x + k / tail;
        }
        return 1 / tail;
    }
}
