package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.MachinePlan;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import dev.ontime.solver.Tolerance;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** The service level that a quote asks for, and the tests of schedules and bounds against it. */
final class Target {
    private final double level;
    private final double risk;

    Target(Instance instance, double level) {
        if (instance.hasJobDueDates()) {
            throw new InvalidInputException(
                    "The jobs of '" + instance.name() + "' have due dates of their own, but a quote"
                            + " has one date for all jobs; use solve to plan for those dates, or remove them to get a quote.");
        }
        boolean isCertain = instance.isCertain();
        if (!(level > 0 && (level < 1 || (level == 1 && isCertain)))) {
            throw new InvalidInputException("The service level is " + level + "; "
                    + (level == 1
                            ? "no date is certain while times vary, so use less, such as 0.999."
                            : "use a chance between 0 and 1, such as 0.95."));
        }
        this.level = level;
        risk = 0 - StrictMath.log(level);
    }

    /** The level as a risk: the most that a schedule may have. */
    double risk() {
        return risk;
    }

    /** A risk so far above the level's that a proof can tell the two apart. */
    double clearlyMissedRisk() {
        return risk + 3 * (Tolerance.RELATIVE * risk + 1e-12);
    }

    /** Whether the level's risk is much greater than the rounding that a proof allows. It is not for levels above about 1 − 10⁻¹⁰. */
    boolean isAboveRounding() {
        return risk == 0 || Tolerance.exceeds(risk, 0.99 * risk);
    }

    /** Whether a schedule reaches the level at some date. Only the end of a shift can prevent that. */
    boolean isEverMetBy(Evaluation schedule) {
        return isMetBy(schedule.riskAt(Double.POSITIVE_INFINITY));
    }

    /** Users see both the risk and the chance, and rounding could leave either just short of the level, so both are checked. */
    private boolean isMetBy(double someRisk) {
        return someRisk <= risk && StrictMath.exp(-someRisk) >= level;
    }

    boolean isMetBy(Result result) {
        return isMetBy(0 - result.logServiceLevel());
    }

    /** Whether a run has shown that no schedule reaches the level, within the tolerance of a proof. */
    boolean isRuledOutBy(Result result) {
        return !isMetBy(result) && (result.status() == Status.OPTIMAL || isRuledOutBy(result.logBound()));
    }

    private boolean isRuledOutBy(OptionalDouble logBound) {
        return 0 - logBound.orElse(0) > risk;
    }

    /** Whether a run has either reached the level or proven that no schedule does. */
    boolean isDecidedBy(Progress progress) {
        return progress.best().filter(best -> isMetBy(best.risk())).isPresent() || isRuledOutBy(progress.logBound());
    }

    /** Whether a schedule's chance is above the level by more than rounding. Nothing is above a level of 1, so meeting that counts. */
    boolean isExceededBy(Evaluation schedule) {
        return risk == 0 || Tolerance.exceeds(risk, schedule.risk());
    }

    /** The first date at which a schedule reaches the level. It must do so at some date. */
    double dateFor(Evaluation schedule) {
        double lastCertainFinish = schedule.machines().stream()
                .filter(machine -> machine.variance() == 0)
                .mapToDouble(MachinePlan::expectedFinish)
                .max()
                .orElse(0);
        DoublePredicate suffices = date -> isMetBy(schedule.riskAt(date));
        if (lastCertainFinish > Limits.MAX_TIME || !suffices.test(Limits.MAX_TIME)) {
            throw new InvalidInputException(
                    "The due date would be past the limit of " + Limits.MAX_TIME + "; use a larger time unit.");
        }
        return firstDate(lastCertainFinish, suffices);
    }

    /** The last date at which a schedule has more than this risk; negative if there is none. */
    static double lastDateWithRiskAbove(double risk, Evaluation schedule) {
        return Math.nextDown(firstDate(0, date -> schedule.riskAt(date) <= risk));
    }

    /**
     * Bisects to the last bit, which a root finder with a tolerance would not, so that the date is both valid and the earliest.
     * Doubles that are not negative are in the same order as their bit patterns, so this bisects the patterns.
     */
    private static double firstDate(double earliest, DoublePredicate suffices) {
        long tooEarly = Double.doubleToLongBits(earliest) - 1;
        long enough = Double.doubleToLongBits(Limits.MAX_TIME);
        while (enough - tooEarly > 1) {
            long middle = tooEarly + (enough - tooEarly) / 2;
            if (suffices.test(Double.longBitsToDouble(middle))) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return Double.longBitsToDouble(enough);
    }
}
