package dev.ontime.solver.cpsat;

import dev.ontime.model.Risk;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The function −ln Φ in whole numbers. The <i>ceiling</i> is the greatest risk that a model can represent. The slack, z
 * = (D − L) / σ, is counted in steps of a power of two. The risk is counted in a fixed share of the ceiling, so that
 * tiny and huge risks have the same relative precision.
 */
final class RiskCurve {
    /** The standard deviation and the slack have so many binary digits. */
    static final int BITS = 16;

    /** Each machine loses a unit or two to rounding, which in all is an eighth of what a proof tolerates. */
    private static final long UNITS_PER_MACHINE = 1 << 24;

    /** Far more than floating point can shift a risk, and far less than a proof tolerates. */
    private static final double SAFETY = 1 - 1e-9;

    private static final int TANGENTS = 48;

    private final int bits;
    private final long mostRisk;
    private final double unit;
    private final int stepExponent;
    private final long leastSlack;
    private final long mostSlack;

    /** The line {@code intercept − slope · slack}. */
    record Tangent(long intercept, long slope) {
        long at(long slack) {
            return intercept - slope * slack;
        }
    }

    RiskCurve(double ceiling, int machines, int bits) {
        this.bits = bits;
        mostRisk = UNITS_PER_MACHINE * machines;
        unit = ceiling / mostRisk;
        double reach = 1;
        while (Risk.atSlack(-reach) * SAFETY <= ceiling || Risk.atSlack(reach) >= unit) {
            reach *= 2;
        }
        stepExponent = Math.getExponent(reach) - bits;
        long steps = 1L << bits;
        leastSlack = first(-steps, steps, slack -> at(slack) <= mostRisk);
        mostSlack = first(leastSlack, steps, slack -> at(slack) < 1);
    }

    int bits() {
        return bits;
    }

    /** The ceiling, in units. */
    long mostRisk() {
        return mostRisk;
    }

    /** A step of slack is two to this power. */
    int stepExponent() {
        return stepExponent;
    }

    /** With fewer steps of slack, one machine alone would pass the ceiling. */
    long leastSlack() {
        return leastSlack;
    }

    /** From here on the risk rounds down to 0, so further slack need not be counted. */
    long mostSlack() {
        return mostSlack;
    }

    /** A risk in units, rounded down. Any risk above the ceiling counts as one unit above it. */
    long units(double risk) {
        return (long) Math.min(risk * SAFETY / unit, mostRisk + 1.0);
    }

    double risk(double units) {
        return units * unit;
    }

    /** Tangents at these slacks and along the whole curve, closer together where the risk is small. */
    List<Tangent> tangents(LongStream slacks) {
        LongStream alongCurve = IntStream.rangeClosed(1, TANGENTS)
                .mapToDouble(i -> mostRisk * Math.pow((double) i / TANGENTS, 4))
                .mapToLong(risk -> first(leastSlack, mostSlack, slack -> at(slack) <= risk));
        return LongStream.concat(alongCurve, slacks)
                .mapToObj(this::tangent)
                .distinct()
                .toList();
    }

    /**
     * The highest line under the curve whose slope is the whole number nearest to the curve's. The curve is convex, so
     * it comes closest to the line at the first point where it falls less steeply than the line. The line is lowered by
     * one unit to allow for floating-point error.
     */
    private Tangent tangent(long near) {
        long slope = Math.round(fall(near));
        long touch = first(leastSlack, mostSlack, slack -> fall(slack) <= slope);
        return new Tangent((long) at(touch) - 1 + slope * touch, slope);
    }

    private double fall(long slack) {
        return at(slack) - at(slack + 1);
    }

    /** Slack is rounded down to steps and risk falls with slack, so a step gets the risk at its upper end. */
    private double at(long slack) {
        return Risk.atSlack(Math.scalb(slack + 1.0, stepExponent)) * SAFETY / unit;
    }

    /** The first number from which on the condition holds, or the last of the range. */
    private static long first(long from, long to, LongPredicate condition) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >> 1;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
