package dev.ontime.solver;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a third party's solver. It tells the solver's faults from its refusals and from the caller's own faults. */
final class PluginRun {
    private final Solver solver;
    private final Instance instance;
    private final Thread caller = Thread.currentThread();
    private final AtomicReference<@Nullable Throwable> threadFailure = new AtomicReference<>();

    /** It is set in the threads that the solver starts, which inherit it. */
    @SuppressWarnings("ThreadLocalUsage") // Runs may overlap on a thread, so each needs its own.
    private final ThreadLocal<@Nullable Run> startedBy = new InheritableThreadLocal<>();

    private volatile @Nullable Throwable listenerFailure;
    private volatile boolean isOver;
    private boolean hasBegun;

    PluginRun(Solver solver, Instance instance) {
        this.solver = solver;
        this.instance = instance;
    }

    @SuppressWarnings("ReferenceEquality")
    Result perform(Settings settings) {
        try {
            return Solvers.run(instance, watched(settings), this::solve);
        } catch (Throwable failure) {
            if (hasBegun && failure != listenerFailure && !isRefusal(failure)) {
                PluginFaults.blame(failure, settings.solver(), solver.getClass());
            }
            throw failure;
        }
    }

    /** If the model threw it, the solver gave the model something illegal, such as a schedule that lacks a job. */
    private static boolean isRefusal(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        return failure instanceof InvalidInputException
                && !(frames.length > 0 && frames[0].getClassName().startsWith(Instance.class.getPackageName() + "."));
    }

    private void solve(Run run) {
        hasBegun = true;
        startedBy.set(run);
        try {
            solver.solve(instance, run);
        } finally {
            startedBy.remove();
            isOver = true;
        }
        Throwable failure = threadFailure.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    /** The caller's listeners run inside the solver's calls to its run, and on the solver's threads. */
    private Settings watched(Settings settings) {
        return settings.toBuilder()
                .cancelWhen(() -> ask(settings.cancelWhen()))
                .onProgress(watched(settings.onProgress()))
                .onLog(settings.onLog().map(this::watched).orElse(null))
                .build();
    }

    private <T> Consumer<T> watched(Consumer<T> listener) {
        return event -> ask(() -> {
            listener.accept(event);
            return false;
        });
    }

    private boolean ask(BooleanSupplier listener) {
        watchThisThread();
        try {
            return listener.getAsBoolean();
        } catch (StackOverflowError e) {
            throw e; // a solver that recurses without end may happen to be in a listener when its stack is full
        } catch (RuntimeException | Error e) {
            listenerFailure = e;
            throw e;
        }
    }

    /**
     * An exception that ends a thread of the solver then ends the run too. We see a thread only once it calls the run, because the
     * other way to see it, the JVM's default handler, belongs to the application. A thread's own handler is left in place.
     */
    private void watchThisThread() {
        Thread thread = Thread.currentThread();
        Run run = thread.equals(caller) ? null : startedBy.get();
        if (run == null) {
            return;
        }
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        if (Objects.equals(usual, thread.getThreadGroup())) {
            thread.setUncaughtExceptionHandler((dying, failure) -> {
                if (isOver) {
                    usual.uncaughtException(dying, failure);
                } else {
                    threadFailure.compareAndSet(null, failure);
                    run.stop(failure instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.FINISHED);
                }
            });
        }
    }
}
