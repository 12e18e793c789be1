package dev.ontime.solver.search;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.methods.Methods;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.List;
import java.util.Set;

/** The solver {@code search}, which uses those of the engine's {@link Methods} that claim no bound. */
public final class SearchSolver implements Solver {
    private static final Option<Boolean> REGROUP = Option.flag(
            "regroup", true, "After annealing, run a large neighbourhood search on a few machines at a time.");

    /** For {@link java.util.ServiceLoader}. */
    public SearchSolver() {}

    @Override
    public String name() {
        return "search";
    }

    @Override
    public String description() {
        return "Local search: annealing, then regrouping a few machines at a time. Any size, but no bound.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(REGROUP, MemoryBudget.OPTION);
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Methods.goals();
    }

    @Override
    public void solve(Instance instance, Run run) {
        boolean regroups = run.option(REGROUP);
        Methods.solve(
                instance,
                run,
                all -> all.filter(entry -> entry.role() != Role.BOUND
                        && entry.role() != Role.PROOF
                        && (regroups || !entry.name().equals("lns"))));
    }
}
