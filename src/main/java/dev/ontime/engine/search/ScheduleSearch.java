package dev.ontime.engine.search;

import dev.ontime.engine.columns.lns.LargeNeighbourhoodSearch;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.core.Workers;
import dev.ontime.engine.families.BatchAnnealer;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.local.Annealer;
import dev.ontime.engine.local.Construction;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * The heuristic search that {@code search} and {@code bnb} share. It claims no bound. Its stages, each run only if the
 * budget allows, are simulated annealing ({@link Annealer}), a dive on all jobs, and {@link LargeNeighbourhoodSearch}
 * (LNS), which is the option {@code regroup}. A <i>dive</i> builds a schedule by column generation, fixing a few
 * machines' paths at a time. Few families on long machines get {@link BatchAnnealer} in place of all three.
 */
public final class ScheduleSearch {
    private static final long FIRST_MOVES_PER_JOB_PAIR = 50;
    private static final int MOST_JOBS_PAIRED = 100;
    private static final double FIRST_SHARE = 0.05;
    private static final long MOVES_PER_JOB_PAIR = 250;
    private static final long MOVES_PER_JOB_PAIR_BEFORE_DIVE = 100;
    private static final int FEWEST_JOBS_SOFTENED = 80;
    private static final long MOST_MOVES_UNSEEN = 40_000_000;
    private static final int PREVIEWS_PER_ROUND = 16;

    // The fraction of the budget for the long round of annealing, if a dive on all jobs follows, or only LNS, or
    // neither.
    private static final double SHARE_BEFORE_DIVE = 0.15;
    private static final double SHARE_BEFORE_LNS = 0.55;
    private static final double SHARE_ALONE = 0.75;

    /** The budget is only about right, so the round may take this many times its share. */
    private static final double OVERRUN = 1.25;

    /** LNS is worth starting if the budget holds this many of its smallest dives. */
    private static final int FEWEST_DIVES = 10;

    private static final int TURNS_PER_ANNEALING = 8;
    private static final int FIRST_BATCH_ROUNDS = 2;
    private static final double SOFT_MOVES_PER_JOB = 10_000;

    private final Problem problem;
    private final Run run;
    private final int threads;
    private final WorkBudget budget;
    private final List<Annealer> annealers;
    private final LargeNeighbourhoodSearch lns;

    /** One for each thread, or none if the problem does not suit them. */
    private final List<BatchAnnealer> batchAnnealers;

    private int turns;

    /** The whole search: a first schedule, and then better ones until the run ends. It may take so much memory. */
    public static void solve(Problem problem, Run run, long memory) {
        if (Construction.insistOnSchedule(problem, run) && problem.jobs() > 1) {
            annealBriefly(problem, run);
            ScheduleSearch search = new ScheduleSearch(problem, run, memory);
            search.start();
            search.finish();
        }
    }

    /** Anneals briefly. The run must hold a schedule of two jobs or more. */
    public static void annealBriefly(Problem problem, Run run) {
        long paired = Math.min(problem.jobs(), MOST_JOBS_PAIRED);
        new Annealer(problem, run, run.settings().seed())
                .anneal(FIRST_MOVES_PER_JOB_PAIR * paired * paired, FIRST_SHARE);
    }

    /** @param memory the bytes that LNS and dives may take; 0 turns them off */
    public ScheduleSearch(Problem problem, Run run, long memory) {
        this.problem = problem;
        this.run = run;
        threads = run.settings().threads();
        budget = new WorkBudget(run);
        annealers = IntStream.range(0, threads)
                .mapToObj(worker -> new Annealer(problem, run, Workers.seed(run, worker)))
                .toList();
        lns = new LargeNeighbourhoodSearch(problem, run, memory);
        batchAnnealers = Families.of(problem).filter(BatchAnnealer::suits).stream()
                .flatMap(families -> IntStream.range(0, threads)
                        .mapToObj(worker -> new BatchAnnealer(families, run, Workers.seed(run, worker))))
                .toList();
    }

    public LargeNeighbourhoodSearch lns() {
        return lns;
    }

