package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.tidy.Tidying;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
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
        solve(new Problem(instance).onlyType(), run, new MemoryAllowance(MemoryBudget.bytes(run)));
        Tidying.breakTies(run);
    }

    static void solve(MachineType type, Run run, MemoryAllowance memory) {
        GreedyHeuristic.offer(type, run);
        new Search(type, Rules.chosenIn(run, type, memory), run, memory).solve();
    }
}
