package dev.ontime.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Evaluation;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;

/** Checks what a result claims about tardiness or tardy jobs, against the optimum from {@link OrdersOracle#least}. */
public final class OrdersClaims {
    private OrdersClaims() {}

    public static void assertHonest(Result result) {
        assertHonest(result, OrdersOracle.least(result.instance()));
    }

    /** The score is right, the bound does not cut off the optimum, and the status is OPTIMAL only if that is true. */
    public static void assertHonest(Result result, double least) {
        String run = result.solver() + " on " + result.instance();
        result.best().ifPresent(best -> assertScoredRight(run, best));
        assertThat(result.logBound()).as(run).isEmpty();
        assertThat(result.infeasible() && Double.isFinite(least))
                .as("%s: a schedule, though called infeasible", run)
                .isFalse();
        assertThat(result.objective())
                .as("%s: the schedule, against the optimum", run)
                .isGreaterThanOrEqualTo(least - rounding(least));
        assertThat(result.objectiveBound().orElse(0))
                .as("%s: the bound, against the optimum", run)
                .isBetween(0.0, least + rounding(least));
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.objective() * (1 - 1e-6) - 1e-9)
                    .as("%s: an objective called optimal, against the optimum", run)
                    .isLessThanOrEqualTo(least + rounding(least));
        }
    }

    /** As {@link #assertHonest}, and the optimum is proven, or that no schedule is allowed. */
    public static void assertProven(Result result, double least) {
        assertHonest(result, least);
        assertThat(result.status() == Status.OPTIMAL || result.infeasible())
                .as("%s on %s: a proof", result.solver(), result.instance())
                .isTrue();
    }

    static void assertScoredRight(String run, Evaluation schedule) {
        double expected =
                OrdersOracle.objective(schedule.instance(), schedule.schedule().sequences());
        assertThat(schedule.objective()).as("%s: the score", run).isCloseTo(expected, within(rounding(expected)));
    }

    private static double rounding(double objective) {
        return Double.isFinite(objective) ? 1e-7 * objective + 1e-10 : 0;
    }
}
