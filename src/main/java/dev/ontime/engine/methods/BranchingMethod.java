package dev.ontime.engine.methods;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.proof.EndTimeTree;
import java.util.Optional;

/** Branch and price on the jobs' ends ({@link EndTimeTree}), for certain times. A step solves one node, and every thread takes steps. */
final class BranchingMethod implements Method {

    private final Search search;
    private Optional<EndTimeTree> tree = Optional.empty();

    BranchingMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        if (search.problem().jobs() > Columns.MOST_ROWS) {
            return Fit.impossible("there are more than " + Columns.MOST_ROWS + " jobs");
        }
        return search.problem().isCertain()
                ? Fit.suits(
                        "times are certain; it runs if they are also multiples of a unit that the relaxation can use")
                : Fit.impossible("times are uncertain");
    }

    @Override
    public Sharing sharing() {
        tree = search.method(RelaxationMethod.class)
                .master()
                .filter(master -> master.relaxation().isExact())
                .map(master -> new EndTimeTree(master, search.jobCosts(), search.incumbent(), search.memory() / 2));
        return JobAnnealingMethod.beside(Sharing.Threads.EACH, search);
    }

    @Override
    public Outcome step(Turn turn) {
        if (tree.isEmpty() || tree.get().isExhausted()) {
            tree.ifPresent(EndTimeTree::claimBound);
            return Outcome.DONE;
        }
        WorkBudget own = search.budget().atMost(Long.MAX_VALUE);
        return tree.get().solveNextNode(own) ? Outcome.more(own.spent()) : Outcome.WAITING;
    }
}
