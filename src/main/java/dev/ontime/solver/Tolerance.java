package dev.ontime.solver;

import dev.ontime.model.Instance;
import dev.ontime.model.scale.ObjectiveScale;

/** How far apart two objectives may be and still count as equal. It is what {@link Status#OPTIMAL} allows for rounding. */
public final class Tolerance {

    /** Two objectives are equal if they differ by at most this share of the greater, plus 10⁻¹² for risk and 10⁻⁹ otherwise. */
    public static final double RELATIVE = ObjectiveScale.RELATIVE;

    private Tolerance() {}

    /** Whether one risk is above another by more than a proof tolerates. */
    public static boolean exceeds(double risk, double other) {
        return ObjectiveScale.OF_RISK.isClearlyAbove(risk, other);
    }

    /** Whether one objective of an instance is above another by more than a proof tolerates. A makespan counts from the first ready time. */
    public static boolean exceeds(Instance instance, double objective, double other) {
        return ObjectiveScale.of(instance).isClearlyAbove(objective, other);
    }

    /** How much more one risk is than the least, as a share of the least: 0 for the same, and possibly infinite. */
    public static double shareAbove(double risk, double least) {
        return ObjectiveScale.OF_RISK.shareAbove(risk, least);
    }

    /** The same for the objective of an instance. A makespan counts from the first ready time. */
    public static double shareAbove(Instance instance, double objective, double least) {
        return ObjectiveScale.of(instance).shareAbove(objective, least);
    }
}
