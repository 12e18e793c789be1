package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.model.Instance;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.StopReason;
import dev.ontime.solver.timefold.log.TimefoldLog;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve by Timefold on behalf of a {@link Run}. It uses a {@code SolverManager}, because only that reports how many
 * moves were tried. Meanwhile the calling thread watches the run's limits and offers the latest best schedule, so that
 * re-scoring does not slow the search.
 */
final class Session {
    static final String LOG_PREFIX = "Timefold: ";

    private static final long MILLIS_BETWEEN_LOOKS = 10;

    private final Run run;
    private final SolverFactory<Plan> factory;
    private final boolean claimsBounds;

    /**
     * With the user's own constraints, the best plan need not have the least objective, and a proof must not end the
     * search.
     */
    private final boolean hasOwnConstraints;

    private final AtomicReference<@Nullable Plan> notOffered = new AtomicReference<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final CompletableFuture<LongSupplier> moveCount = new CompletableFuture<>();
    private long movesCounted;
    private volatile boolean isBnbRunning;

    /** A bound that is claimed only once Timefold has finished, or not a number if there is none. */
    private volatile double deferredBound = Double.NaN;

    /** With {@code claimsBounds}, what a {@link BnbPhase} proves goes to the run. */
    Session(Run run, SolverConfig config, boolean claimsBounds) {
        this.run = run;
        this.claimsBounds = claimsBounds;
        factory = SolverFactory.create(config);
        hasOwnConstraints = Configs.hasOwnConstraints(config);
    }

    /**
     * Solves once, and returns the number of moves tried. If a limit of the run ended the search, the run records that
     * reason.
     */
    long solve(Plan plan, String logPrefix) {
        if (hasOwnConstraints) {
            // Only Timefold can tell whether the starting schedule keeps the user's constraints.
            run.replaceBest(null);
        }
        if (run.shouldStop()) {
            return 0;
        }
        plan.runPhasesBy(this::solveByBnb);
        try (TimefoldLog log = new TimefoldLog(run, logPrefix);
                var manager = SolverManager.create(factory, new SolverManagerConfig().withParallelSolverCount("1"))) {
            log.summarise("Solving started.");
            var job = manager.solveBuilder()
                    .withProblemId(1)
                    .withProblem(plan)
                    .withBestSolutionEventConsumer(event -> notOffered.set(event.solution()))
                    .withFinalBestSolutionEventConsumer(event -> ended.countDown())
                    .withExceptionHandler((id, failure) -> ended.countDown())
                    .run();
            moveCount.complete(job::getMoveEvaluationCount);
            watch(job::terminateEarly, job::getFinalBestSolution);
            log.summarise("Solving ended after " + job.getMoveEvaluationCount() + " moves.");
        }
        countMoves();
        if (!Double.isNaN(deferredBound)) {
            run.proveObjectiveAtLeast(deferredBound);
        }
        run.shouldStop();
        return movesCounted;
    }

    private void watch(Runnable terminate, Callable<Plan> finalBest) {
        boolean interrupted;
        try {
            while (ended.getCount() > 0 && !run.shouldStop()) {
                // With a work limit the run has to be repeatable, so the clock must not choose which schedules it sees.
                Plan latest = run.settings().workLimit().isEmpty() ? notOffered.getAndSet(null) : null;
                if (latest != null) {
                    offer(latest);
                }
                if (isBnbRunning) {
                    outsideTimefold(this::waitBriefly);
                } else {
                    waitBriefly();
                }
            }
        } finally {
            interrupted = Thread.interrupted();
            if (ended.getCount() > 0) {
                terminate.run();
            }
        }
        outcomeOf(finalBest).ifPresent(this::offer);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void waitBriefly() {
        try {
            ended.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            run.stop(StopReason.CANCELLED);
            Thread.currentThread().interrupt();
        }
    }

    /** Keeps a task's time and work off the account of Timefold's method. */
    private void outsideTimefold(Runnable task) {
        run.asMethod(run.settings().solver(), task);
    }

    /** Empty if the solver was stopped before it began. */
    private Optional<Plan> outcomeOf(Callable<Plan> finalBest) {
        try {
            return Optional.of(finalBest.call());
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.ofNullable(notOffered.get());
        } catch (Exception e) {
            // The manager wraps the solver's failure, and its future wraps that again.
            throw BackgroundSearch.unchecked(
                    Optional.ofNullable(e.getCause()).map(Throwable::getCause).orElse(e));
        }
    }

    private void offer(Plan plan) {
        if (hasOwnConstraints) {
            run.replaceBest(
                    plan.breaksAddedConstraint() ? null : plan.schedule().orElse(null));
        } else {
            plan.schedule().ifPresent(run::offer);
        }
    }

    private synchronized void countMoves() {
        long moves = moveCount.join().getAsLong();
        run.addWork(moves - movesCounted);
        movesCounted = moves;
    }

    private Result solveByBnb(Instance instance, Pins pins, Settings phase, Consumer<Run> search) {
        countMoves();
        // An earlier phase of the user's may have pinned jobs, and then the bound does not hold for all schedules.
        boolean passesBounds = claimsBounds && pins.areEmpty(instance.jobCount());
        Result result = run.nested(
                instance,
                settings -> adopt(phase, settings).onProgress(progress -> report(progress, passesBounds)),
                inner -> {
                    isBnbRunning = true;
                    try {
                        outsideTimefold(() -> search.accept(inner));
                    } finally {
                        isBnbRunning = false;
                    }
                });
        if (passesBounds) {
            result.infeasibility().ifPresent(run::proveInfeasible);
        }
        return result;
    }

    /** Gives a nested run the phase's settings. Where both the phase and the run have a limit, the stricter one applies. */
    private Settings.Builder adopt(Settings phase, Settings.Builder nested) {
        Settings ofRun = nested.build();
        nested.solver(phase.solver())
                .seed(phase.seed())
                .gap(phase.gap())
                .start(phase.start().orElse(null))
                .cancelWhen(phase.cancelWhen())
                .threads(Math.min(phase.threads(), ofRun.threads()))
                .timeLimit(Collections.min(List.of(phase.timeLimit(), ofRun.timeLimit())))
                .clearOptions();
        phase.workLimit()
                .ifPresent(limit ->
                        nested.workLimit(Math.min(limit, ofRun.workLimit().orElse(limit))));
        phase.options().forEach(nested::option);
        String memory = MemoryBudget.OPTION.name();
        Optional.ofNullable(ofRun.options().get(memory)).ifPresent(megabytes -> nested.option(memory, megabytes));
        return nested;
    }

    private void report(Progress progress, boolean passesBounds) {
        if (!hasOwnConstraints) {
            progress.best().ifPresent(best -> run.offer(best.schedule()));
        }
        if (passesBounds) {
            progress.objectiveBound()
                    .ifPresent(hasOwnConstraints ? bound -> deferredBound = bound : run::proveObjectiveAtLeast);
        }
    }
}
