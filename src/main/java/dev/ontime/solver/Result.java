package dev.ontime.solver;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.Schedule;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The end of a run: the best schedule, re-scored, and what is proven about it. */
public final class Result {
    private final Instance instance;
    private final String solver;
    private final Progress last;
    private final StopReason stoppedBy;
    private final double secondsToBest;
    private final @Nullable String infeasibility;
    private final Map<String, Number> statistics;
    private final List<MethodSummary> methods;

    Result(
            Instance instance,
            String solver,
            Progress last,
            StopReason stoppedBy,
            double secondsToBest,
            Map<String, Number> statistics,
            List<MethodSummary> methods,
            @Nullable String infeasibility) {
        this.methods = methods;
        this.infeasibility = infeasibility;
        this.instance = instance;
        this.solver = solver;
        this.last = last;
        this.stoppedBy = stoppedBy;
        this.secondsToBest = secondsToBest;
        this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    }

    /** The instance that was solved. */
    public Instance instance() {
        return instance;
    }

    /** The solver's name. */
    public String solver() {
        return solver;
    }

    /** Whether there is a schedule, and whether it is proven best. */
    public Status status() {
        return last.status();
    }

    /** Whether it is proven that no schedule is allowed. The status is then {@link Status#UNKNOWN}. */
    public boolean infeasible() {
        return infeasibility != null;
    }

    /** Why no schedule is allowed, in a sentence; empty unless that is proven. */
    public Optional<String> infeasibility() {
        return Optional.ofNullable(infeasibility);
    }

    /** Why the run ended. */
    public StopReason stoppedBy() {
        return stoppedBy;
    }

    /** The best schedule, scored; empty if the status is {@link Status#UNKNOWN}. */
    public Optional<Evaluation> best() {
        return last.best();
    }

    /** The best schedule's machines; empty without a schedule. */
    public List<MachinePlan> machines() {
        return best().map(Evaluation::machines).orElse(List.of());
    }

    /** The best schedule's chance to meet the due date; 0 without a schedule. */
    public double serviceLevel() {
        return best().map(Evaluation::serviceLevel).orElse(0.0);
    }

    /** ln of the service level; −∞ without a schedule, or if it is certainly late. */
    public double logServiceLevel() {
        return best().map(Evaluation::logServiceLevel).orElse(Double.NEGATIVE_INFINITY);
    }

    /** The best schedule's value under the instance's {@linkplain Instance#goal goal}; infinite without a schedule. */
    public double objective() {
        return best().map(Evaluation::objective).orElse(Double.POSITIVE_INFINITY);
    }

    /** No schedule has a lower objective than this; empty if nothing is proven. It may be infinite. */
    public OptionalDouble objectiveBound() {
        return last.objectiveBound();
    }

    /**
     * No schedule's ln service level is above this; −∞ if none can be on time. It is empty if nothing is proven, or if
     * the goal is not risk.
     */
    public OptionalDouble logBound() {
        return last.logBound();
    }

    /** The share of the schedule's objective that a better one might still save; empty without a bound. */
    public OptionalDouble gap() {
        return last.gap();
    }

    /** The time taken, building the solver's model included. */
    public double seconds() {
        return last.seconds();
    }

    /** When the best schedule was found; 0 without one. */
    public double secondsToBest() {
        return secondsToBest;
    }

    /** Counts such as {@code nodes}. Every solver has {@code work}, in the unit of the work limit. */
    public Map<String, Number> statistics() {
        return statistics;
    }

    /** What each of the solver's methods spent and achieved, in the order in which they first ran. */
    public List<MethodSummary> methods() {
        return methods;
    }

    /**
     * This result's bound beside another schedule of the instance, or with null beside none. The status is
     * {@link Status#OPTIMAL} only if that schedule meets the bound.
     *
     * @throws IllegalArgumentException if the schedule beats the bound
     */
    public Result withSchedule(@Nullable Schedule schedule) {
        Evaluation other = schedule == null ? null : Evaluation.of(instance, schedule);
        ObjectiveScale scale = ObjectiveScale.of(instance);
        if (other != null
                && (infeasible() || scale.isClearlyAbove(objectiveBound().orElse(0), other.objective()))) {
            throw new IllegalArgumentException(
                    "The schedule beats this result's bound, so it is not one of those that were searched.");
        }
        Progress now = new Progress(instance.goal(), scale, seconds(), other, objectiveBound());
        boolean isProven = infeasible() || now.status() == Status.OPTIMAL;
        boolean isClosed = stoppedBy == StopReason.PROOF
                || (stoppedBy == StopReason.GAP && now.gap().orElse(1) > gap().orElse(0) + Tolerance.RELATIVE);
        return new Result(
                instance,
                solver,
                now,
                isProven ? StopReason.PROOF : isClosed ? StopReason.FINISHED : stoppedBy,
                other == null ? 0 : secondsToBest,
                statistics,
                methods,
                infeasibility);
    }

    @Override
    public String toString() {
        return status() + ": " + best().map(Evaluation::toString).orElse("no schedule");
    }
}
