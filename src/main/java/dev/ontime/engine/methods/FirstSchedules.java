package dev.ontime.engine.methods;

import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.local.Construction;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.solver.Run;

/** The methods that give every other method a schedule to start from. */
final class FirstSchedules {

    private static final long MOVES_PER_JOB_PAIR = 50;
    private static final int MOST_JOBS_PAIRED = 100;
    private static final double MOST_SHARE = 0.05;

    private FirstSchedules() {}

    static Method construction(Search search) {
        return new OneStep(
                        Fit.suits("builds the first schedules greedily"),
                        () -> Construction.offerFirstSchedules(search.problem(), search.run()))
                .evenAfterStop();
    }

    static Method quickAnnealing(Search search) {
        Run run = search.run();
        long paired = Math.min(search.problem().jobs(), MOST_JOBS_PAIRED);
        return new OneStep(
                paired > 1 ? Fit.suits("improves them in one short round") : Fit.impossible("there is only one job"),
                () -> new Annealer(search.problem(), run, run.settings().seed())
                        .anneal(MOVES_PER_JOB_PAIR * paired * paired, MOST_SHARE));
    }
}
