package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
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
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The solves of one question, which share its limits. */
final class Attempts {
    // The share of the time that work beside the solver may take, and the least seconds that it gets even past the
    // limit.
    private static final double ASIDE_SHARE = 0.05;
    private static final double LEAST_ASIDE = 0.1;

    private final Settings settings;
    private final long startNanos = System.nanoTime();
    private final List<Quote.Step> steps = new ArrayList<>();
    private final Map<String, MethodSummary> methods = new LinkedHashMap<>();
    private long work;
    private long solves;
    private StopReason lastReason = StopReason.FINISHED;

    Attempts(Settings settings) {
        Solvers.check(settings);
        this.settings = settings;
    }

    /**
     * Solves with a share of what is left: of the work if that is limited, so that runs repeat, and else of the time.
     *
     * @param enough ends the solve early
     */
    Result solve(Instance instance, Optional<Evaluation> start, double share, Predicate<Progress> enough) {
        AtomicBoolean done = new AtomicBoolean();
        double seconds = secondsLeft() * (settings.workLimit().isPresent() ? 1 : share);
        Settings.Builder builder = settings.toBuilder()
                .timeLimit(Duration.ofNanos(Math.max(1, (long) (1e9 * seconds))))
                .start(start.map(Evaluation::schedule).orElse(null))
                .onProgress(progress -> done.compareAndSet(false, enough.test(progress)))
                .cancelWhen(() -> done.get() || settings.cancelWhen().getAsBoolean());
        settings.workLimit().ifPresent(limit -> builder.workLimit(Math.max(1, (long) (share * (limit - work)))));
        Result result = Solvers.solve(instance, builder.build());
        work += result.statistics().getOrDefault("work", 0).longValue();
        solves++;
        result.methods().forEach(method -> methods.merge(method.name(), method, MethodSummary::plus));
        lastReason = result.stoppedBy();
        return result;
    }

    /** The user's starting schedule. */
    Optional<Schedule> start() {
        return settings.start();
    }

    /** Gives a task that needs no solver a short run of its own. That does not count as work, which is the solver's. */
    void aside(Instance instance, Consumer<Run> task) {
        double seconds = settings.workLimit().isPresent()
                ? secondsLeft()
                : Math.min(secondsLeft(), ASIDE_SHARE * settings.timeLimit().toNanos() / 1e9);
        Settings brief = Settings.builder()
                .threads(1)
                .timeLimit(Duration.ofNanos((long) (1e9 * Math.max(LEAST_ASIDE, seconds))))
                .cancelWhen(settings.cancelWhen())
                .build();
        Solvers.run(instance, brief, task);
    }

    /** What is left of the budget, from 1 down to 0: of the work if that is limited, and else of the time. */
    double shareLeft() {
        return settings.workLimit().isPresent()
                ? 1 - (double) work / settings.workLimit().getAsLong()
                : secondsLeft() * 1e9 / settings.timeLimit().toNanos();
    }

    boolean isOver() {
        return limitReached().isPresent();
    }

    StopReason stopReason() {
        return limitReached()
                .orElse(
                        lastReason == StopReason.PROOF || lastReason == StopReason.CANCELLED
                                ? StopReason.FINISHED
                                : lastReason);
    }

    private Optional<StopReason> limitReached() {
        if (Thread.currentThread().isInterrupted() || settings.cancelWhen().getAsBoolean()) {
            return Optional.of(StopReason.CANCELLED);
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

    synchronized void note(double dueDate, double dueDateBound) {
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
