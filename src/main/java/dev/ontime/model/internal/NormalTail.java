package dev.ontime.model.internal;

import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard normal distribution, to at least 10 digits. A search evaluates it for every job of every move, so
 * it is read from a table of Taylor polynomials, which is some fifty times as fast as the library's function that fills the table.
 */
public final class NormalTail {

    /** Beyond this many standard deviations the tail is below 2 × 10⁻³³, and counts as 0. */
    public static final double REACH = 12;

    private static final int STEPS_PER_UNIT = 32;
    private static final int TERMS = 8;

    /** For each grid point: the coefficients of the polynomial in the distance from it, lowest first. */
    private static final double[] TAIL = new double[((int) (REACH * STEPS_PER_UNIT) + 1) * TERMS];

    private static final double[] EXCESS = new double[TAIL.length];

    static {
        for (int point = 0; point * TERMS < TAIL.length; point++) {
            double z = (double) point / STEPS_PER_UNIT;
            int at = point * TERMS;
            TAIL[at] = Erf.erfc(z / Math.sqrt(2)) / 2;
            EXCESS[at] = density(z) - z * TAIL[at];
            // The nth derivative of the density is the density times (−1)ⁿ times the nth Hermite polynomial.
            double hermite = 1;
            double previous = 0;
            double factor = density(z);
            for (int term = 1; term < TERMS; term++) {
                factor /= -term;
                TAIL[at + term] = factor * hermite;
                EXCESS[at + term] = -TAIL[at + term - 1] / term;
                double next = z * hermite - (term - 1) * previous;
                previous = hermite;
                hermite = next;
            }
        }
    }

    private NormalTail() {}

    public static double density(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** P(Z > z). */
    public static double above(double z) {
        return z >= 0 ? lookUp(TAIL, z) : 1 - lookUp(TAIL, -z);
    }

    /** E max(0, Z − z), which is known as the standard loss function. */
    public static double excess(double z) {
        return z >= 0 ? lookUp(EXCESS, z) : lookUp(EXCESS, -z) - z;
    }

    /** −ln P(Z ≤ z). It keeps its digits beyond the table's reach, so that a search can still tell two schedules apart there. */
    public static double risk(double z) {
        if (Math.abs(z) < REACH) {
            double tail = lookUp(TAIL, Math.abs(z));
            return z < 0 ? -StrictMath.log(tail) : -StrictMath.log1p(-tail);
        }
        if (Double.isInfinite(z)) {
            return Math.max(0, -z);
        }
        // The tail is density / |z| × (1 − 1/z² + 3/z⁴ − 15/z⁶ + …). The first term that is left out is below 10⁻¹¹.
        double inverseSquare = 1 / (z * z);
        double series = 1;
        for (int odd = 15; odd > 0; odd -= 2) {
            series = 1 - odd * inverseSquare * series;
        }
        return z > 0 ? density(z) / z * series : z * z / 2 + StrictMath.log(-z * Math.sqrt(2 * Math.PI) / series);
    }

    private static double lookUp(double[] table, double z) {
        if (!(z < REACH)) {
            return 0;
        }
        int point = (int) (z * STEPS_PER_UNIT + 0.5);
        int at = point * TERMS;
        double d = z - point * (1.0 / STEPS_PER_UNIT);
        double d2 = d * d;
        double low = table[at] + d * table[at + 1] + d2 * (table[at + 2] + d * table[at + 3]);
        double high = table[at + 4] + d * table[at + 5] + d2 * (table[at + 6] + d * table[at + 7]);
        return low + d2 * d2 * high;
    }
}
