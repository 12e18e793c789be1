package dev.ontime.testing;

/** The working time that some jobs and their setups take: certain, normal, or a shifted lognormal with this skewness. */
record ReferenceTime(double mean, double variance, double skewness) {

    /** −ln of the chance to stay within a limit. */
    double risk(double limit) {
        return skewness == 0
                ? ReferenceRisk.of(mean, variance, limit)
                : ReferenceRisk.skewed((limit - mean) / Math.sqrt(variance), skewness);
    }

    double chanceAbove(double limit) {
        return -Math.expm1(-risk(limit));
    }

    /** The expected time past a limit. */
    double excessOver(double limit) {
        if (variance == 0) {
            return risk(limit) == 0 ? 0 : mean - limit;
        }
        double sigma = Math.sqrt(variance);
        double z = (limit - mean) / sigma;
        if (skewness < 1e-4) {
            // The exact formula cancels here, so this is the normal one with the first term of Edgeworth's series.
            double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            return sigma * Math.max(0, density * (1 + skewness * z / 6) - z * above(z));
        }
        double u = ReferenceRisk.variationAt(skewness);
        if (u * z <= -1) {
            return mean - limit;
        }
        double s = Math.sqrt(Math.log1p(u * u));
        double x = Math.log1p(u * z) / s + s / 2;
        return sigma / u * Math.max(0, above(x - s) - (1 + u * z) * above(x));
    }

    private static double above(double z) {
        return Math.exp(-ReferenceRisk.atSlack(-z));
    }
}
