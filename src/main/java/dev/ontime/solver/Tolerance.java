package dev.ontime.solver;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import java.util.stream.IntStream;

/** How far apart two objectives may be and still count as equal. It is what {@link Status#OPTIMAL} allows for rounding. */
public final class Tolerance {

    /** Two objectives are equal if they differ by at most this share of the greater, plus 10⁻¹² for risk and 10⁻⁹ otherwise. */
    public static final double RELATIVE = 1e-6;

    private static final Tolerance OF_RISK = new Tolerance(1e-12, 0);
    private static final Tolerance OF_OTHER_GOALS = new Tolerance(1e-9, 0);

    private final double absolute;

    /** The share is taken of the part of the objective above this value. */
    private final double origin;

    private Tolerance(double absolute, double origin) {
        this.absolute = absolute;
        this.origin = origin;
    }

    /**
     * A makespan is measured from the first ready time. If that is a Unix timestamp, one millionth of the makespan itself
     * would be half an hour.
     */
    static Tolerance of(Instance instance) {
        if (instance.goal() != Goal.MAKESPAN) {
            return of(instance.goal());
        }
        double firstReady = IntStream.range(0, instance.machines())
                .mapToDouble(machine -> instance.timesOn(machine).readyTime())
                .min()
                .orElseThrow();
        return new Tolerance(OF_OTHER_GOALS.absolute + 8 * Math.ulp(firstReady), firstReady);
    }

    private static Tolerance of(Goal goal) {
        return goal == Goal.RISK ? OF_RISK : OF_OTHER_GOALS;
    }

    boolean isClearlyAbove(double value, double other) {
        return Double.isInfinite(value) ? value > other : value - other > RELATIVE * sizeOf(value) + absolute;
    }

    /** The part of an objective of which shares are taken. */
    double sizeOf(double value) {
        return origin > 0 ? Math.max(0, value - origin) : value;
    }

    private double shareBy(double value, double least) {
        return isClearlyAbove(value, least) ? sizeOf(value) / sizeOf(least) - 1 : 0;
    }

    /** Whether one risk is above another by more than a proof tolerates. */
    public static boolean exceeds(double risk, double other) {
        return exceeds(Goal.RISK, risk, other);
    }

    /** Whether one objective of an instance is above another by more than a proof tolerates. A makespan counts from the first ready time. */
    public static boolean exceeds(Instance instance, double objective, double other) {
        return of(instance).isClearlyAbove(objective, other);
    }

    /** The same where only the goal is known. A makespan then counts from 0, which is too lenient if it is a timestamp. */
    public static boolean exceeds(Goal goal, double objective, double other) {
        return of(goal).isClearlyAbove(objective, other);
    }

    /** How much more one risk is than the least, as a share of the least: 0 for the same, and possibly infinite. */
    public static double shareAbove(double risk, double least) {
        return shareAbove(Goal.RISK, risk, least);
    }

    /** The same for the objective of an instance. A makespan counts from the first ready time. */
    public static double shareAbove(Instance instance, double objective, double least) {
        return of(instance).shareBy(objective, least);
    }

    /** The same where only the goal is known, so that a makespan counts from 0. */
    public static double shareAbove(Goal goal, double objective, double least) {
        return of(goal).shareBy(objective, least);
    }
}
