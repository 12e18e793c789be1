package dev.ontime.solver.timefold;

import dev.ontime.model.Evaluation;
import dev.ontime.model.MachinePlan;
import dev.ontime.solver.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** Compares the times at which a user's model and the instance expect the jobs of one plan to end. */
final class JobEnds {
    /** A time may be a timestamp, whose rounding errors are large beside a short load. */
    private static final double ROUNDING = 1e-13;

    private static final MathContext DIGITS = new MathContext(15);

    private JobEnds() {}

    /**
     * A sentence about the first job whose ends differ. On its machine, the jobs after it usually differ only because it does.
     *
     * @param theirEnds by the job's number; empty for a job that is not to be compared
     */
    static Optional<String> disagreement(Evaluation plan, IntFunction<OptionalDouble> theirEnds) {
        for (int index = 0; index < plan.machines().size(); index++) {
            MachinePlan machine = plan.machines().get(index);
            int[] jobs = plan.schedule().sequence(index);
            for (int position = 0; position < jobs.length; position++) {
                double ours = machine.expectedEnd(position);
                double theirs = theirEnds.apply(jobs[position]).orElse(ours);
                // An end that is not a number fails this test too.
                if (!(Math.abs(theirs - ours) <= Tolerance.RELATIVE * machine.mean() + ROUNDING * Math.abs(ours))) {
                    return Optional.of(
                            "The job '"
                                    + machine.jobs().get(position).id() + "', number " + (position + 1)
                                    + " on the machine '" + machine.machine().id() + "', ends at " + text(theirs)
                                    + " in your model but at " + text(ours)
                                    + " in the instance, so nothing is claimed. Give"
                                    + " the instance the same times, setups, ready times and breaks; it cannot make a job wait for anything else.");
                }
            }
        }
        return Optional.empty();
    }

    private static String text(double time) {
        return Double.isFinite(time)
                ? BigDecimal.valueOf(time).round(DIGITS).stripTrailingZeros().toPlainString()
                : Double.toString(time);
    }
}
