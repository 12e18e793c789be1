package dev.ontime.engine.core;

import dev.ontime.solver.Run;
import dev.ontime.solver.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs one task on several threads, none of which outlives the call. */
public final class Workers {
    private Workers() {}

    /**
     * Calls the task with 0 to {@code count - 1}, with 0 on this thread. A failure in any of them stops the run, so
     * that the others return, and is then thrown here.
     */
    public static void run(Run run, int count, IntConsumer task) {
        run(run, count, task, Thread::new);
    }

    static void run(Run run, int count, IntConsumer task, ThreadFactory factory) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Consumer<Throwable> fail = e -> {
            failure.compareAndSet(null, e);
            run.stop(e instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.FINISHED);
        };
        IntConsumer guarded = worker -> {
            try {
                task.accept(worker);
                if (Thread.currentThread().isInterrupted()) {
                    run.stop(StopReason.CANCELLED); // the task may have left work undone
                }
            } catch (RuntimeException | Error e) {
                fail.accept(e);
            }
        };
        List<Thread> threads = new ArrayList<>();
        try {
            for (int worker = 1; worker < count; worker++) {
                int number = worker;
                Thread thread = factory.newThread(() -> guarded.accept(number));
                thread.setName("ontime-worker-" + number);
                threads.add(thread);
                thread.start();
            }
            guarded.accept(0);
        } catch (RuntimeException | Error e) {
            // The system may refuse a thread. Those that have started must still end before this call does.
            fail.accept(e);
        }
        threads.forEach(thread -> await(thread, run));
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    /** A worker's own seed. It is far from the run's, so that runs with neighbouring seeds share no random numbers. */
    public static long seed(Run run, int worker) {
        return run.settings().seed() + ((worker + 1L) << 32);
    }

    private static void await(Thread thread, Run run) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                run.stop(StopReason.CANCELLED);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
