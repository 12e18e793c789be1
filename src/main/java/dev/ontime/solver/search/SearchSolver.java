package dev.ontime.solver.search;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.search.ScheduleSearch;
import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.List;
import java.util.Set;

/** The solver {@code search}: a first schedule, then {@link ScheduleSearch} until the limit. */
public final class SearchSolver implements Solver {
    private static final Option<Boolean> REGROUP = Option.flag(
            "regroup", true, "After annealing, split the jobs of a few machines at a time anew, guided by prices.");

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
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE);
    }

    @Override
    public void solve(Instance instance, Run run) {
        ScheduleSearch.solve(new Problem(instance), run, run.option(REGROUP) ? MemoryBudget.bytes(run) : 0);
    }
}
