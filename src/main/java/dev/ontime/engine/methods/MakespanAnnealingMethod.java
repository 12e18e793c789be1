package dev.ontime.engine.methods;

import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Heuristic;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;

/**
 * Simulated annealing on the makespan, with an independent {@link Annealer} on each thread. Where jobs must find a machine that
 * suits them, or machines are short, it minimises the total load within a deadline. Otherwise it evens out the loads, which is
 * also how it mends a schedule that overruns a shift.
 */
final class MakespanAnnealingMethod implements Heuristic {

    private static final long MOVES_PER_JOB_PAIR = 250;
    private static final double OPENING_SHARE = 0.15;

    private final Search search;
    private final Run run;
    private final PerThread<Annealer> annealers;

    MakespanAnnealingMethod(Search search) {
        this.search = search;
        run = search.run();
        annealers = new PerThread<>(run, seed -> new Annealer(search.problem(), run, seed));
    }

    @Override
    public Fit fit() {
        return search.problem().jobs() > 1
                ? Fit.suits("local search works at any size")
                : Fit.impossible("there is only one job");
    }

    @Override
    public Outcome step(Turn turn) {
        annealers.sum(turn, this::round);
        return Outcome.DONE;
    }

    private boolean usesDeadline() {
        return !search.isLate() && (search.problem().types().size() > 1 || search.isChosen(WeightMethod.class));
    }

    private long round(Annealer annealer) {
        if (usesDeadline()) {
            return annealer.annealToDeadline(search.makespanBound());
        }
        double jobs = search.problem().jobs();
        long moves = (long)
                Math.min(OPENING_SHARE * search.budget().budget() / search.threads(), MOVES_PER_JOB_PAIR * jobs * jobs);
        annealer.anneal(moves, Math.min(1, run.shareSpent() + OPENING_SHARE));
        return moves;
    }

    @Override
    public boolean isReady(Turn turn) {
        return true;
    }

    @Override
    public long improve(Turn turn) {
        if (turn.kind() != Turn.Kind.REST) {
            return annealers.sum(turn, this::round);
        }
        annealers.forEach(turn, annealer -> {
            while (!run.shouldStop() && run.bestObjective() > 0) {
                if (usesDeadline() || search.isLate()) {
                    round(annealer);
                } else {
                    annealer.annealToTheEnd();
                }
            }
        });
        return 0;
    }
}
