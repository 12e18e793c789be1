package dev.ontime.engine.methods;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Heuristic;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;
import java.util.Optional;

/** Simulated annealing on the risk, with an independent {@link Annealer} on each thread. It opens with one long round. */
final class AnnealingMethod implements Heuristic {

    private static final long MOVES_PER_JOB_PAIR = 250;
    private static final long MOVES_PER_JOB_PAIR_BEFORE_DIVE = 100;
    private static final double MOVES_PER_JOB_BEFORE_BATCHES = 10_000;

    // The opening's share of the run, if a dive on all jobs follows, or only large neighbourhood search, or neither.
    private static final double SHARE_BEFORE_DIVE = 0.15;
    private static final double SHARE_BEFORE_LNS = 0.55;
    private static final double SHARE_ALONE = 0.75;

    /** The estimate of the run's work is rough, so the opening may take this many times its share. */
    private static final double OVERRUN = 1.25;

    /** From this many jobs on, the opening lets machines be too full or too empty at first. */
    private static final int FEWEST_JOBS_SOFTENED = 80;

    // A round shows its gain only at its end. So a very long one follows a shorter one, in case the run is stopped.
    private static final long MOST_MOVES_WITHOUT_PREVIEW = 40_000_000;
    private static final int PREVIEWS_PER_ROUND = 16;

    private final Search search;
    private final Problem problem;
    private final Run run;
    private final PerThread<Annealer> annealers;

    AnnealingMethod(Search search) {
        this.search = search;
        problem = search.problem();
        run = search.run();
        annealers = new PerThread<>(run, seed -> new Annealer(problem, run, seed));
    }

    @Override
    public Fit fit() {
        return problem.jobs() > 1
                ? Fit.suits("local search works at any size")
                : Fit.impossible("there is only one job");
    }

    @Override
    public Outcome step(Turn turn) {
        long perThread = search.budget().budget() / search.threads();
        if (search.isChosen(BatchMethod.class) && search.hasScale()) {
            // Without families to place, annealing comes close at once, and leaves batch annealing a good start.
            if (!problem.hasSetups()) {
                double moves = Math.min(SHARE_BEFORE_DIVE * perThread, MOVES_PER_JOB_BEFORE_BATCHES * problem.jobs());
                annealAtLength(turn, (long) moves, Math.min(1, run.shareSpent() + SHARE_BEFORE_DIVE));
            }
        } else if (run.bestRisk() > 0) {
            Optional<LnsMethod> lns =
                    search.isChosen(LnsMethod.class) ? Optional.of(search.method(LnsMethod.class)) : Optional.empty();
            boolean dives = lns.filter(LnsMethod::opensWithDive).isPresent();
            double share = dives || search.isLate()
                    ? SHARE_BEFORE_DIVE
                    : lns.filter(LnsMethod::canRegroup).isPresent() ? SHARE_BEFORE_LNS : SHARE_ALONE;
            double moves = (dives ? MOVES_PER_JOB_PAIR_BEFORE_DIVE : MOVES_PER_JOB_PAIR) * pairs();
            annealAtLength(
                    turn, (long) Math.min(share * perThread, moves), Math.min(1, run.shareSpent() + OVERRUN * share));
        }
        return Outcome.DONE;
    }

    private double pairs() {
        return (double) problem.jobs() * problem.jobs();
    }

    /** @param until the share of the run by which the round must have cooled down */
    private void annealAtLength(Turn turn, long moves, double until) {
        long preview = moves > MOST_MOVES_WITHOUT_PREVIEW ? moves / PREVIEWS_PER_ROUND : 0;
        if (preview > 0) {
            annealAtLength(turn, preview, until);
        }
        boolean softens = problem.jobs() >= FEWEST_JOBS_SOFTENED && problem.machines() > 1 && !problem.isCertain();
        annealers.forEach(turn, annealer -> {
            if (softens && !run.shouldStop()) {
                annealer.annealSoftly(moves - preview, until);
            } else {
                annealer.anneal(moves - preview, until);
            }
        });
    }

    @Override
    public boolean isReady(Turn turn) {
        return true;
    }

    @Override
    public long improve(Turn turn) {
        if (turn.kind() == Turn.Kind.REST) {
            annealers.forEach(turn, Annealer::annealToTheEnd);
            return 0;
        }
        // A round that is much shorter than this cannot repair what its heat has undone.
        double worthwhile = Math.min(
                search.budget().left() / 8.0 / turn.threads(),
                (search.isLate() ? 4 : 1) * MOVES_PER_JOB_PAIR * pairs());
        long moves = Math.max(turn.work() / turn.threads(), (long) worthwhile);
        annealers.forEach(turn, annealer -> annealer.anneal(moves, 1));
        return moves * turn.threads();
    }
}
