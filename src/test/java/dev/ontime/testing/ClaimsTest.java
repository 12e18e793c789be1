package dev.ontime.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import org.junit.jupiter.api.Test;

class ClaimsTest {
    private static final Instance INSTANCE = RandomInstances.typical(1, 4, 2);
    private static final double LEAST = BruteForce.leastRisk(INSTANCE);

    private static Result poorScheduleWithBound(double bound) {
        FakeSolver solver = new FakeSolver(run -> {
            run.offer(Schedule.of(INSTANCE, new int[] {0, 1, 2, 3}));
            run.proveRiskAtLeast(bound);
        });
        return Solvers.solve(solver, INSTANCE, Settings.defaults());
    }

    @Test
    void catchesABoundJustPastTheOptimum() {
        // The run cannot see this fault, as its own schedule is far worse than the bound.
        Claims.assertHonest(poorScheduleWithBound(LEAST), LEAST);

        assertThatThrownBy(() -> Claims.assertHonest(poorScheduleWithBound(LEAST * 1.000001), LEAST))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("the bound", "typical(1, 4, 2)");
    }

    @Test
    void catchesAMissingProof() {
        // A true bound proves nothing about a schedule that does not reach it.
        assertThatThrownBy(() -> Claims.assertProven(poorScheduleWithBound(LEAST), LEAST))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the status");
    }
}
