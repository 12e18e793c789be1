package dev.ontime.solver.tour;

import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A unit of which every setup is a whole multiple, such as 5 or 0.01. Then so is every tour's length, and a bound can be
 * rounded up. That ends the search among orders that tie, which a bound that only creeps up to them never would.
 */
final class Grain {
    /** A decimal is not exact in binary, so it may miss its multiple by this share. */
    private static final double TOLERANCE = 1e-14;

    private static final double MOST_UNITS = 1e9;

    /** 0 if there is none. */
    private final double unit;

    Grain(double[][] setups) {
        double longest = 0;
        for (double[] row : setups) {
            for (double setup : row) {
                longest = setup > longest && setup < Double.POSITIVE_INFINITY ? setup : longest;
            }
        }
        double scale = longest > 0 ? Math.pow(10, Math.floor(Math.log10(MOST_UNITS / longest))) : 0;
        unit = scale > 0 && scale < Double.POSITIVE_INFINITY ? divisor(setups, scale) / scale : 0;
    }

    /** The greatest common divisor of the scaled setups; 0 unless all are whole. */
    private static long divisor(double[][] setups, double scale) {
        long divisor = 0;
        for (double[] row : setups) {
            for (double setup : row) {
                double scaled = setup < Double.POSITIVE_INFINITY ? setup * scale : 0;
                if (Math.abs(scaled - Math.rint(scaled)) > TOLERANCE * scaled) {
                    return 0;
                }
                divisor = divisor == 1 ? 1 : ArithmeticUtils.gcd(divisor, Math.round(scaled));
            }
        }
        return divisor;
    }

    /** No tour that is at least this long is shorter than the result. */
    double roundUp(double length) {
        return unit > 0 && length > 0
                ? Math.max(length, Math.ceil(length / unit * (1 - 4 * TOLERANCE)) * unit * (1 - 4 * TOLERANCE))
                : length;
    }
}
