package dev.ontime.solver.search;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.fluid.FluidBound;
import dev.ontime.solver.internal.Problem;
import java.util.Optional;

/**
 * Simulated annealing in rounds, on one thread. Each round heats the run's best schedule and cools it again. The run
 * must hold a schedule of two jobs or more.
 */
public final class Annealer {
    private static final int BATCH = 512;
    private static final int FIRST_MOVES_PER_JOB = 500;
    private static final int MOST_MOVES_PER_JOB_PAIR = 2000;
    private static final int GROWTH = 6;
    private static final int FEWEST_JOBS_GRADED = 80;

    /** Scoring a schedule costs about a move a job, so that is done seldom. */
    private static final int MOVES_PER_JOB_BETWEEN_OFFERS = 200;

    private final Problem problem;
    private final Run run;
    private final Walk walk;
    private int rounds;

    public Annealer(Problem problem, Run run, long seed) {
        this.problem = problem;
        this.run = run;
        walk = new Walk(problem, seed);
    }

    /** Anneals in ever longer rounds, until this share of the run's budget is spent or there is no risk left. */
    public void annealUntil(double share) {
        long jobs = problem.jobs();
        long moves = FIRST_MOVES_PER_JOB * jobs;
        if (jobs >= FEWEST_JOBS_GRADED && problem.machines() > 1 && !run.shouldStop()) {
            // The graded schedule starts out unbalanced, so it has to be annealed before it can be compared.
            int[][] plain = run.best().orElseThrow().schedule().sequences();
            Optional<int[][]> graded =
                    FluidBound.of(problem, run.bestRisk()).map(bound -> new Grading(problem, run).best(bound.tariff()));
            if (graded.isPresent()) {
                anneal(graded.orElseThrow(), moves, Math.min(share, run.shareSpent() + share / 4));
                anneal(plain, moves, Math.min(share, run.shareSpent() + share / 8));
            }
        }
        do {
            double before = run.shareSpent();
            anneal(moves, share);
            long next = Math.min(GROWTH * moves, MOST_MOVES_PER_JOB_PAIR * jobs * jobs);
            double nextShare = (run.shareSpent() - before) * next / moves;
            // One slow cooling beats two quick ones, so the last round takes all that is left.
            moves = run.shareSpent() + 3 * nextShare > share ? Long.MAX_VALUE / GROWTH : next;
        } while (!run.shouldStop() && (share >= 1 || run.shareSpent() < share) && run.bestRisk() > 0);
    }

    /** One round of so many moves, cooled faster if it would not end by this share of the run's budget. */
    public void anneal(long moves, double share) {
        anneal(run.best().orElseThrow().schedule().sequences(), moves, share);
    }

    private void anneal(int[][] sequences, long moves, double share) {
        Evaluation start = run.best().orElseThrow();
        boolean flat = start.risk() == 0 || problem.totalVariance() == 0;
        Guide guide = flat ? new LoadGuide() : new RiskGuide(problem, start.risk());
        Thermostat thermostat = new Thermostat(problem.jobs(), rounds++ % 2 == 1);
        walk.startFrom(sequences);
        int batch = Math.max(BATCH, 4 * problem.machines());
        double firstShare = run.shareSpent();
        long nextOffer = 0;
        double progress = 0;
        for (long done = batch; progress < 1 && !run.shouldStop(); done += batch) {
            int uphill = walk.step(guide, batch, thermostat.temperature(progress), progress);
            thermostat.observe(batch, uphill, progress);
            run.addWork(batch);
            double spent = run.shareSpent();
            progress =
                    spent >= share ? 1 : Math.max((double) done / moves, (spent - firstShare) / (share - firstShare));
            if (done >= nextOffer && offerBest()) {
                nextOffer = done + (long) MOVES_PER_JOB_BETWEEN_OFFERS * problem.jobs();
            }
        }
        offerBest();
    }

    private boolean offerBest() {
        return walk.hasImproved() && run.offer(Schedule.of(problem.instance(), walk.best()));
    }
}
