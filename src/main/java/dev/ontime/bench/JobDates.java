package dev.ontime.bench;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A due date and a weight for each job, after Potts and Van Wassenhove (1985). With the tardiness factor T and the range R, dates are
 * uniform from P(1 − T − R/2) to P(1 − T + R/2). Their P is the total processing time of one machine. Ours is the makespan of a rough
 * schedule, which is the same there, and also allows for setups and for machines that differ.
 *
 * @param givenFactor null for the default, as is {@code givenRange}
 */
record JobDates(@Nullable Double givenFactor, @Nullable Double givenRange) {
    private static final double USUAL_FACTOR = 0.6;
    private static final double USUAL_RANGE = 0.6;

    /** These two spread a week's orders over all of its days. */
    private static final double WEEK_FACTOR = 0.5;

    private static final double WEEK_RANGE = 1;

    /** Most of a week's orders are ordinary, and a few are urgent. */
    private static final int[] WEEK_WEIGHTS = {1, 1, 1, 1, 1, 1, 2, 2, 2, 4};

    boolean isGiven() {
        return givenFactor != null || givenRange != null;
    }

    void check() {
        if (givenFactor != null && !(givenFactor >= 0 && givenFactor <= 1)) {
            throw new InvalidInputException(
                    "The tardiness factor is " + givenFactor + "; use 0 for loose due dates, up to 1 for tight ones.");
        }
        if (givenRange != null && !(givenRange >= 0 && givenRange <= 2)) {
            throw new InvalidInputException(
                    "The due date range is " + givenRange + "; use 0 for one common date, up to 2 for scattered ones.");
        }
    }

    Instance drawOn(Draft draft, Draw draw, boolean isWeek) {
        double factor = givenFactor != null ? givenFactor : isWeek ? WEEK_FACTOR : USUAL_FACTOR;
        double range = givenRange != null ? givenRange : isWeek ? WEEK_RANGE : USUAL_RANGE;
        double makespan = draft.rough().makespan();
        draft.jobs.replaceAll(job -> {
            double date = Math.max(0, makespan * (1 - factor + range * draw.uniform(-0.5, 0.5)));
            return isWeek
                    ? job.withDueDate(draft.day * Math.max(1, Math.ceil(date / draft.day)))
                            .withWeight(WEEK_WEIGHTS[draw.uniformWhole(0, WEEK_WEIGHTS.length - 1)])
                    : job.withDueDate(date).withWeight(draw.uniformWhole(1, 10));
        });
        return draft.endingAt(makespan);
    }
}
