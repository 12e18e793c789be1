package dev.ontime.solver;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import java.util.List;
import java.util.Set;

/**
 * A way to find schedules. Implementations are found through {@link java.util.ServiceLoader}, so they need a public
 * constructor without arguments and a line in {@code META-INF/services/dev.ontime.solver.Solver}.
 *
 * <p>A solver does not build its own result. It hands schedules and bounds to the {@link Run}, which re-scores them
 * and works out the status.
 */
public interface Solver {
    /** The name that selects this solver, such as {@code bnb}. */
    String name();

    /** One line on what the solver does and what it can prove. */
    String description();

    /** The solver's own options. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * What this solver can take beyond identical machines and independent normal times. It is refused any instance that
     * uses something else, so it can never prove a thing about a model that it does not know. Skew and a pace are
     * not asked for under {@link Goal#MAKESPAN}, which they do not affect.
     */
    default Set<Feature> supportedFeatures() {
        return Set.of();
    }

    /** What this solver can minimise. It is refused an instance with any other goal. */
    default Set<Goal> supportedGoals() {
        return Set.of(Goal.RISK);
    }

    /**
     * Searches until there is nothing left to do, or {@link Run#shouldStop()} says so. No thread that this starts may
     * outlive it.
     *
     * @throws dev.ontime.model.InvalidInputException if this solver cannot take the instance, or cannot run here
     */
    void solve(Instance instance, Run run);
}
