package dev.ontime.solver;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A solver's view of one run: it keeps the limits, the best schedule and the best bound. Every method may be called
 * from any thread.
 */
public final class Run {
    /** A constant, so that a nested run can tell whether it was given a listener. */
    @SuppressWarnings("UnnecessaryLambda")
    private static final Consumer<Progress> NO_LISTENER = progress -> {};

    private final Instance instance;
    private final Settings settings;
    private final @Nullable Run outer;
    private final Thread caller = Thread.currentThread();
    private final long startNanos = System.nanoTime();
    private final long limitNanos;
    private final long workLimit;
    private final AtomicLong work = new AtomicLong();
    private final AtomicReference<@Nullable StopReason> stopReason = new AtomicReference<>();
    private final MethodLedger ledger;
    private final SolverLog log;
    private final Findings findings;

    Run(Instance instance, Settings settings, @Nullable Run outer) {
        this.instance = instance;
        this.settings = settings;
        this.outer = outer;
        limitNanos = settings.timeLimit().toNanos();
        workLimit = settings.workLimit().orElse(Long.MAX_VALUE);
        ledger = outer == null ? new MethodLedger(settings.solver()) : outer.ledger;
        boolean logsProgress = outer == null || settings.onProgress().equals(NO_LISTENER);
        log = new SolverLog(settings, outer == null ? null : outer.log, logsProgress);
        findings = new Findings(instance, settings.solver());
    }

    Result perform(Consumer<Run> search) {
        log.begin(instance, settings);
        settings.start().ifPresent(this::startFrom);
        // However short the limits, a solver gets to offer its first schedule. Only cancelling comes before that.
        if (isCancelled()) {
            stop(StopReason.CANCELLED);
        } else {
            try {
                asMethod(ledger.current().name, () -> search.accept(this));
            } catch (OutOfMemoryError e) {
                // The solver's structures are unreachable now, and the run still holds its best schedule.
                stop(StopReason.MEMORY_LIMIT);
            }
        }
        Result result = result(StopReason.FINISHED);
        if (outer == null) {
            log.end(result);
        }
        return result;
    }

    private synchronized void startFrom(Schedule start) {
        findings.setBest(Evaluation.of(instance, start), seconds());
        announce("schedule", "(given as the start)");
    }

    /** The settings that the user gave. */
    public Settings settings() {
        return settings;
    }

    /** What this run minimises, which is the instance's goal. */
    public Goal goal() {
        return instance.goal();
    }

    /** The value of one of the solver's own options. */
    public <T> T option(Option<T> option) {
        String text = settings.options().get(option.name());
        return text == null ? option.defaultValue() : option.parse(text);
    }

    /** The best schedule so far. At first that is the user's starting schedule, if any. */
    public Optional<Evaluation> best() {
        return Optional.ofNullable(findings.best());
    }

    /** The objective of the best schedule so far; infinite without one. */
    public double bestObjective() {
        Evaluation best = findings.best();
        return best == null ? Double.POSITIVE_INFINITY : best.objective();
    }

    /** The risk of the best schedule so far, whatever the goal; infinite without one. */
    public double bestRisk() {
        Evaluation best = findings.best();
        return best == null ? Double.POSITIVE_INFINITY : best.risk();
    }

    /** The greatest lower bound on the objective that has been claimed; empty if there is none. */
    public OptionalDouble objectiveBound() {
        return findings.bound();
    }

    /**
     * Scores a schedule and keeps it if it is the best so far, by the goal's {@linkplain Goal#ranking ranking}.
     *
     * @return whether it was kept
     */
    public boolean offer(Schedule schedule) {
        Evaluation offered = Evaluation.of(instance, schedule);
        synchronized (this) {
            Evaluation best = findings.best();
            boolean isBetter = best == null || goal().ranking().compare(offered, best) < 0;
            if (isBetter) {
                keep(offered);
            }
            return isBetter;
        }
    }

    /**
     * Makes this the best schedule whatever its objective, or with null leaves the run without one. It is for a solver
     * that honours constraints outside the instance, under which a schedule with a lower objective may be worse. Such a
     * solver claims its bound last.
     */
    public synchronized void replaceBest(@Nullable Schedule schedule) {
        keep(schedule == null ? null : Evaluation.of(instance, schedule));
    }

    private void keep(@Nullable Evaluation schedule) {
        findings.setBest(schedule, seconds());
        ledger.current().schedules.add(outer == null ? 1 : 0);
        announce("schedule", ledger.current().name);
    }

    /**
     * Claims that no schedule has a lower objective than this, which may be infinite. A claim that a known schedule
     * contradicts ends the run with an {@link IllegalStateException}.
     */
    public synchronized void proveObjectiveAtLeast(double objective) {
        if (findings.raiseBound(objective)) {
            announceBound();
        }
    }

    /**
     * Claims that no schedule has less than this risk; infinity claims that none can be on time. If the goal is risk, this
     * is the same as {@link #proveObjectiveAtLeast}. Under another goal it says nothing about the objective, and has no effect.
     */
    public void proveRiskAtLeast(double risk) {
        if (goal() == Goal.RISK) {
            proveObjectiveAtLeast(risk);
        }
    }

