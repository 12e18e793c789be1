package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What can be promised at a service level: the earliest due date, or the fewest machines. The settings' limits cover the
 * whole question. Any solver will do, but most answers can only be proven by one that gives bounds.
 *
 * <p>A quote asks its own question, so the instance's goal is ignored. It has one date for all jobs, and refuses an instance whose
 * jobs have due dates of their own. The solver must support the goal of risk or, if no time
 * varies, that of the makespan. If the heap runs out, the quote ends with what it has and {@link StopReason#MEMORY_LIMIT}.
 */
public final class Quote {
    /** What a quote asks for. */
    public enum Question {
        /** The earliest due date. */
        DUE_DATE,
        /** The fewest machines. */
        MACHINES
    }

    /**
     * What the search for a date knew at one time.
     *
     * @param dueDate the earliest date that it could promise
     * @param dueDateBound no earlier date can reach the level
     */
    public record Step(double seconds, double dueDate, double dueDateBound) {}

    private final Question question;
    private final List<Step> steps;
    private final double target;
    private final String solver;
    private final Answer answer;
    private final StopReason stoppedBy;
    private final double seconds;
    private final Map<String, Number> statistics;
    private final List<MethodSummary> methods;

    private Quote(Question question, double target, Attempts attempts, Answer answer) {
        this.question = question;
        this.target = target;
        this.answer = answer;
        solver = attempts.solver();
        stoppedBy = answer.proven() ? StopReason.PROOF : attempts.stopReason();
        seconds = attempts.seconds();
        statistics = attempts.statistics();
        methods = attempts.methods();
        steps = attempts.steps();
    }

    /**
     * The earliest due date that some schedule meets with this chance. Without variance, that is the least makespan. The
     * instance's own due date is ignored. Where shifts end, the level may be out of reach at every date.
     *
     * @param serviceLevel above 0 and below 1; or 1 if no job has variance
     */
    public static Quote earliestDueDate(Instance instance, double serviceLevel, Settings settings) {
        Attempts attempts = new Attempts(settings);
        Answer answer = EarliestDate.find(instance, new Target(instance, serviceLevel), attempts);
        return new Quote(Question.DUE_DATE, serviceLevel, attempts, answer);
    }

    /**
     * The fewest machines on which some schedule meets the due date with this chance. The instance's own number of
     * machines is ignored, unless they are listed: the answer is then the shortest front part of the list.
     *
     * @param serviceLevel above 0 and below 1; or 1 if no job has variance
     * @throws dev.ontime.model.InvalidInputException if the instance has no due date
     */
    public static Quote fewestMachines(Instance instance, double serviceLevel, Settings settings) {
        Attempts attempts = new Attempts(settings);
        Answer answer = new FewestMachines(instance, new Target(instance, serviceLevel), attempts).find();
        return new Quote(Question.MACHINES, serviceLevel, attempts, answer);
    }

    /**
     * The earliest due date that a given schedule meets with this chance; empty if its shifts end too soon for that. Its own due date is
     * ignored.
     *
     * @param serviceLevel above 0 and below 1; or 1 if no job has variance
     */
    public static OptionalDouble dueDateOf(Evaluation schedule, double serviceLevel) {
        Target target = new Target(schedule.instance(), serviceLevel);
        return target.isEverMetBy(schedule) ? OptionalDouble.of(target.dateFor(schedule)) : OptionalDouble.empty();
    }

    /** What was asked for. */
    public Question question() {
        return question;
    }

    /** The service level that was asked for. */
    public double targetServiceLevel() {
        return target;
    }

    /** The solver's name. */
    public String solver() {
        return solver;
    }

    /** The instance with the quoted due date or number of machines. Its goal is risk. */
    public Instance instance() {
        return answer.instance();
    }

    /** The schedule that keeps the promise or, if none does, the one that comes nearest; empty without any. */
    public Optional<Evaluation> best() {
        return answer.best();
    }

    /** Whether the schedule has the service level that was asked for. */
    public boolean reached() {
        return answer.reached();
    }

    /**
     * Whether it is proven that no earlier date, or no smaller number of machines, reaches the level. If the level was not
     * {@linkplain #reached reached}, whether it is proven that it cannot be. Dates that differ by less than 10⁻⁷ of a machine's
     * load may count as equal.
     */
    public boolean proven() {
        return answer.proven();
    }

    /**
     * No earlier date can reach the level. It is the quoted date if that is proven, and infinite if it is proven that no date
     * can. Empty if the question was the number of machines.
     */
    public OptionalDouble dueDateBound() {
        return answer.dueDateBound();
    }

    /** Why no schedule is allowed, in a sentence; empty unless that is proven. */
    public Optional<String> infeasibility() {
        return answer.solved().flatMap(Result::infeasibility);
    }

    /** {@link Status#OPTIMAL} only if the quote is reached and proven, and its schedule is proven best too. */
    public Status status() {
        if (best().isEmpty()) {
            return Status.UNKNOWN;
        }
        return reached() && proven() && answer.solved().map(Result::status).orElse(Status.UNKNOWN) == Status.OPTIMAL
                ? Status.OPTIMAL
                : Status.FEASIBLE;
    }

    /** No schedule of {@link #instance()} has a higher ln service level; empty if nothing is proven. */
    public OptionalDouble logBound() {
        return answer.solved().map(Result::logBound).orElse(OptionalDouble.empty());
    }

    /** The share of the schedule's risk that a better one might still save; empty without a bound. */
    public OptionalDouble gap() {
        return answer.solved().map(Result::gap).orElse(OptionalDouble.empty());
    }

    /** Why the search ended. */
    public StopReason stoppedBy() {
        return stoppedBy;
    }

    /** The time that the whole question took. */
    public double seconds() {
        return seconds;
    }

    /** How the date and its lower bound changed over time. Empty if the level was not reached, or the question was the number of machines. */
    public List<Step> steps() {
        return steps;
    }

    /** The number of {@code solves}, and their {@code work}. */
    public Map<String, Number> statistics() {
        return statistics;
    }

    /** What each of the solver's methods spent and achieved, summed over all solves, in the order in which they first ran. */
    public List<MethodSummary> methods() {
        return methods;
    }
}
