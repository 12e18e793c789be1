package dev.ontime.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;

/** Checks what a result claims about the makespan, against an oracle that treats the ends of shifts as constraints. */
public final class MakespanClaims {
    private MakespanClaims() {}

    /** Up to 8 jobs: plain, on machines that differ, under other laws, or in whole numbers on unrelated machines. Two in five have breaks. */
    public static Instance draw(long seed) {
        Instance instance = switch ((int) (seed % 4)) {
            case 0 -> RandomInstances.draw(seed, 1, 8);
            case 1 -> RandomShops.draw(seed, 1, 8);
            case 2 -> RandomLaws.draw(seed, 1, 8);
            default -> RandomUnrelated.draw(seed, 2, 8);
        };
        return (seed % 5 < 2 ? RandomBreaks.addedTo(instance, seed) : instance)
                .toBuilder().goal(Goal.MAKESPAN).build();
    }

    public static void assertHonest(Result result) {
        Instance instance = result.instance();
        String run = result.solver() + " on " + instance;
        double least = SubsetOracle.leastMakespanWithinShifts(instance);
        // The makespan may be a timestamp, so shares are taken of the time since the first machine was ready.
        double elapsed = least - ReferenceModel.firstReadyTime(instance);
        double rounding = Double.isFinite(least) ? 2e-9 * elapsed + 8 * Math.ulp(least) : 0;
        assertThat(result.logBound()).as(run).isEmpty();
        assertThat(result.infeasible() && SubsetOracle.isFeasible(instance))
                .as(run)
                .isFalse();
        assertThat(result.objective()).as(run).isGreaterThanOrEqualTo(least - rounding);
        assertThat(result.objectiveBound().orElse(0)).as(run).isLessThanOrEqualTo(least + rounding);
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.objective()).as(run).isLessThanOrEqualTo(least + 1.01e-6 * elapsed + 1e-9 + rounding);
        }
    }
}
