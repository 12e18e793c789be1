package dev.ontime.solver.internal;

import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work for one step of a run. A unit takes about as long as a move of the local search. Steps are
 * rationed in work and not in time, so that a run repeats. Any thread may spend it.
 */
public final class Effort {
    private static final double UNITS_PER_SECOND = 5e6;

    private final Run run;
    private final @Nullable Effort whole;
    private volatile long limit;
    private final AtomicLong spent = new AtomicLong();

    /** All that the run allows. */
    public Effort(Run run) {
        this(run, null, Long.MAX_VALUE);
    }

    private Effort(Run run, @Nullable Effort whole, long limit) {
        this.run = run;
        this.whole = whole;
        this.limit = limit;
    }

    /** A part of this allowance. What the part spends counts here too. */
    public Effort atMost(long units) {
        return new Effort(run, this, units);
    }

    public Run run() {
        return run;
    }

    /** About how much work the whole run has left: by its work limit if it has one, so that runs repeat. */
    public long left() {
        Settings settings = run.settings();
        int cores = Math.min(settings.threads(), Runtime.getRuntime().availableProcessors());
        return settings.workLimit().isPresent()
                ? Math.max(0, settings.workLimit().orElseThrow() - run.work())
                : (long) Math.min(1e17, run.secondsLeft() * UNITS_PER_SECOND * cores);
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

    /** Ends this part, and not the whole. */
    public void giveUp() {
        limit = 0;
    }

    public boolean isUsedUp() {
        return !spend(0);
    }
}
