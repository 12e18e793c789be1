package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.function.Consumer;

/**
 * Gives a phase the run in which {@code bnb} searches. Timefold creates the phase and hides it, so this is the only way for a
 * {@link Session} to nest that run in its own.
 */
interface PhaseHost {
    /** For a phase in the user's own Timefold solver, where there is no outer run. */
    PhaseHost NONE = (instance, pins, settings, search) -> Solvers.run(instance, settings, search);

    /** Runs the search, which finds and bounds only the schedules that keep the pins. */
    Result solve(Instance instance, Pins pins, Settings settings, Consumer<Run> search);
}
