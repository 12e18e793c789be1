package dev.ontime.solver.timefold;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.timefold.log.TimefoldLog;
import java.util.List;
import java.util.Set;

/** The solver {@code timefold-bnb}. Every start of OnTime loads this class, so it names none of Timefold's. */
public final class TimefoldBnbSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public TimefoldBnbSolver() {}

    @Override
    public String name() {
        return "timefold-bnb";
    }

    @Override
    public String description() {
        return "Timefold's annealing, then bnb as a Timefold phase. Proves what bnb can.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TimefoldSolver.CONFIG, MemoryBudget.OPTION);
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
        run.option(TimefoldSolver.CONFIG)
                .ifPresentOrElse(
                        file -> UserConfig.solve(file, instance, run, /* claimsBounds= */ true),
                        () -> Annealing.thenBnb(instance, run));
    }
}
