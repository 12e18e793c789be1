package dev.ontime.model.scale;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import java.util.stream.IntStream;

/**
 * How the objectives of one instance are compared. A makespan or a date is measured from the first ready time. If that is a
 * Unix timestamp, one millionth of the makespan itself would be half an hour.
 *
 * @param origin shares are taken of the part of an objective above this value
 * @param absolute the difference that is put down to rounding, in addition to the {@link #RELATIVE} share
 */
public record ObjectiveScale(double origin, double absolute) {
    public static final double RELATIVE = 1e-6;
    public static final ObjectiveScale OF_RISK = new ObjectiveScale(0, 1e-12);

    /** The scale of any objective other than the risk. */
    public static ObjectiveScale from(double origin) {
        return new ObjectiveScale(origin, 1e-9 + 8 * Math.ulp(origin));
    }

    public static ObjectiveScale of(Instance instance) {
        return instance.goal() == Goal.RISK
                ? OF_RISK
                : from(instance.goal() == Goal.MAKESPAN ? firstReadyTime(instance) : 0);
    }

    public static double firstReadyTime(Instance instance) {
        return IntStream.range(0, instance.machines())
                .mapToDouble(machine -> instance.timesOn(machine).readyTime())
                .min()
                .orElseThrow();
    }

    /** Whether one objective is above another by more than a proof tolerates. */
    public boolean isClearlyAbove(double value, double other) {
        return Double.isInfinite(value) ? value > other : value - other > RELATIVE * sizeOf(value) + absolute;
    }

    /** The part of an objective of which shares are taken. */
    public double sizeOf(double value) {
        return origin > 0 ? Math.max(0, value - origin) : value;
    }

    /** Whether an objective is too small to take a share of. */
    public boolean isZero(double value) {
        return !isClearlyAbove(value, origin);
    }

    /** How much more one objective is than the least, as a share of the least: 0 for the same, and possibly infinite. */
    public double shareAbove(double value, double least) {
        if (!isClearlyAbove(value, least)) {
            return 0;
        }
        return sizeOf(least) == 0 ? Double.POSITIVE_INFINITY : sizeOf(value) / sizeOf(least) - 1;
    }

    /** The objective that is worse than this one by the given share. */
    public double raisedBy(double share, double value) {
        return value <= origin ? value : origin + (value - origin) * (1 + share);
    }
}
