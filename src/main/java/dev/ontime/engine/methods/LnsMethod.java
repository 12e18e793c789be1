package dev.ontime.engine.methods;

import dev.ontime.engine.columns.lns.LargeNeighbourhoodSearch;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Heuristic;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import org.jspecify.annotations.Nullable;

/**
 * {@link LargeNeighbourhoodSearch}, which partitions the jobs of a few machines anew. It opens with a dive on all jobs if that is
 * affordable. A <i>dive</i> builds a schedule by column generation, fixing a few machines' paths at a time.
 */
final class LnsMethod implements Heuristic {

    /** The search is worth starting if the run has room for this many of its smallest dives. */
    private static final int FEWEST_DIVES = 10;

    private final Search search;
    private final int machines;
    private @Nullable LargeNeighbourhoodSearch lns;

    LnsMethod(Search search) {
        this.search = search;
        machines = search.problem().machines();
    }

    /** Column generation shares its master problem with this search, whether or not the search itself gets turns. */
    synchronized LargeNeighbourhoodSearch lns() {
        if (lns == null) {
            lns = new LargeNeighbourhoodSearch(search.problem(), search.run(), search.memoryForHeuristics());
        }
        return lns;
    }

    @Override
    public Fit fit() {
        if (machines == 1) {
            return Fit.impossible("there is only one machine");
        }
        return canRegroup() || lns().canDive(machines, search.budget().budget())
                ? Fit.suits("the limits allow for partitioning the jobs of a few machines anew")
                : Fit.unpromising("the jobs of even two machines are too many for the limits");
    }

    boolean canRegroup() {
        return lns().canDive(2, search.budget().budget() / FEWEST_DIVES);
    }

    boolean opensWithDive() {
        return search.hasScale()
                && !search.isChosen(BatchMethod.class)
                && lns().canDive(machines, search.budget().budget() / search.threads());
    }

    @Override
    public Outcome step(Turn turn) {
        if (opensWithDive()) {
            lns().diveIntoAll(search.run().bestRisk(), search.budget(), turn.threads());
        }
        return Outcome.DONE;
    }

    @Override
    public boolean isReady(Turn turn) {
        // The search divides its memory among the threads of one call, so only the turn with the last thread may have
        // it.
        if (turn.firstThread() + turn.threads() < search.threads()) {
            return false;
        }
        return search.isLate()
                ? turn.kind() != Turn.Kind.REST
                        && lns().canDive(machines, search.budget().left())
                : search.hasScale() && canRegroup();
    }

    @Override
    public int passesEvery() {
        return search.isLate() ? 2 : 8;
    }

    @Override
    public long improve(Turn turn) {
        long before = search.run().work();
        if (search.isLate()) {
            // Any finite risk would be a gain, so the scale of the duals does not matter.
            lns().diveIntoAll(1, search.budget().atMost(search.budget().left() / 8), turn.threads());
        } else {
            lns().improve(turn.work(), turn.threads());
        }
        return search.run().work() - before;
    }

    @Override
    public boolean isExhausted() {
        return lns().isExhausted();
    }
}
