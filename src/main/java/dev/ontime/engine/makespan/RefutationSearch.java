package dev.ontime.engine.makespan;

import dev.ontime.engine.core.ShopClock;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches for the latest date that {@link Weights} alone refute. Each date starts from the previous date's weights and paths. */
final class RefutationSearch {
    private static final long WORK_PER_STEP = 3_000_000;

    /** Pricing is quicker at an early date, so the first date tried is this share of the latest one, in shop time. */
    private static final double FIRST_AIM = 0.85;

    /** At every nth step it bisects the range instead, in case the estimate keeps falling short. */
    private static final int STEPS_PER_HALVING = 4;

    private final Instance instance;
    private final ShopClock clock;
    private final double unit;
    private final WorkBudget budget;
    private @Nullable Weights latest;
    private int steps;

    /** The earliest date that weights could not refute. */
    private double unrefuted = Double.POSITIVE_INFINITY;

    /** @param unit the dates that are worth trying are a multiple of this apart; 0 if there is no such unit */
    RefutationSearch(Instance instance, ShopClock clock, double unit, WorkBudget budget) {
        this.instance = instance;
        this.clock = clock;
        this.unit = unit;
        this.budget = budget;
    }

    boolean mayRefute(double date) {
        return date < unrefuted;
    }

    /** The nearest date that is a whole number of units before another. */
    double onGrid(double date, double top) {
        return unit > 0 && Double.isFinite(date) ? top - unit * Math.rint((top - date) / unit) : date;
    }

    /**
     * Tries a date in a range, and returns its weights if they refute it.
     *
     * @param resolution dates nearer than this need not be told apart
     */
    Optional<Weights> step(double earliest, double top, double resolution) {
        double highest = Math.min(top, unrefuted - resolution);
        double aim = aim(earliest, highest, resolution);
        double date = Math.max(earliest, onGrid(aim < highest ? aim : highest, top));
        Weights weights = at(date);
        weights.improve(budget.atMost(WORK_PER_STEP), date == top);
        unrefuted = weights.isSettled() && !weights.refute() ? clock.startOfPause(date) : unrefuted;
        return Optional.of(weights).filter(Weights::refute);
    }

    /** Capacity grows about in step with shop time, so the fullness at one date predicts the date at which the fullness is 1. */
    private double aim(double earliest, double highest, double resolution) {
        if (latest == null) {
            return clock.dateAt(FIRST_AIM * clock.timeAt(highest));
        }
        if (!latest.isSettled() && !latest.refute()) {
            return latest.deadline.date;
        }
        return ++steps % STEPS_PER_HALVING == 0 && clock.timeAt(earliest) > 0
                ? clock.halfway(earliest, highest)
                : clock.dateAt(clock.timeAt(latest.deadline.date) * latest.fullness() - resolution / 2);
    }

    Weights at(double date) {
        if (latest == null || latest.deadline.date != date) {
            Deadline deadline = new Deadline(instance, date);
            budget.spend(
                    100 + (long) deadline.subproblem.networks().size() * instance.jobCount() * instance.jobCount() / 2);
            latest = latest == null ? new Weights(deadline, budget) : new Weights(deadline, latest, budget);
        }
        return latest;
    }
}
