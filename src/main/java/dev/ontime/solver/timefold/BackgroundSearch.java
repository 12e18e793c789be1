package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code bnb} across the steps of a phase. Timefold looks at the working solution only between steps, so
 * {@code bnb} has a thread of its own, and each step waits for its next schedule.
 *
 * <p>The search pauses while no step is waiting. Timefold may end the phase between two steps without telling the
 * command, so the search gives up if the next step does not come soon.
 */
final class BackgroundSearch {
    private static final long POLL_MILLIS = 5;
    private static final long PATIENCE_MILLIS = 2000;

    private final Object lock = new Object();
    private final FutureTask<Result> task;
    private volatile @Nullable Run run;
    private volatile boolean isAwaited = true;
    private volatile boolean isCancelled;
    private volatile boolean isAbandoned;

    BackgroundSearch(Instance instance, Pins pins, Settings settings, PhaseHost host) {
        Settings polled = settings.toBuilder().cancelWhen(this::shouldStop).build();
        PinnedBnb bnb = new PinnedBnb(Solvers.named("bnb"), instance, pins);
        task = new FutureTask<>(() -> host.solve(instance, pins, polled, started -> {
            run = started;
            bnb.solve(started);
        }));
    }

    void start() {
        Thread thread = new Thread(task, "ontime-phase");
        thread.setDaemon(true);
        thread.start();
    }

    private boolean shouldStop() {
        if (!isAwaited) {
            synchronized (lock) {
                long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
                try {
                    while (!isAwaited && !isAbandoned) {
                        lock.wait(PATIENCE_MILLIS / 4);
                        isAbandoned |= !isAwaited && System.nanoTime() - end > 0;
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }
        return isCancelled || isAbandoned;
    }

    /** Lets the search continue. Returns false if it has given up, because no step came in time. */
    boolean resume() {
        synchronized (lock) {
            isAwaited = true;
            lock.notifyAll();
            return !isAbandoned;
        }
    }

    /** Whether the last result of {@link #await} was the final one. */
    boolean isOver() {
        return isAwaited;
    }

    /**
     * Waits for the end, or until the run so far is worth handing over.
     *
     * @param cancels ends the search, like an interrupt of this thread
     */
    Result await(Predicate<Run> isWorthHandingOver, Predicate<@Nullable Run> cancels) {
        boolean interrupted = false;
        try {
            while (true) {
                Run now = run;
                isCancelled = isCancelled || interrupted || cancels.test(now);
                if (now != null && !isCancelled && !task.isDone() && isWorthHandingOver.test(now)) {
                    isAwaited = false;
                    return now.resultSoFar();
                }
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    // It is time to look again.
                } catch (ExecutionException e) {
                    throw unchecked(e.getCause());
                }
            }
        } finally {
            // Whatever has been thrown, the search must not go on alone.
            isCancelled |= isAwaited;
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns the failure of another thread in a form that can be thrown here. An error is thrown at once. */
    static RuntimeException unchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
}
