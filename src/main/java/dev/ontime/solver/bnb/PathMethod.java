package dev.ontime.solver.bnb;

import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.MemoryBudget;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Proofs;
import dev.ontime.solver.internal.Workers;
import dev.ontime.solver.partition.GapCloser;
import dev.ontime.solver.partition.Part;
import dev.ontime.solver.partition.Regrouping;
import dev.ontime.solver.search.Annealer;
import dev.ontime.solver.search.Improvement;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method for up to some hundred jobs: price, enumerate, cover. Between the rounds of the proof, the same prices guide
 * a search for better schedules, which shortens the proof and is what counts if that does not end.
 */
final class PathMethod {
    private static final double TOLERANCE = 1e-4;

    /** Pricing takes about this much work, times the squares of the jobs in all and of those on a machine. */
    private static final double PRICING_WORK = 8;

    /** Annealing before the pricing. A better schedule gives better first prices and rules out more cells. */
    private static final long MOVES_PER_JOB_PAIR = 250;

    private static final double MOST_SHARE_FOR_PRICING = 0.6;
    private static final double SHARE_FOR_SCHEDULES = 0.15;

    /** Without any schedule that can be on time, finding one gets this many times the work of proving there is none. */
    private static final double SHARE_WHILE_LATE = 3;

    /** A round takes about this many times the work of the one before. */
    private static final int ROUND_GROWTH = 4;

    /** Prices are sought on the scale of the best risk, and so sought again when that has fallen by this factor. */
    private static final double RESCALE = 8;

    private final Problem problem;
    private final Run run;
    private final int threads;
    private final long memory;
    private final Effort proving;
    private final Regrouping regrouping;
    private final List<Annealer> annealers;
    private int improvements;
    private long improvingWork;

    PathMethod(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        threads = threads(run);
        memory = MemoryBudget.bytes(run) - Part.bytesNeeded(problem.jobs(), threads);
        proving = new Effort(run);
        regrouping = new Regrouping(problem, run, memory / 3);
        annealers = IntStream.range(0, threads)
                .mapToObj(worker -> new Annealer(problem, run, run.settings().seed() - 1 - worker))
                .toList();
    }

    /** Whether there is the memory for it, and the time for more than pricing. */
    static boolean isAffordable(Problem problem, Run run) {
        double pairs = Math.pow((double) problem.jobs() * problem.jobs() / problem.machines(), 2);
        return problem.jobs() <= Part.MOST_JOBS
                && Part.bytesNeeded(problem.jobs(), threads(run)) < MemoryBudget.bytes(run) / 2
                && PRICING_WORK * pairs < new Effort(run).left() / 3.0;
    }

    private static int threads(Run run) {
        return Math.min(run.settings().threads(), Part.MOST_THREADS);
    }

    void solve() {
        anneal(Math.min(MOVES_PER_JOB_PAIR * problem.jobs() * problem.jobs(), proving.left() / 10 / threads));
        boolean again = true;
        while (again && !run.shouldStop()) {
            Part whole = Part.of(
                    problem, IntStream.range(0, problem.jobs()).toArray(), problem.machines(), cutoff(), threads);
            whole.remember(run.best().orElseThrow().schedule().sequences());
            if (!whole.price(
                    TOLERANCE,
                    new Effort(run).atMost((long)
                            (MOST_SHARE_FOR_PRICING * proving.left() / (isLate() ? SHARE_WHILE_LATE : 1))),
                    this::claim)) {
                Improvement.untilTheEnd(problem, run, true);
                return;
            }
            again = closeGap(whole);
        }
    }

    /** Without variance a risk is 0 or infinite. Any finite cutoff then serves, and any bound above 0 is a proof. */
    private double cutoff() {
        return Math.min(run.bestRisk(), problem.totalVariance() == 0 ? 1 : Double.MAX_VALUE / 1e10);
    }

    private void claim(double bound) {
        Proofs.claim(run, problem.totalVariance() == 0 && bound > 0 ? Double.POSITIVE_INFINITY : bound);
    }

    /** Returns whether the prices should be sought again. */
    private boolean closeGap(Part whole) {
        double scale = whole.cutoff();
        long pricingWork = run.work();
        GapCloser closer =
                new GapCloser(whole, 2 * memory / 3, split -> run.offer(Schedule.of(problem.instance(), split)));
        while (!run.shouldStop() && !closer.isClosed()) {
            long nextRound = ROUND_GROWTH * closer.lastWork();
            boolean inReach = !closer.isOutOfMemory() && nextRound < 3.0 * proving.left();
            double due = (isLate() ? SHARE_WHILE_LATE : SHARE_FOR_SCHEDULES) * (proving.spent() + nextRound);
            // A dive costs about as much as the pricing did, so an easy proof gets its chance first, if both fit.
            boolean isEasy = proving.spent() + nextRound < pricingWork && proving.left() > 3 * pricingWork;
            if (inReach && ((improvingWork >= due && improvements > 0) || isEasy)) {
                closer.round(proving);
                claim(closer.bound());
                run.statistic("paths", closer.paths());
            } else {
                improve(whole, Math.max(pricingWork / 2, inReach ? (long) due - improvingWork : 0));
            }
            if (cutoff() < scale / RESCALE && !closer.isClosed()) {
                return true;
            }
            whole.lowerCutoff(cutoff());
        }
        claim(closer.bound());
        return false;
    }

    private void improve(Part whole, long work) {
        long before = run.work();
        int turn = improvements++;
        if (turn % 4 == 0) {
            regrouping.diveInto(whole, new Effort(run).atMost(isLate() ? proving.left() / 8 : Long.MAX_VALUE));
        } else if (turn % 8 == 7 || isLate()) {
            anneal(Math.max(work / threads, 4 * MOVES_PER_JOB_PAIR * problem.jobs() * problem.jobs()));
        } else {
            regrouping.improve(whole, work, new Effort(run), threads);
        }
        improvingWork += 1 + run.work() - before;
    }

    private void anneal(long movesEach) {
        Workers.run(run, threads, worker -> annealers.get(worker).anneal(movesEach, 1));
    }

    private boolean isLate() {
        return Double.isInfinite(run.bestRisk());
    }
}
