package dev.ontime.solver;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a solver has found and claimed so far. This is the guard against false claims: no progress and no result can be
 * made from a bound that the best schedule contradicts. The {@link Run} changes it only while holding its own lock.
 */
final class Findings {

    final Map<String, Number> statistics = new LinkedHashMap<>();
    private final Instance instance;
    private final String solver;
    private final ObjectiveScale scale;
    private volatile @Nullable Evaluation best;
    private volatile OptionalDouble bound = OptionalDouble.empty();
    private double secondsToBest;
    private @Nullable String infeasibility;

    Findings(Instance instance, String solver) {
        this.instance = instance;
        this.solver = solver;
        scale = ObjectiveScale.of(instance);
    }

    @Nullable
    Evaluation best() {
        return best;
    }

    OptionalDouble bound() {
        return bound;
    }

    /** A schedule with the same objective, such as a tidier one, does not move the time at which the best was found. */
    void setBest(@Nullable Evaluation schedule, double seconds) {
        Evaluation before = best;
        boolean isTie = schedule != null && before != null && schedule.objective() == before.objective();
        secondsToBest = schedule == null ? 0 : isTie ? secondsToBest : seconds;
        best = schedule;
    }

    /** Returns whether the bound is higher than before. */
    boolean raiseBound(double objective) {
        if (Double.isNaN(objective)) {
            throw new IllegalStateException("The solver " + solver + " gave a bound that is not a number.");
        }
        double claimed = Math.max(0, objective);
        boolean isHigher = bound.isEmpty() || claimed > bound.getAsDouble();
        if (isHigher) {
            bound = OptionalDouble.of(claimed);
        }
        return isHigher;
    }

    void setInfeasible(String cause) {
        infeasibility = cause;
        bound = OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    Progress progress(double seconds) {
        Evaluation known = best;
        if (known != null && infeasibility != null) {
            throw new IllegalStateException(
                    "The solver " + solver + " claimed that no schedule is allowed, but one is.");
        }
        if (known != null && scale.isClearlyAbove(bound.orElse(0), known.objective())) {
            throw new IllegalStateException("The solver " + solver + " claimed a " + instance.goal() + " of at least "
                    + bound.getAsDouble() + ", but a schedule has " + known.objective() + ".");
        }
        return new Progress(instance.goal(), scale, seconds, known, bound);
    }

    Result result(double seconds, StopReason unlessProven, List<MethodSummary> methods) {
        Progress last = progress(seconds);
        boolean isProven = last.status() == Status.OPTIMAL || infeasibility != null;
        return new Result(
                instance,
                solver,
                last,
                isProven ? StopReason.PROOF : unlessProven,
                secondsToBest,
                statistics,
                methods,
                infeasibility);
    }
}
