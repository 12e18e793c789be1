package dev.ontime;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;

/**
 * Finds the schedule most likely to meet a due date. Every method prints nothing, may be called from several threads at
 * once, and refuses bad input with a {@link dev.ontime.model.InvalidInputException}.
 */
public final class OnTime {
    private OnTime() {}

    /** Solves with the exact solver, for up to 10 seconds on all cores. */
    public static Result solve(Instance instance) {
        return solve(instance, Settings.defaults());
    }

    /** Solves with the solver and limits that the settings give. */
    public static Result solve(Instance instance, Settings settings) {
        return Solvers.solve(instance, settings);
    }

    /** Scores a given schedule. */
    public static Evaluation evaluate(Instance instance, Schedule schedule) {
        return Evaluation.of(instance, schedule);
    }
}
