package dev.ontime.engine.methods;

import dev.ontime.engine.core.Workers;
import dev.ontime.engine.portfolio.Turn;
import dev.ontime.solver.Run;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** One object for each of a run's threads, with its own seed. Each is made by its thread, when that first needs it. */
final class PerThread<T> {

    private final Run run;
    private final LongFunction<T> fromSeed;
    private final Map<Integer, T> byThread = new ConcurrentHashMap<>();

    PerThread(Run run, LongFunction<T> fromSeed) {
        this.run = run;
        this.fromSeed = fromSeed;
    }

    /** Runs a task on each of the turn's threads at once, and returns the sum of what the tasks return. */
    long sum(Turn turn, ToLongFunction<T> task) {
        AtomicLong sum = new AtomicLong();
        Workers.run(run, turn.threads(), worker -> {
            T own = byThread.computeIfAbsent(
                    turn.firstThread() + worker, thread -> fromSeed.apply(Workers.seed(run, thread)));
            sum.addAndGet(task.applyAsLong(own));
        });
        return sum.get();
    }

    void forEach(Turn turn, Consumer<T> task) {
        sum(turn, own -> {
            task.accept(own);
            return 0;
        });
    }
}
