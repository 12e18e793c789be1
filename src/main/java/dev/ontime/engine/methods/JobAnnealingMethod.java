package dev.ontime.engine.methods;

import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Heuristic;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.engine.tardiness.local.JobAnnealer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Simulated annealing for the goals with a due date for each job, with an independent {@link JobAnnealer} on each thread. */
final class JobAnnealingMethod implements Heuristic {

    private static final long OPENING_WORK_PER_JOB_PAIR = 600;
    private static final double LEAST_RATIO = 0.2;
    private static final double MOST_RATIO = 2;
    private static final long TURN_PER_JOB = 1000;
    private static final double MOST_OPENING_SHARE = 0.05;

    private final Search search;
    private final PerThread<JobAnnealer> annealers;
    private @Nullable LongFunction<JobAnnealer> factory;

    JobAnnealingMethod(Search search) {
        this.search = search;
        annealers = new PerThread<>(search.run(), seed -> factory().apply(seed));
    }

    private synchronized LongFunction<JobAnnealer> factory() {
        if (factory == null) {
            factory = JobAnnealer.factory(search.problem(), search.jobCosts(), search.run());
        }
        return factory;
    }

    /** How the methods that bound and prove share a run with this one. Its rounds can be paused, so its turns can be short. */
    static Sharing beside(Sharing.Threads threads, Search search) {
        return new Sharing(
                threads,
                LEAST_RATIO,
                MOST_RATIO,
                TURN_PER_JOB * search.problem().jobs());
    }

    @Override
    public Fit fit() {
        return search.problem().jobs() > 1
                ? Fit.suits("local search works at any size")
                : Fit.impossible("there is only one job");
    }

    @Override
    public Outcome step(Turn turn) {
        double jobs = search.problem().jobs();
        long work = (long) Math.min(
                OPENING_WORK_PER_JOB_PAIR * jobs * jobs,
                MOST_OPENING_SHARE * search.budget().budget() / turn.threads());
        annealers.sum(turn, annealer -> annealer.anneal(work));
        return Outcome.DONE;
    }

    @Override
    public boolean isReady(Turn turn) {
        return true;
    }

    @Override
    public long improve(Turn turn) {
        long work = turn.kind() == Turn.Kind.REST ? Long.MAX_VALUE : turn.work() / turn.threads();
        return annealers.sum(turn, annealer -> annealer.anneal(work));
    }
}
