package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.OrdersClaims;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnealingTest {
    private static final Instance TYPICAL = RandomInstances.typical(1, 9, 3);

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-6, 1", "1e9, 1", "1, 1.9", "1, 3.5", "1, 0.1"})
    void findsTheOptimumInAnyTimeUnitAndAtAnySizeOfRisk(double unit, double dueDateFactor) {
        // The due dates take the risk from the hundreds to far below 1e-12, where a fixed scale would be blind.
        Instance instance = RandomInstances.rescaled(
                TYPICAL.toBuilder().dueDate(TYPICAL.dueDate() * dueDateFactor).build(), unit);
        double least = SubsetOracle.leastRisk(instance);

        Result result = solve("timefold", instance, 1, 60_000);

        assertThat(-result.logServiceLevel() / least).isBetween(0.999_999, 1.001);
        assertThat(result.logBound()).isEmpty();
    }

    @Test
    void steersByOverloadWithoutVariance() {
        // Only a schedule of the least makespan is on time, and every other has the same infinite risk.
        Instance certain = TYPICAL.withoutSpread();
        Instance tight =
                certain.toBuilder().dueDate(SubsetOracle.leastMakespan(certain)).build();

        Result result = solve("timefold", tight, 1, 200_000);

        assertThat(result.serviceLevel()).isEqualTo(1);
        assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
    }

    @Test
    void threadsShareTheWorkLimit() {
        // Each of the three gets a third.
        assertThat(solve("timefold", TYPICAL, 3, 6000).statistics()).containsEntry("work", 6000L);
    }

    @Test
    void timefoldBnbProvesAwkwardInstances() {
        // The oracle knows the optimum, and the phase's proof must reach the run.
        for (int seed = 0; seed < 25; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 9);

            Claims.assertProven(solve("timefold-bnb", instance, 1, Long.MAX_VALUE), SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void bothSolversReachTheOptimumForDueDatesAndClaimNothingFalseIfStoppedEarly() {
        for (int seed = 0; seed < 16; seed++) {
            Instance instance = RandomOrders.draw(seed, 4, 8);
            double least = OrdersOracle.least(instance);

            Result annealed = solve("timefold", instance, 1, 8000);

            OrdersClaims.assertHonest(annealed, least);
            assertThat(annealed.objective()).as(instance.name()).isLessThanOrEqualTo(1.01 * least + 1e-9);
            OrdersClaims.assertHonest(solve("timefold-bnb", instance, 1, 100), least);
            OrdersClaims.assertProven(solve("timefold-bnb", instance, 1, Long.MAX_VALUE), least);
        }
    }

    private static Result solve(String solver, Instance instance, int threads, long work) {
        return Solvers.solve(
                instance,
                Settings.builder()
                        .solver(solver)
                        .threads(threads)
                        .workLimit(work)
                        .timeLimit(Duration.ofMinutes(1))
                        .build());
    }
}
