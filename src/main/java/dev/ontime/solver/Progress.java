package dev.ontime.solver;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a run knows at one moment: its best schedule and its best bound. */
public final class Progress {

    private final Goal goal;
    private final ObjectiveScale scale;
    private final double seconds;
    private final @Nullable Evaluation best;
    private final OptionalDouble bound;

    /** Rounding may leave the bound slightly above the schedule's objective, in which case it is lowered to meet it. */
    Progress(Goal goal, ObjectiveScale scale, double seconds, @Nullable Evaluation best, OptionalDouble bound) {
        this.goal = goal;
        this.scale = scale;
        this.seconds = seconds;
        this.best = best;
        this.bound = best == null || bound.isEmpty()
                ? bound
                : OptionalDouble.of(Math.min(bound.getAsDouble(), best.objective()));
    }

    /** The time since the run began. */
    public double seconds() {
        return seconds;
    }

    /** The best schedule so far, scored. */
    public Optional<Evaluation> best() {
        return Optional.ofNullable(best);
    }

    /** No schedule has a lower objective than this; empty if nothing is proven. It may be infinite. */
    public OptionalDouble objectiveBound() {
        return bound;
    }

    /**
     * No schedule's ln service level is above this; −∞ if none can be on time. It is empty if nothing is proven, or if
     * the goal is not risk.
     */
    public OptionalDouble logBound() {
        return goal == Goal.RISK && bound.isPresent()
                ? OptionalDouble.of(0 - bound.getAsDouble())
                : OptionalDouble.empty();
    }

    /** The share of the best schedule's objective that a better one might still save: from 0 to 1. A makespan counts from the first ready time. */
    public OptionalDouble gap() {
        if (best == null || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double objective = best.objective();
        double least = bound.getAsDouble();
        return OptionalDouble.of(
                least >= objective
                        ? 0
                        : Double.isInfinite(objective)
                                ? 1
                                : Math.min(1, (objective - least) / scale.sizeOf(objective)));
    }

    /** The status that a result would have now. */
    public Status status() {
        if (best == null) {
            return Status.UNKNOWN;
        }
        return bound.isPresent() && !scale.isClearlyAbove(best.objective(), bound.getAsDouble())
                ? Status.OPTIMAL
                : Status.FEASIBLE;
    }
}
