package dev.ontime.engine.core;

/**
 * The shifted lognormal distribution with mean 0, variance 1 and a given skewness γ, implemented for hot loops. It is
 * the distribution of (exp(sX − s²/2) − 1) / u for a standard normal X, where u³ + 3u = γ and s² = ln(1 + u²). It takes
 * only values above −1/u, and becomes the normal distribution as γ goes to 0.
 */
final class ShiftedLognormal {
    private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);

    /**
     * A smaller skewness is raised to this value, which avoids a special case for 0. The limits on times keep z so
     * small that the difference has no effect.
     */
    private static final double LEAST_SKEWNESS = 1e-100;

    /** The value of uz at the lower end of the support, with the same allowance for rounding as the evaluator has. */
    private static final double SUPPORT_START = -1 + 1e-9;

    final double u;
    final double s;

    ShiftedLognormal(double skewness) {
        u = u(skewness);
        s = Math.sqrt(log1p(u * u));
    }

    /**
     * Solves u³ + 3u = γ: by Newton's method for a small skewness, where Cardano's formula would lose digits to
     * cancellation, and by that formula otherwise.
     */
    private static double u(double skewness) {
        double half = Math.max(skewness, LEAST_SKEWNESS) / 2;
        if (half < 0.3) {
            double u = 2 * half / (3 + half * half * (4 / 9.0));
            for (int step = 0; step < 2; step++) {
                u = 2 * (u * u * u + half) / (3 * (u * u + 1));
            }
            return u;
        }
        double root = Math.exp(Math.log(half + Math.sqrt(1 + half * half)) / 3);
        return root - 1 / root;
    }

    /**
     * ln(1 + x), as accurate as {@link Math#log1p} but several times faster. The quotient corrects for the rounding of
     * 1 + x.
     */
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
    }

    /**
     * The normal score of z: the x for which Φ(x) is the probability of a value of at most z. It is −∞ if z is at or
     * below −1/u, the lower end of the support.
     */
    static double scoreOf(double z, double skewness) {
        double u = u(skewness);
        double s = Math.sqrt(log1p(u * u));
        return u * z > SUPPORT_START ? log1p(Math.min(u * z, 1e300)) / s + s / 2 : Double.NEGATIVE_INFINITY;
    }

    /**
     * An upper bound on the normal score of z for every skewness from this distribution's up to that of {@code other}.
     *
     * <p>The score is (ln(1 + uz)/u) · (u/s) + s/2. As u grows, ln(1 + uz)/u falls, while u/s and s rise. So we take
     * each of the three at the end of the range that makes the score greatest. For u/s that is the upper end if z is
     * positive, and the lower end otherwise.
     */
    double maxScoreUpTo(ShiftedLognormal other, double z) {
        if (u * z <= SUPPORT_START) {
            return Double.NEGATIVE_INFINITY;
        }
        return log1p(Math.min(u * z, 1e300)) / u * (z > 0 ? other.u / other.s : u / s) + other.s / 2;
    }

    /** The value whose normal score is x. */
    double quantile(double x) {
        return Math.expm1(s * x - s * s / 2) / u;
    }

    /**
     * The x that minimises −ln Φ(x) + t · quantile(x), for a positive t; NaN if the iteration does not converge. Both
     * terms are convex, so the minimum is where their slopes cancel. In logarithms that condition is concave and
     * decreasing in x, so Newton's method converges from any start.
     */
    double minimisingScore(double t, double start) {
        double logTarget = Math.log(t) + Math.log(s / u) - s * s / 2;
        double x = start;
        for (int iteration = 0; iteration < 200; iteration++) {
            double logHazard = x < -100 ? Math.log(-x - 1 / x) : NormalTable.atSlack(x) - x * x / 2 - LOG_SQRT_2_PI;
            double logHazardDecline = x < -100 ? -1 / x : x + Math.exp(logHazard);
            double step = (logHazard - s * x - logTarget) / (logHazardDecline + s);
            x += step;
            if (Math.abs(step) < 1e-6 * (1 + Math.abs(x))) {
                return x;
            }
        }
        return Double.NaN;
    }
}
