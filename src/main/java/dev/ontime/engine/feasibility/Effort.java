package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.WorkBudget;
import dev.ontime.solver.Run;
import java.util.Optional;
import java.util.function.Function;

/**
 * Counts the steps that one attempt looks up, and breaks the attempt off when its allowance or the run ends. It throws an
 * exception to do so, so that a search which was cut short can never be mistaken for one which found nothing.
 */
final class Effort {
    private static final int LOOKUPS_PER_UNIT = 32;
    private static final int LOOKUPS_BETWEEN_POLLS = 4096;

    private final WorkBudget budget;
    private final long granted;
    private long spent;
    private long unreported;

    private static final class UsedUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        UsedUp() {
            super(null, null, false, false);
        }
    }

    private Effort(WorkBudget budget, long granted) {
        this.budget = budget;
        this.granted = granted;
    }

    /**
     * What the task returns, or nothing if it needs more than {@code lookups} look-ups.
     *
     * @param granted how many look-ups it may make even if the run has stopped
     */
    static <T> Optional<T> attempt(Run run, long lookups, long granted, Function<Effort, Optional<T>> task) {
        try {
            return task.apply(new Effort(new WorkBudget(run).atMost(lookups / LOOKUPS_PER_UNIT), granted));
        } catch (UsedUp e) {
            return Optional.empty();
        }
    }

    void spend(long lookups) {
        unreported += lookups;
        if (unreported >= LOOKUPS_BETWEEN_POLLS) {
            boolean more = budget.spend(unreported / LOOKUPS_PER_UNIT);
            spent += unreported;
            unreported = 0;
            if (!more && spent >= granted) {
                throw new UsedUp();
            }
        }
    }
}
