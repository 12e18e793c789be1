package dev.ontime.engine.methods;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.proof.ExactPaths;
import org.jspecify.annotations.Nullable;

/** Column generation on real paths, then enumeration and exact cover ({@link ExactPaths}), for the goals with a due date for each job. */
final class LabellingMethod implements Method {

    /** Longer machines than this have too many labels. */
    private static final int MOST_JOBS_PER_MACHINE = 32;

    /** Where branching can finish a proof too, this method gets only a share of the run. */
    private static final double SHARE_BEFORE_BRANCHING = 0.03;

    private final Search search;
    private WorkBudget budget;
    private @Nullable ExactPaths paths;

    LabellingMethod(Search search) {
        this.search = search;
        budget = search.budget();
    }

    @Override
    public Fit fit() {
        Problem problem = search.problem();
        if (problem.jobs() > Columns.MOST_ROWS) {
            return Fit.impossible("there are more than " + Columns.MOST_ROWS + " jobs");
        }
        return problem.jobs() <= MOST_JOBS_PER_MACHINE * problem.machines()
                ? Fit.suits("the machines are short enough to price their real paths")
                : Fit.unpromising("the machines have more than " + MOST_JOBS_PER_MACHINE + " jobs each");
    }

    @Override
    public Sharing sharing() {
        boolean isExact = search.method(RelaxationMethod.class)
                .master()
                .filter(master -> master.relaxation().isExact())
                .isPresent();
        if (isExact && search.isChosen(BranchingMethod.class)) {
            budget = budget.atMost((long) (SHARE_BEFORE_BRANCHING * budget.budget()));
        }
        return JobAnnealingMethod.beside(Sharing.Threads.ONE, search);
    }

    @Override
    public Outcome step(Turn turn) {
        if (paths == null) {
            paths = search.method(RelaxationMethod.class)
                    .master()
                    .map(master -> new ExactPaths(
                            master,
                            search.jobCosts(),
                            search.incumbent(),
                            search.problem().bestOf(search.run()),
                            search.memory() * 2 / 3))
                    .orElse(null);
        }
        if (paths == null) {
            return Outcome.DONE;
        }
        WorkBudget own = budget.atMost(Long.MAX_VALUE);
        boolean goesOn = paths.improve(own, turn.threads()) && !budget.isUsedUp();
        search.incumbent().claim(paths.bound());
        return goesOn ? Outcome.more(own.spent()) : Outcome.DONE;
    }
}
