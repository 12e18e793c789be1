package dev.ontime.solver.timefold;

import org.jspecify.annotations.Nullable;

/** The tardiness or the tardy jobs of a whole solution, for a constraint stream; see {@link BnbAdapter#lateness}. */
public final class Lateness {
    /** The machines' costs are added up just as their risks are. */
    private final ServiceLevel total;

    Lateness(ServiceLevel total) {
        this.total = total;
    }

    /** The objective of the jobs assigned so far, under the instance's goal. */
    public double objective() {
        return total.risk();
    }

    /** Above 0 for a job on a machine that may not run it, or a forbidden step, as in {@link PlanConstraints}. */
    public long hardPenalty() {
        return total.hardPenalty();
    }

    /** The logarithm of the objective, scaled so that 10,000,000 is about 1% of it. It needs a score of 64 bits. */
    public long softPenalty() {
        return total.softPenalty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lateness lateness && total.equals(lateness.total);
    }

    @Override
    public int hashCode() {
        return total.hashCode();
    }

    @Override
    public String toString() {
        return "lateness " + objective();
    }
}
