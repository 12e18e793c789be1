package dev.ontime.engine.methods;

import dev.ontime.engine.bounds.flow.FlowAscent;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;

/** The bound from flows through bands ({@link FlowAscent}), for instances that are too large for any proof. */
final class FlowMethod implements Method {

    private static final double MEMORY_SHARE = 0.5;

    private final Search search;

    FlowMethod(Search search) {
        this.search = search;
    }

    private long memory() {
        return (long) (MEMORY_SHARE * search.memory());
    }

    @Override
    public Fit fit() {
        if (search.isChosen(FamilyMethod.class)) {
            return Fit.unpromising("the bound from families is stronger");
        }
        if (!FlowAscent.fits(search.problem(), memory())) {
            return Fit.impossible("its flows would take too much memory");
        }
        Fit fit = !search.problem().hasSetups()
                ? Fit.unpromising("without setups it cannot beat the fluid bound")
                : FlowAscent.isWorthTrying(search.problem(), search.run())
                        ? Fit.suits("no proof is in reach, and this bound takes quadratic time")
                        : Fit.unpromising("the limit is too short for it to beat the fluid bound");
        return fit.leavingMemory(1 - MEMORY_SHARE);
    }

    /** The spare threads take the shortest turns, so that the first thread can join them as soon as the bound is done. */
    @Override
    public Sharing sharing() {
        return new Sharing(Sharing.Threads.ONE, 1, search.problem().jobs());
    }

    @Override
    public Outcome step(Turn turn) {
        Run run = search.run();
        FlowAscent.raise(
                search.problem(), run.bestRisk(), memory(), search.budget(), bound -> Proofs.claim(run, bound));
        return Outcome.DONE;
    }
}
