package dev.ontime.engine.methods;

import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.families.bound.FamilyTree;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price on which families the machines visit ({@link FamilyTree}). A step solves one node, and every thread takes
 * steps. If a tree runs out of nodes only because it had to leave out cells, the method starts a new one with more cells.
 */
final class FamilyMethod implements Method {

    private static final int FIRST_CELLS = 150_000;
    private static final int CELL_GROWTH = 6;
    private static final int BYTES_PER_CELL = 100;

    /** A thread that waits for a node anneals for this long, so that it is back soon after there is one. */
    private static final long WAITING_WORK_PER_JOB = 8000;

    private static final double HEURISTICS_RATIO = 0.5;

    // The tree stops a little short of a proof. Where column generation could finish one, the tree gets only a share of
    // the run.
    private static final int OFTEN_PROVEN_BY_COLUMNS = 70;
    private static final double SHARE_BEFORE_COLUMNS = 0.15;

    private final Search search;
    private WorkBudget budget;
    private long cells = FIRST_CELLS / CELL_GROWTH;

    /** Null while the first thread makes the tables of a new tree. */
    private volatile @Nullable FamilyTree tree;

    FamilyMethod(Search search) {
        this.search = search;
        budget = search.budget();
    }

    private Optional<Families> families() {
        return search.method(BatchMethod.class).families();
    }

    private long memory() {
        return FamilyTree.spareMemory(
                families().orElseThrow(), search.memory(), search.budget().budget(), search.threads());
    }

    @Override
    public Fit fit() {
        Fit asBatches = search.method(BatchMethod.class).fit();
        if (asBatches.verdict() == Fit.Verdict.IMPOSSIBLE) {
            return asBatches;
        }
        return memory() == 0 ? Fit.impossible("tables for all sets of families do not fit the limits") : asBatches;
    }

    @Override
    public Sharing sharing() {
        if (search.isChosen(ColumnMethod.class) && search.problem().jobs() <= OFTEN_PROVEN_BY_COLUMNS) {
            budget = budget.atMost((long) (SHARE_BEFORE_COLUMNS * budget.budget()));
        }
        return new Sharing(
                Sharing.Threads.EACH,
                HEURISTICS_RATIO,
                WAITING_WORK_PER_JOB * search.problem().jobs());
    }

    @Override
    public Outcome step(Turn turn) {
        if (!search.hasScale() || budget.isUsedUp()) {
            return Outcome.DONE;
        }
        WorkBudget own = budget.atMost(Long.MAX_VALUE);
        Optional<Outcome> outcome = solveNextNode(turn.firstThread(), own);
        if (outcome.isPresent() || turn.firstThread() > 0) {
            return outcome.orElse(Outcome.WAITING);
        }
        return isWorthANewTree() && start(own) ? Outcome.more(own.spent()) : Outcome.DONE;
    }

    /** Empty if there is no tree that can give more. */
    private Optional<Outcome> solveNextNode(int thread, WorkBudget own) {
        return Optional.ofNullable(tree)
                .filter(current -> !current.isExhausted())
                .map(current -> current.solveNextNode(thread, own) ? Outcome.more(own.spent()) : Outcome.WAITING);
    }

    private boolean isWorthANewTree() {
        FamilyTree last = tree;
        return last == null || (last.isLimitedByCells() && cells < mostCells());
    }

    private long mostCells() {
        return Math.min(Integer.MAX_VALUE, memory() / 4 / BYTES_PER_CELL);
    }

    private boolean start(WorkBudget own) {
        Run run = search.run();
        cells = Math.min(CELL_GROWTH * cells, mostCells());
        // The old tree's memory is needed for the new one.
        tree = null;
        tree = FamilyTree.start(
                        families().orElseThrow(),
                        run.bestRisk(),
                        memory(),
                        (int) cells,
                        own,
                        bound -> Proofs.claim(run, bound))
                .orElse(null);
        return tree != null;
    }
}
