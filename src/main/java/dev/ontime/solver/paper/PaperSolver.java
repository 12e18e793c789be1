package dev.ontime.solver.paper;

import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.internal.MemoryBudget;
import dev.ontime.solver.internal.Problem;
import java.util.List;

/** The solver {@code bnb-paper}: the paper's heuristic for a first schedule, then its best-first search. */
public final class PaperSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public PaperSolver() {}

    @Override
    public String name() {
        return "bnb-paper";
    }

    @Override
    public String description() {
        return "Liu and Zhang's branch and bound, with its rules corrected. Exact; a baseline for research.";
    }

    @Override
    public List<Option<?>> options() {
        return Rules.OPTIONS;
    }

    @Override
    public void solve(Instance instance, Run run) {
        solve(new Problem(instance), run, new Allowance(MemoryBudget.bytes(run)));
    }

    static void solve(Problem problem, Run run, Allowance memory) {
        GreedyHeuristic.offer(problem, run);
        new Search(problem, Rules.chosenIn(run, problem, memory), run, memory).solve();
    }
}
