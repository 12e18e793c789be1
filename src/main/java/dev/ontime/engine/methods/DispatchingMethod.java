package dev.ontime.engine.methods;

import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.local.Dispatching;

/** First schedules for the goals with a due date for each job, from the rules of {@link Dispatching}. */
final class DispatchingMethod implements Method {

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
        Dispatching.offerByRules(search.problem(), search.jobCosts(), search.run(), search.budget());
        return Outcome.DONE;
    }
}
