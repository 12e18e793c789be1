package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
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

    /** With loose due dates, an expected lateness can have hundreds of zeros after its point. */
    private static final double LEAST_SHOWN = 1e-6;

    private ObjectiveWords() {}

    /** Whether any job counts for more or less than one. */
    public static boolean hasWeights(Instance instance) {
        return instance.jobs().stream().anyMatch(job -> job.weight() != 1);
    }

    /** The objective in plain words, such as "expected number of late jobs". */
    static String name(Instance instance) {
        if (!instance.goal().isByJob()) {
            return instance.goal().name();
        }
        String expected = instance.isCertain() ? "" : "expected ";
        return instance.goal() == Goal.TARDINESS
                ? expected + (hasWeights(instance) ? "weighted" : "total") + " tardiness"
                : expected + (hasWeights(instance) ? "weighted " : "") + "number of late jobs";
    }

    /** A goal's objective in few words, for the head of a column or a row. */
    public static String heading(Goal goal, Instance instance) {
        return capitalised((goal.isByJob() && hasWeights(instance) ? "weighted " : "")
                + (goal == Goal.TARDY_JOBS ? "late jobs" : goal.name()));
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Such as "Makespan: 437.5 min, ending at 14:18"; empty if the goal is risk. */
    public static Optional<String> headline(Evaluation schedule, TimeScale scale) {
        Goal goal = schedule.instance().goal();
        if (goal == Goal.RISK) {
            return Optional.empty();
        }
        String text = capitalised(name(schedule.instance())) + ": "
                + (goal == Goal.MAKESPAN ? makespan(schedule, scale) : value(schedule, scale));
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
        return value(schedule.instance().goal(), schedule.objective(), scale);
    }

    /** A value of any goal's objective. */
    public static String value(Goal goal, double objective, TimeScale scale) {
        return objective > 0 && isNegligible(goal, objective)
                ? "<" + figure(LEAST_SHOWN, RoundingMode.HALF_UP, scaleOf(goal, scale))
                : figure(objective, RoundingMode.HALF_UP, scaleOf(goal, scale));
    }

    /** A bound is rounded down, so that it never claims too much. */
    public static String bound(Goal goal, double bound, TimeScale scale) {
        return figure(isNegligible(goal, bound) ? 0 : bound, RoundingMode.FLOOR, scaleOf(goal, scale));
    }

    static boolean isNegligible(Goal goal, double objective) {
        return objective == 0 || (goal.isByJob() && objective < LEAST_SHOWN);
    }

    /** A number of jobs is no time, and so has no unit. */
    private static TimeScale scaleOf(Goal goal, TimeScale scale) {
        return goal == Goal.TARDY_JOBS ? TimeScale.NONE : scale;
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