    /**
     * Claims that no schedule is allowed, however late: each takes a forbidden step or gives a machine a job that it may not
     * run. This ends the run, and a schedule that contradicts it does so with an {@link IllegalStateException}.
     *
     * @param cause a sentence for the user
     */
    public synchronized void proveInfeasible(String cause) {
        findings.setInfeasible(Objects.requireNonNull(cause));
        stopReason.compareAndSet(null, StopReason.PROOF);
        announceBound();
    }

    private void announceBound() {
        ledger.current().bounds.add(outer == null ? 1 : 0);
        announce("bound", ledger.current().name);
    }

    private void announce(String improved, String method) {
        Progress now = findings.progress(seconds());
        if (now.status() == Status.OPTIMAL) {
            stopReason.compareAndSet(null, StopReason.PROOF);
        } else if (now.gap().orElse(Double.POSITIVE_INFINITY) <= settings.gap()) {
            stopReason.compareAndSet(null, StopReason.GAP);
        }
        log.improved(improved, now, method);
        settings.onProgress().accept(now);
    }

    /** Whether to return now: a limit is reached, the run is cancelled, or the gap is closed. Poll it often. */
    public boolean shouldStop() {
        if (stopReason.get() != null) {
            return true;
        }
        if (isCancelled()) {
            stop(StopReason.CANCELLED);
        } else if (work.get() >= workLimit) {
            stop(StopReason.WORK_LIMIT);
        } else if (System.nanoTime() - startNanos >= limitNanos) {
            stop(StopReason.TIME_LIMIT);
        } else if (outer != null && outer.shouldStop()) {
            stop(StopReason.CANCELLED);
        }
        return stopReason.get() != null;
    }

    private boolean isCancelled() {
        return caller.isInterrupted() || settings.cancelWhen().getAsBoolean();
    }

    /** Ends the run for a reason that only the solver can see, such as a library's own limit. The first one counts. */
    public void stop(StopReason reason) {
        if (reason == StopReason.PROOF || reason == StopReason.GAP) {
            throw new IllegalArgumentException(
                    "Only a bound can stop a run by " + reason + "; use proveObjectiveAtLeast.");
        }
        stopReason.compareAndSet(null, reason);
    }

    /** Counts units of work against the work limit. */
    public void addWork(long units) {
        if (units != 0) {
            work.addAndGet(units);
            if (outer == null) {
                ledger.current().work.add(units);
            } else {
                outer.addWork(units);
            }
        }
    }

    /** The work counted so far. */
    public long work() {
        return work.get();
    }

    /** The time since the run began. */
    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** The time until the limit. */
    public double secondsLeft() {
        return Math.max(0, limitNanos / 1e9 - seconds());
    }

    /** How much of the budget is spent, from 0 to 1: of the work limit if there is one, so that runs repeat. */
    public double shareSpent() {
        return Math.min(
                1, workLimit == Long.MAX_VALUE ? seconds() * 1e9 / limitNanos : (double) work.get() / workLimit);
    }

    /**
     * Runs a task as a step of the method with this name. Its time, work and improvements, and those of any threads that
     * it starts, appear under that name in the log and in {@link Result#methods()}. A solver that never calls this is
     * listed as one method.
     */
    public void asMethod(String name, Runnable task) {
        ledger.charge(name, task);
    }

    /** Whether anyone reads the {@linkplain #log log}. If not, there is no need to prepare its lines. */
    public boolean isLogging() {
        return log.isOn();
    }

    /** Adds one or more lines to the log. The run itself logs the problem, each improvement and a closing table. */
    public void log(String text) {
        log.write(text);
    }

    /**
     * Solves another instance, such as a part or a relaxation of this one, in a run of its own. That run stops when this
     * one does, and its work counts here. Its schedules and bounds do not: pass on those that hold for this instance.
     *
     * @param changes adjusts the nested run's settings. They begin as this run's with what is left of its limits, but
     *     without its gap, its starting schedule or its listener for progress. If it is given a listener, this run is
     *     expected to hear of its improvements, so the nested run logs only the solver's own lines
     */
    public Result nested(Instance other, Consumer<Settings.Builder> changes, Consumer<Run> search) {
        Settings.Builder inner = settings.toBuilder()
                .timeLimit(Duration.ofNanos(Math.max(1, (long) Math.ceil(1e9 * secondsLeft()))))
                .gap(0)
                .start(null)
                .onProgress(NO_LISTENER);
        settings.workLimit().ifPresent(limit -> inner.workLimit(Math.max(1, limit - work())));
        changes.accept(inner);
        Result result = new Run(other, inner.build(), this).perform(search);
        if (result.stoppedBy() == StopReason.MEMORY_LIMIT) {
            stop(StopReason.MEMORY_LIMIT);
        }
        // If a limit of this run ended the nested one, this records it as the reason.
        shouldStop();
        return result;
    }

    /** Records a figure for the result, replacing an earlier one of the same name. */
    public synchronized void statistic(String name, Number value) {
        findings.statistics.put(name, value);
    }

    /** The result if the run were cancelled now. */
    public Result resultSoFar() {
        return result(StopReason.CANCELLED);
    }

    private synchronized Result result(StopReason otherwise) {
        findings.statistics.put("work", work.get());
        return findings.result(seconds(), Objects.requireNonNullElse(stopReason.get(), otherwise), ledger.summaries());
    }
}
