package dev.ontime.solver.search;

import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Workers;

/** The solver {@code search}: one annealer a thread, each restarting from the best that any has found. */
public final class SearchSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public SearchSolver() {}

    @Override
    public String name() {
        return "search";
    }

    @Override
    public String description() {
        return "Simulated annealing. Good schedules at any size, but no bound. Work is counted in moves.";
    }

    @Override
    public void solve(Instance instance, Run run) {
        Problem problem = new Problem(instance);
        Construction.offerFirstSchedules(problem, run);
        if (problem.jobs() > 1) {
            long seed = run.settings().seed();
            Workers.run(
                    run,
                    run.settings().threads(),
                    worker -> new Annealer(problem, run, seed + ((long) worker << 32)).annealUntil(1));
        }
    }
}
