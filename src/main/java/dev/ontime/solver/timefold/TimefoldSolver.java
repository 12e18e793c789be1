package dev.ontime.solver.timefold;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.timefold.log.TimefoldLog;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The solver {@code timefold}. Every start of OnTime loads this class, so it names none of Timefold's. */
public final class TimefoldSolver implements Solver {
    static final Option<Optional<Path>> CONFIG =
            Option.file("solverConfig", "Your own Timefold solverConfig.xml, in place of the built-in phases.");

    /** For {@link java.util.ServiceLoader}. */
    public TimefoldSolver() {}

    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String description() {
        return "Timefold's simulated annealing, tuned, or your own solverConfig.xml. No bound.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CONFIG);
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.of(Goal.RISK, Goal.MAKESPAN, Goal.TARDINESS, Goal.TARDY_JOBS);
    }

    @Override
    public void solve(Instance instance, Run run) {
        TimefoldLog.install();
        run.option(CONFIG)
                .ifPresentOrElse(
                        file -> UserConfig.solve(file, instance, run, /* claimsBounds= */ false),
                        () -> Annealing.alone(instance, run));
    }
}
