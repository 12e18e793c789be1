package dev.ontime.solver.bnb;

import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.internal.MemoryBudget;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Proofs;
import dev.ontime.solver.internal.Workers;
import dev.ontime.solver.search.Annealer;
import dev.ontime.solver.search.Construction;
import java.util.List;

/** The solver {@code bnb}: an incumbent from local search, then the exact method that suits the instance. */
public final class BnbSolver implements Solver {
    private static final int FIRST_MOVES_PER_JOB_PAIR = 50;

    /** For {@link java.util.ServiceLoader}. */
    public BnbSolver() {}

    @Override
    public String name() {
        return "bnb";
    }

    @Override
    public String description() {
        return "Exact branch and bound. Proves the best schedule, or gives a good one and a bound at the limit.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MemoryBudget.OPTION);
    }

    @Override
    public void solve(Instance instance, Run run) {
        Problem problem = new Problem(instance);
        long seed = run.settings().seed();
        Construction.offerFirstSchedules(problem, run);
        double pooled = new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines());
        if (problem.jobs() > 1) {
            long moves = (long) FIRST_MOVES_PER_JOB_PAIR * problem.jobs() * Math.min(problem.jobs(), 100);
            new Annealer(problem, run, seed).anneal(moves, 0.05);
        }
        // Claimed only now, since it may end the run, and even a certain or hopeless case deserves a tidy schedule.
        Proofs.claim(run, pooled);
        if (run.shouldStop()) {
            return;
        }
        if (problem.jobs() <= SubsetMethod.MOST_JOBS
                && SubsetMethod.bytesNeeded(problem.jobs()) <= MemoryBudget.bytes(run)) {
            SubsetMethod.solve(problem, run);
        } else {
            Workers.run(
                    run,
                    run.settings().threads(),
                    worker -> new Annealer(problem, run, seed + 1 + ((long) worker << 32)).annealUntil(1));
        }
    }
}
