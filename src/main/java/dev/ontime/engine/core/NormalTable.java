package dev.ontime.engine.core;

import dev.ontime.model.Risk;

/**
 * A table of the risk −ln Φ(z) for hot loops, with cubic Hermite interpolation. It is about thirty times as fast as
 * {@link Risk}. The argument z = (D − L)/σ is the <i>slack</i>: the machine's spare time, measured in standard
 * deviations.
 */
public final class NormalTable {
    private static final int MIN_SLACK = -12;
    private static final int MAX_SLACK = 9;
    private static final int STEPS_PER_UNIT = 256;
    private static final int PIECES = (MAX_SLACK - MIN_SLACK) * STEPS_PER_UNIT;
    private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double[] CUBICS = tabulate();

    private NormalTable() {}

    /** The risk of a machine with this mean load and variance; infinite if it is certainly late. */
    public static double of(double load, double variance, double dueDate) {
        return variance > 0 ? atSlack((dueDate - load) / Math.sqrt(variance)) : Risk.of(load, 0, dueDate);
    }

    /** −ln Φ(z). */
    public static double atSlack(double z) {
        double position = (z - MIN_SLACK) * STEPS_PER_UNIT;
        if (!(position >= 0 && position < PIECES)) {
            return inTail(z);
        }
        int piece = (int) position;
        double t = position - piece;
        int at = 4 * piece;
        return CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
    }

    /** The rate at which −ln Φ falls at z. This is φ(z) / Φ(z), the reversed hazard rate of the normal distribution. */
    public static double hazard(double z) {
        return z < -100 ? -z - 1 / z : Math.exp(atSlack(z) - z * z / 2 - LOG_SQRT_2_PI);
    }

    /** The inverse of {@link #atSlack}, rounded down. The risk must be finite. */
    public static double slackAt(double risk) {
        return Bisection.of(z -> atSlack(z) <= risk, -Math.sqrt(2 * risk), 37, 50)
                .low();
    }

    /** −ln Φ(z) outside the range of the table, from the asymptotic series of the normal tail. */
    private static double inTail(double z) {
        double r = 1 / (z * z);
        double series = 1 + r * (-1 + r * (3 + r * (-15 + r * (105 + r * (-945 + r * (10395 - r * 135135))))));
        return z > 0
                ? Math.exp(-z * z / 2 - LOG_SQRT_2_PI) / z * series
                : z * z / 2 + LOG_SQRT_2_PI + Math.log(-z / series);
    }

    private static double[] tabulate() {
        double[] cubics = new double[4 * PIECES];
        double left = Risk.atSlack(MIN_SLACK);
        double leftSlope = slopePerStep(MIN_SLACK, left);
        for (int piece = 0; piece < PIECES; piece++) {
            double z = MIN_SLACK + (piece + 1.0) / STEPS_PER_UNIT;
            double right = Risk.atSlack(z);
            double rightSlope = slopePerStep(z, right);
            cubics[4 * piece] = left;
            cubics[4 * piece + 1] = leftSlope;
            cubics[4 * piece + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
            cubics[4 * piece + 3] = 2 * (left - right) + leftSlope + rightSlope;
            left = right;
            leftSlope = rightSlope;
        }
        return cubics;
    }

    /** The derivative of the risk, per step of the table. It is −φ(z) / Φ(z), where 1 / Φ(z) = exp(risk). */
    private static double slopePerStep(double z, double risk) {
        return -StrictMath.exp(risk - z * z / 2 - LOG_SQRT_2_PI) / STEPS_PER_UNIT;
    }
}
