package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.local.Construction;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.solver.Run;
import java.util.List;

/** First schedules from the rules of {@link DueDateRule}. The baselines start from the same ones as {@code bnb}. */
public final class Dispatching {

    private static final double[] SLACK_SCALES = {2, 0.5, 8};
    private static final double[] SETUP_SCALES = {0.1, 0.03, 0.4};
    private static final double MOST_SHARE = 0.1;

    private Dispatching() {}

    /** Offers the first schedules for any goal. There is at least one, unless forbidden steps make it hard to find. */
    public static void offerFirstSchedules(Problem problem, Run run) {
        if (run.goal().isByJob()) {
            offerByRules(problem, JobCosts.of(problem), run, new WorkBudget(run));
        }
        if (!run.goal().isByJob() || run.best().isEmpty()) {
            Construction.offerFirstSchedules(problem, run);
        }
    }

    /** Tries the earliest due date whatever the limits, and then the apparent cost on several scales. */
    public static void offerByRules(Problem problem, List<JobCosts> costs, Run run, WorkBudget budget) {
        DueDateRule.earliestDueDate(problem).ifPresent(run::offer);
        boolean setupsMatter = problem.hasSetups() || problem.types().size() > 1;
        for (double slack : SLACK_SCALES) {
            for (int setup = 0; setup < (setupsMatter ? SETUP_SCALES.length : 1); setup++) {
                if (!run.shouldStop() && run.shareSpent() < MOST_SHARE) {
                    DueDateRule.apparentCost(problem, costs, slack, SETUP_SCALES[setup], budget)
                            .ifPresent(run::offer);
                }
            }
        }
    }
}
