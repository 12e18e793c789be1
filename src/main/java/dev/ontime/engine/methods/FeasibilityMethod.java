package dev.ontime.engine.methods;

import dev.ontime.engine.feasibility.Feasibility;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import org.jspecify.annotations.Nullable;

/** Where the greedy rules found no schedule, searches until it has one or has proven that none is allowed. */
final class FeasibilityMethod implements Method {

    private final Search search;
    private @Nullable Feasibility feasibility;

    FeasibilityMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        return search.problem().isUnrestricted()
                ? Fit.unpromising("every order of the jobs is allowed")
                : Fit.suits("searches for an allowed schedule if the greedy rules find none");
    }

    @Override
    public boolean runsAfterStop() {
        return true;
    }

    @Override
    public Outcome step(Turn turn) {
        if (search.run().best().isPresent()) {
            return Outcome.DONE;
        }
        if (feasibility == null) {
            feasibility = new Feasibility(search.problem(), search.run());
        }
        return feasibility.tryToDecide() ? Outcome.DONE : Outcome.more(0);
    }
}
