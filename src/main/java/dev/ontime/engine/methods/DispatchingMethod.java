package dev.ontime.engine.methods;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.local.DueDateRule;
import dev.ontime.solver.Run;

/** First schedules for the goals with a due date for each job, from the rules of {@link DueDateRule}. */
final class DispatchingMethod implements Method {

    private static final double[] SLACK_SCALES = {2, 0.5, 8};
    private static final double[] SETUP_SCALES = {0.1, 0.03, 0.4};
    private static final double MOST_SHARE = 0.1;

    private final Search search;

    DispatchingMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        return Fit.suits("builds the first schedules by due date and by apparent cost");
    }

    @Override
    public boolean runsAfterStop() {
        return true;
    }

    @Override
    public Outcome step(Turn turn) {
        Problem problem = search.problem();
        Run run = search.run();
        DueDateRule.earliestDueDate(problem).ifPresent(run::offer);
        boolean setupsMatter = problem.hasSetups() || problem.types().size() > 1;
        for (double slack : SLACK_SCALES) {
            for (int setup = 0; setup < (setupsMatter ? SETUP_SCALES.length : 1); setup++) {
                if (!run.shouldStop() && run.shareSpent() < MOST_SHARE) {
                    DueDateRule.apparentCost(problem, search.jobCosts(), slack, SETUP_SCALES[setup], search.budget())
                            .ifPresent(run::offer);
                }
            }
        }
        return Outcome.DONE;
    }
}
