package dev.ontime.engine.core;

import dev.ontime.model.Instance;

/**
 * Which finishing times count as different. If no time varies and all are multiples of one unit, then machines can only finish
 * on a grid, and a bound can be rounded up to the next point of it.
 */
public final class FinishTimes {

    /** Without a grid, two dates that differ by less than this share of a machine's load count as equal. */
    private static final double PRECISION = 1e-7;

    /** A unit below this share of a load is lost in the allowance for rounding with which a machine counts as on time. */
    private static final double LEAST_UNIT = 4e-9;

    /** The share of a unit by which a sum of decimal fractions may miss its point on the grid. */
    private static final double DRIFT = 1e-6;

    private final double origin;
    private final double unit;

    public FinishTimes(Instance instance) {
        origin = Fleet.firstReadyTime(instance);
        unit = Granularity.ofLoads(instance).unit();
    }

    /** The distance between the points of the grid, or 0 if there is none. */
    public double unit() {
        return unit;
    }

    /**
     * The latest date that counts as earlier than this one. On a grid, that lies just after the previous point.
     *
     * @param span the longest load, which sets the precision; the date itself would not do, since it may be a timestamp
     */
    public double justBefore(double date, double span) {
        // The distance from the previous point is twice what roundUp allows for rounding, so that it rounds up to this
        // date.
        double step = unit > LEAST_UNIT * span ? unit - 8 * Math.ulp(date) - 2 * DRIFT * unit : PRECISION * span;
        return Math.max(0, Math.min(date - step, Math.nextDown(date)));
    }

    /** The first date, from this one on, at which a machine can finish. */
    public double roundUp(double date) {
        if (unit == 0 || Double.isInfinite(date)) {
            return date;
        }
        double units = Math.ceil((date - 4 * Math.ulp(date) - origin) / unit - DRIFT);
        return Math.max(date, origin + units * unit);
    }
}
