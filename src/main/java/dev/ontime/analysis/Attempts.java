package dev.ontime.analysis;

import dev.ontime.engine.core.Fleet;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes the solves of one quote, which share the quote's limits, and keeps an account of them.
 *
 * <p>However short its limit, a solve takes as long as the solver needs to build its model and a first schedule. So once the
 * budget {@linkplain #isOver is over}, a caller may start one more solve only if it has nothing to promise yet.
 */
final class Attempts {
    /** The share of the time limit that the bounds which need no solver may take. */
    private static final double SHARE_FOR_QUICK_BOUNDS = 0.05;

    /** They get this long even past the limit, so that a quote which is cut short still has a bound. */
    private static final double LEAST_SECONDS_FOR_QUICK_BOUNDS = 0.1;

    /** With more jobs times machine types than this, merely preparing those bounds can take longer than that. */
    private static final long MOST_JOB_TIMES_PAST_LIMIT = 100_000;

    private final Settings settings;
    private final Set<Goal> goals;
    private final long startNanos = System.nanoTime();
    private final List<Quote.Step> steps = new ArrayList<>();
    private final Map<String, MethodSummary> methods = new LinkedHashMap<>();
    private long work;
    private long solves;
    private StopReason lastReason = StopReason.FINISHED;

    Attempts(Settings settings) {
        Solvers.check(settings);
        this.settings = settings;
        goals = Solvers.named(settings.solver()).supportedGoals();
    }

    boolean supports(Goal goal) {
        return goals.contains(goal);
    }

    /**
     * Runs the solver.
     *
     * @param purpose what this solve asks and why, for the log
     * @param share the share of the remaining budget that it may use; see {@link #shareLeft}
     * @param isEnough sees each improvement, and ends the solve by returning true
     */
    Result solve(
            String purpose, Instance instance, Optional<Evaluation> start, double share, Predicate<Progress> isEnough) {
        settings.onLog().ifPresent(log -> log.accept("Quote, solve " + (solves + 1) + ": " + purpose + "."));
        AtomicBoolean done = new AtomicBoolean();
        double seconds = secondsLeft() * (settings.workLimit().isPresent() ? 1 : share);
        Settings.Builder builder = settings.toBuilder()
                .timeLimit(Duration.ofNanos(Math.max(1, (long) (1e9 * seconds))))
                .start(start.map(Evaluation::schedule).orElse(null))
                .onProgress(progress -> done.compareAndSet(false, isEnough.test(progress)))
                .cancelWhen(() -> done.get() || settings.cancelWhen().getAsBoolean());
        settings.workLimit().ifPresent(limit -> builder.workLimit(Math.max(1, (long) (share * (limit - work)))));
        Result result = Solvers.solve(instance, builder.build());
        work += result.statistics().getOrDefault("work", 0).longValue();
        solves++;
        result.methods().forEach(method -> methods.merge(method.name(), method, MethodSummary::plus));
        lastReason = result.stoppedBy();
        return result;
    }

    /** A plugin's illegal schedule has the same type as a refusal, but must not be passed over like one. */
    static void rethrowUnlessRefusal(InvalidInputException failure) {
        if (Solvers.describeFault(failure).isPresent()) {
            throw failure;
        }
    }

    /** The user's starting schedule. */
    Optional<Schedule> start() {
        return settings.start();
    }

    /**
     * Gives the bounds that need no solver a short run of their own, which is not logged and does not count as the solver's
     * work. If that run exhausts the heap, the quote goes on without them.
     */
    void runQuickBounds(Instance instance, Consumer<Run> task) {
        if ((secondsLeft() <= 0 || isOutOfMemory())
                && (long) instance.jobCount() * Fleet.kinds(instance).size() > MOST_JOB_TIMES_PAST_LIMIT) {
            return;
        }
        double seconds = settings.workLimit().isPresent()
                ? secondsLeft()
                : Math.min(
                        secondsLeft(),
                        SHARE_FOR_QUICK_BOUNDS * settings.timeLimit().toNanos() / 1e9);
        Settings brief = Settings.builder()
                .threads(1)
                .timeLimit(Duration.ofNanos((long) (1e9 * Math.max(LEAST_SECONDS_FOR_QUICK_BOUNDS, seconds))))
                .cancelWhen(settings.cancelWhen())
                .build();
        Solvers.run(instance, brief, task);
    }

    /**
     * Runs a part of the quote that only improves on an answer which the caller already has. If the heap runs out, even
     * between solves, the budget is over and that answer stands.
     */
    void untilOutOfMemory(Runnable improvement) {
        try {
            improvement.run();
        } catch (OutOfMemoryError e) {
            lastReason = StopReason.MEMORY_LIMIT;
        }
    }

    /** What is left of the budget, from 1 down to 0: of the work if that is limited, so that quotes repeat, and else of the time. */
    double shareLeft() {
        return settings.workLimit().isPresent()
                ? 1 - (double) work / settings.workLimit().getAsLong()
                : secondsLeft() * 1e9 / settings.timeLimit().toNanos();
    }

    /** Whether the quote is cancelled, or has run out of time, work or memory. */
    boolean isOver() {
        return limitReached().isPresent();
    }

    boolean isOutOfMemory() {
        return lastReason == StopReason.MEMORY_LIMIT;
    }

    /** Why a quote ended without a proof. */
    StopReason stopReason() {
        // A solve's proof is not the quote's, and a solve counts as cancelled when the quote has seen enough of it.
        boolean endedEarly = lastReason == StopReason.PROOF || lastReason == StopReason.CANCELLED;
        return limitReached().orElse(endedEarly ? StopReason.FINISHED : lastReason);
    }

    /** Memory comes before time, because filling the heap is slow and a longer time limit would not help. */
    private Optional<StopReason> limitReached() {
        if (Thread.currentThread().isInterrupted() || settings.cancelWhen().getAsBoolean()) {
            return Optional.of(StopReason.CANCELLED);
        }
        if (isOutOfMemory()) {
            return Optional.of(StopReason.MEMORY_LIMIT);
        }
        if (work >= settings.workLimit().orElse(Long.MAX_VALUE)) {
            return Optional.of(StopReason.WORK_LIMIT);
        }
        return secondsLeft() > 0 ? Optional.empty() : Optional.of(StopReason.TIME_LIMIT);
    }

    private double secondsLeft() {
        return settings.timeLimit().toNanos() / 1e9 - seconds();
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    synchronized void recordStep(double dueDate, double dueDateBound) {
        steps.add(new Quote.Step(seconds(), dueDate, Math.min(dueDate, dueDateBound)));
    }

    synchronized List<Quote.Step> steps() {
        return List.copyOf(steps);
    }

    String solver() {
        return settings.solver();
    }

    List<MethodSummary> methods() {
        return List.copyOf(methods.values());
    }

    Map<String, Number> statistics() {
        return Collections.unmodifiableMap(new TreeMap<>(Map.of("solves", solves, "work", work)));
    }
}