    /**
     * The first stages, which gain most: one long round of annealing, and then a dive on all jobs if that is
     * affordable.
     */
    public void start() {
        if (run.bestRisk() == 0) {
            return;
        }
        if (annealsBatches()) {
            if (!problem.hasSetups()) {
                // With no families to place, the graded start and soft annealing come close at once.
                annealAtLength(
                        (long) Math.min(
                                SHARE_BEFORE_DIVE * budget.budget() / threads, SOFT_MOVES_PER_JOB * problem.jobs()),
                        Math.min(1, run.shareSpent() + SHARE_BEFORE_DIVE));
            }
            Workers.run(
                    run,
                    threads,
                    worker -> IntStream.range(0, FIRST_BATCH_ROUNDS).forEach(round -> annealBatches(worker)));
            return;
        }
        long perThread = budget.budget() / threads;
        boolean dives = hasScale() && problem.machines() > 1 && lns.canDive(problem.machines(), perThread);
        double share = dives || isLate() ? SHARE_BEFORE_DIVE : usesLns() ? SHARE_BEFORE_LNS : SHARE_ALONE;
        double pairs = (double) problem.jobs() * problem.jobs();
        long moves = (long)
                Math.min(share * perThread, (dives ? MOVES_PER_JOB_PAIR_BEFORE_DIVE : MOVES_PER_JOB_PAIR) * pairs);
        double until = Math.min(1, run.shareSpent() + OVERRUN * share);
        annealAtLength(moves, until);
        if (dives && hasScale() && !run.shouldStop()) {
            lns.diveIntoAll(run.bestRisk(), budget, threads);
        }
    }

    /** A round shows its gain only at the end, so a very long one follows a shorter one, in case the run is stopped. */
    private void annealAtLength(long moves, double share) {
        long preview = moves > MOST_MOVES_UNSEEN ? moves / PREVIEWS_PER_ROUND : 0;
        if (preview > 0) {
            annealAtLength(preview, share);
        }
        Workers.run(run, threads, worker -> anneal(annealers.get(worker), moves - preview, share));
    }

    private void anneal(Annealer annealer, long moves, double share) {
        if (problem.jobs() >= FEWEST_JOBS_SOFTENED
                && problem.machines() > 1
                && !problem.isCertain()
                && !run.shouldStop()) {
            annealer.annealSoftly(moves, share);
        } else {
            annealer.anneal(moves, share);
        }
    }

    /**
     * One turn of the search between a proof's steps: mostly LNS, and now and then annealing. It spends about so much
     * work, or more if one step takes more.
     */
    public void takeTurn(long work) {
        int turn = turns++;
        if (annealsBatches() && turn % 2 == 0) {
            Workers.run(run, threads, this::annealBatches);
        } else if (isLate() && turn % 2 == 0 && lns.canDive(problem.machines(), budget.left())) {
            lns.diveIntoAll(1, budget.atMost(budget.left() / 8), threads);
        } else if (turn % TURNS_PER_ANNEALING == TURNS_PER_ANNEALING - 1 || !usesLns() || lns.isExhausted()) {
            long moves = Math.max(
                    work / threads,
                    Math.min(
                            budget.left() / 8 / threads,
                            (isLate() ? 4 : 1) * MOVES_PER_JOB_PAIR * problem.jobs() * problem.jobs()));
            Workers.run(run, threads, worker -> annealers.get(worker).anneal(moves, 1));
        } else {
            lns.improve(work, threads);
        }
    }

    /** Runs a task that needs one thread, and searches on the others meanwhile. */
    public void alongside(Runnable task) {
        AtomicBoolean isDone = new AtomicBoolean();
        Workers.run(run, Math.min(2, threads), worker -> {
            if (worker == 0) {
                task.run();
                isDone.set(true);
            }
            while (!isDone.get() && !run.shouldStop() && usesLns() && !lns.isExhausted()) {
                lns.improve(problem.jobs(), threads - 1);
            }
        });
    }

    /** Goes on until the run ends, or there is nothing left to find. */
    public void finish() {
        if (annealsBatches()) {
            Workers.run(run, threads, worker -> {
                while (!run.shouldStop() && annealsBatches()) {
                    annealBatches(worker);
                }
            });
        } else if (usesLns()) {
            lns.improve(Long.MAX_VALUE, threads);
        } else {
            Workers.run(run, threads, worker -> annealers.get(worker).annealToTheEnd());
        }
    }

    /** Whether the problem has few families on long machines, and a risk to steer by. */
    public boolean annealsBatches() {
        return !batchAnnealers.isEmpty() && hasScale();
    }

    /** One round of that, by the worker with this number. Returns the work that it took. */
    public long annealBatches(int worker, long mostWork) {
        return batchAnnealers.get(worker).anneal(Math.min(mostWork, budget.left() / threads * 3 / 4));
    }

    private void annealBatches(int worker) {
        annealBatches(worker, Long.MAX_VALUE);
    }

    private boolean usesLns() {
        return hasScale() && problem.machines() > 1 && lns.canDive(2, budget.budget() / FEWEST_DIVES);
    }

    /** Whether the best risk is positive and finite, as it must be to set the scale of prices. */
    private boolean hasScale() {
        return run.bestRisk() > 0 && !isLate();
    }

    /** Whether the best schedule cannot be on time. */
    public boolean isLate() {
        return Double.isInfinite(run.bestRisk());
    }
}
