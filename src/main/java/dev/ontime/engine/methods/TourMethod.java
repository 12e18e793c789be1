package dev.ontime.engine.methods;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tsp.HeldKarp;
import dev.ontime.engine.tsp.OneMachine;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;

/**
 * Branch and bound for one machine, which is a travelling salesman problem. Each step starts the search afresh with a better
 * incumbent and five times the work.
 */
final class TourMethod implements Method {

    private static final long FIRST_WORK = 4_000_000;
    private static final int GROWTH = 5;

    /** Up to this many jobs the search usually finishes. With more, annealing gets most of the work. */
    private static final int USUALLY_PROVEN = 150;

    private final Search search;
    private long nextWork = FIRST_WORK;

    TourMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        if (search.problem().machines() > 1) {
            return Fit.impossible("there is more than one machine");
        }
        return HeldKarp.bytesNeeded(search.problem().jobs() + 1) <= search.memory()
                ? Fit.suits("one machine is a travelling salesman problem").replacing(Role.PROOF)
                : Fit.impossible("its tables would take too much memory");
    }

    @Override
    public Sharing sharing() {
        return new Sharing(Sharing.Threads.ONE, search.problem().jobs() <= USUALLY_PROVEN ? 0.5 : 10, Long.MAX_VALUE);
    }

    @Override
    public Outcome step(Turn turn) {
        Run run = search.run();
        MachineType type = search.problem().onlyType();
        long work = nextWork;
        nextWork = Math.min(GROWTH * work, 1L << 50);
        boolean isComplete = new OneMachine(type, search.problem().allJobs())
                .search(
                        () -> ErrorBudget.toBeat(run.bestRisk()),
                        order -> run.offer(Schedule.of(type.instance(), order)),
                        bound -> Proofs.claim(run, bound),
                        search.budget().atMost(work));
        return isComplete ? Outcome.SOLVED : Outcome.more(work);
    }
}
