package dev.ontime.testkit;

import dev.ontime.io.Json;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs of the checks. Each has a thread of its own, so that a solver which hangs fails a check and does not block it.
 *
 * @param given holds the solver's options
 */
record Runner(Solver solver, Settings given, Duration timeout) {
    static final Duration MOMENT = Duration.ofMillis(25);

    /** A failure shows the whole instance if it has no more jobs than this. */
    private static final int MOST_JOBS_SHOWN = 8;

    /** One thread, and a time limit that is out of reach. */
    Settings.Builder endless() {
        return given.toBuilder().threads(1).timeLimit(Duration.ofDays(1));
    }

    /** The time is counted from the first call, which the run makes as it starts. */
    static BooleanSupplier after(Duration time) {
        AtomicLong start = new AtomicLong();
        return () -> {
            start.compareAndSet(0, System.nanoTime());
            return System.nanoTime() - start.get() >= time.toNanos();
        };
    }

    /** Empty if the solver refuses the instance. */
    Optional<Result> solve(Instance instance, Settings.Builder settings, String ifHung) {
        return start(instance, settings, null).await(ifHung);
    }

    /**
     * The instance, or its twin with certain times if the solver refuses it under a goal that scores each job. Those goals mean
     * something without variance, and many solvers take them only then.
     */
    Instance suited(Instance instance) {
        boolean isRefused = instance.goal().isByJob()
                && solve(instance, endless().timeLimit(Duration.ofNanos(1)), ConductChecks.POLL)
                        .isEmpty();
        return isRefused ? instance.withoutSpread() : instance;
    }

    Attempt start(Instance instance, Settings.Builder settings, @Nullable ThreadGroup group) {
        return new Attempt(this, instance, settings.build(), group).start();
    }

    static void require(boolean holds, Instance instance, String otherwise) {
        if (!holds) {
            throw failure(instance, otherwise, null);
        }
    }

    /** The instance is given as a file would hold it, so that the author can repeat the run on the command line. */
    static AssertionError failure(Instance instance, String what, @Nullable Throwable cause) {
        StringWriter json = new StringWriter();
        try {
            if (instance.jobCount() <= MOST_JOBS_SHOWN) {
                Json.write(instance, json);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String shown = json.toString().isEmpty()
                ? instance.toString()
                : json.toString().replaceAll("\\s*\\R\\s*", "");
        return new AssertionError(what + "\nThe instance is " + shown, cause);
    }

    /** One run that is under way. */
    static final class Attempt {
        private final Thread thread;
        private final Instance instance;
        private final Duration timeout;
        private final FutureTask<Result> task;
        private volatile boolean endedInterrupted;
        private volatile boolean isAbandoned;

        private Attempt(Runner runner, Instance instance, Settings settings, @Nullable ThreadGroup group) {
            this.instance = instance;
            timeout = runner.timeout;
            Settings abandonable = settings.toBuilder()
                    .cancelWhen(() -> isAbandoned || settings.cancelWhen().getAsBoolean())
                    .build();
            task = new FutureTask<>(() -> {
                Result result = Solvers.solve(runner.solver, instance, abandonable);
                endedInterrupted = Thread.currentThread().isInterrupted();
                return result;
            });
            thread = new Thread(group, task, "ontime-contract");
            thread.setDaemon(true);
        }

        private Attempt start() {
            thread.start();
            return this;
        }

        boolean endedInterrupted() {
            return endedInterrupted;
        }

        /** Empty if the solver refuses the instance. */
        Optional<Result> await(String ifHung) {
            try {
                return Optional.of(task.get(timeout.toNanos(), TimeUnit.NANOSECONDS));
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                if (cause instanceof InvalidInputException
                        && Solvers.describeFault(cause).isEmpty()) {
                    return Optional.empty();
                }
                throw failure(instance, "The run failed with " + cause, cause);
            } catch (TimeoutException e) {
                Throwable where = new Throwable("The solver was here");
                where.setStackTrace(thread.getStackTrace());
                throw failure(
                        instance, "The solver still ran after " + timeout.toMillis() / 1e3 + " s. " + ifHung, where);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw failure(instance, "The check was interrupted.", e);
            } finally {
                isAbandoned = true;
                task.cancel(true);
            }
        }
    }
}
