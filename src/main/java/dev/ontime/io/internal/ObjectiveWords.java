package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** How people are told the objective of any goal but risk. For the risk they are told a chance; see {@link Chances}. */
public final class ObjectiveWords {
    private static final int DIGITS = 6;

    /** A timestamp uses up all those digits before its point, which would hide the plan's own. */
    private static final int LEAST_DECIMALS = 2;

    /** Drops the noise in the last bits of a sum, which would turn a bound of 0.3 into 0.299999. */
    private static final MathContext TRUSTED_DIGITS = new MathContext(15);

    private ObjectiveWords() {}

    /** The goal's name for the start of a sentence or the head of a column. */
    public static String heading(Goal goal) {
        return Character.toUpperCase(goal.name().charAt(0)) + goal.name().substring(1);
    }

    /** Such as "Makespan: 437.5 min, ending at 14:18"; empty if the goal is risk. */
    public static Optional<String> headline(Evaluation schedule, TimeScale scale) {
        Goal goal = schedule.instance().goal();
        if (goal == Goal.RISK) {
            return Optional.empty();
        }
        String text =
                heading(goal) + ": " + (goal == Goal.MAKESPAN ? makespan(schedule, scale) : value(schedule, scale));
        return Optional.of(
                Double.isInfinite(schedule.objective())
                        ? text + ", but a machine is expected to work past the end of its shift"
                        : text);
    }

    /** Unlike other objectives, the makespan is also a moment, and has a value even if a shift is overrun. */
    private static String makespan(Evaluation schedule, TimeScale scale) {
        TimeWords words = TimeWords.within(schedule, scale);
        return figure(schedule.makespan(), RoundingMode.HALF_UP, scale)
                + (schedule.instance().isCertain() ? "" : " if every job takes its mean time")
                + (words.fitsClock(schedule.makespan()) ? ", ending at " + words.moment(schedule.makespan()) : "");
    }

    /** A schedule's objective, short enough for a cell. */
    public static String value(Evaluation schedule, TimeScale scale) {
        return figure(schedule.objective(), RoundingMode.HALF_UP, scale);
    }

    /** A bound is rounded down, so that it never claims too much. */
    public static String bound(double bound, TimeScale scale) {
        return figure(bound, RoundingMode.FLOOR, scale);
    }

    private static String figure(double objective, RoundingMode side, TimeScale scale) {
        if (Double.isInfinite(objective)) {
            return "past a shift";
        }
        BigDecimal exact = new BigDecimal(objective, TRUSTED_DIGITS);
        int decimals = Math.max(LEAST_DECIMALS, DIGITS + exact.scale() - exact.precision());
        return scale.withUnit(
                exact.setScale(decimals, side).stripTrailingZeros().toPlainString());
    }
}
