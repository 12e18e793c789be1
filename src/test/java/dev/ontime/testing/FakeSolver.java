package dev.ontime.testing;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A solver called {@code fake} that does to its run whatever a test says. */
public class FakeSolver implements Solver {
    private final Consumer<Run> script;
    private final List<Option<?>> options;

    public FakeSolver(Consumer<Run> script, Option<?>... options) {
        this.script = script;
        this.options = List.of(options);
    }

    @Override
    public String name() {
        return "fake";
    }

    @Override
    public String description() {
        return "Follows a script.";
    }

    @Override
    public List<Option<?>> options() {
        return options;
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.copyOf(Goal.all());
    }

    @Override
    public void solve(Instance instance, Run run) {
        script.accept(run);
    }
}
