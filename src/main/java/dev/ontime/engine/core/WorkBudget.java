package dev.ontime.engine.core;

import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work for one step of a run. A unit takes about as long as a move of the local search. Steps are
 * rationed in work and not in time, so that a run repeats. Any thread may spend it.
 */
public final class WorkBudget {
    private static final double UNITS_PER_SECOND = 5e6;
    private static final double SHARE_TO_MEASURE_SPEED = 0.2;

    private final Run run;
    private final @Nullable WorkBudget whole;
    private volatile long limit;
    private final AtomicLong spent = new AtomicLong();

    /** An allowance that ends only when the run stops. */
    public WorkBudget(Run run) {
        this(run, null, Long.MAX_VALUE);
    }

    private WorkBudget(Run run, @Nullable WorkBudget whole, long limit) {
        this.run = run;
        this.whole = whole;
        this.limit = limit;
    }

    /** A part of this allowance. What the part spends counts here too. */
    public WorkBudget atMost(long units) {
        return new WorkBudget(run, this, units);
    }

    public Run run() {
        return run;
    }

    /** About how much work the whole run may do: its work limit if it has one, so that runs repeat. */
    public long budget() {
        Settings settings = run.settings();
        int cores = Math.min(settings.threads(), Runtime.getRuntime().availableProcessors());
        return settings.workLimit()
                .orElse((long) Math.min(1e17, settings.timeLimit().toNanos() / 1e9 * UNITS_PER_SECOND * cores));
    }

    /**
     * About how much work the run has left. Without a work limit, it extrapolates from the speed so far once a fifth of
     * the time has passed.
     */
    public long left() {
        double spent = run.shareSpent();
        boolean bySpeed = run.settings().workLimit().isEmpty() && spent > SHARE_TO_MEASURE_SPEED;
        return (long) ((1 - spent) * (bySpeed ? run.work() / spent : budget()));
    }

    public long spent() {
        return spent.get();
    }

    /** Counts some work, and returns whether there may be more. */
    public boolean spend(long units) {
        boolean withinLimit = spent.addAndGet(units) < limit;
        if (whole != null) {
            return whole.spend(units) && withinLimit;
        }
        run.addWork(units);
        return !run.shouldStop();
    }

    /** Marks this allowance as used up, without affecting the allowance that it is a part of. */
    public void giveUp() {
        limit = 0;
    }

    public boolean isUsedUp() {
        return !spend(0);
    }
}
