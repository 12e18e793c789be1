package dev.ontime.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.testing.Claims;
import dev.ontime.testing.OrdersClaims;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomBreaks;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Due dates and breaks against oracles. For a longer hunt, {@code -Dontime.rounds=20} draws twenty times as many. */
class TardinessModelTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void provesTheOptimumWithCertainTimes() {
        // Rounding may leave a gap where times or weights span many orders of magnitude, but never a false bound.
        int proven = 0;
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Instance instance = RandomOrders.draw(seed, 1, 6).withoutSpread();

            Result result =
                    OnTime.solve(instance, settings().threads(1 + seed % 2).build());

            OrdersClaims.assertHonest(result);
            proven += result.status() == Status.OPTIMAL || result.infeasible() ? 1 : 0;
        }
        assertThat(proven).isGreaterThanOrEqualTo(195 * ROUNDS);
    }

    @Test
    void aRunThatIsStoppedEarlyClaimsNothingFalse() {
        for (int seed = 0; seed < 15 * ROUNDS; seed++) {
            Instance instance = RandomOrders.draw(seed, 8, 9).withoutSpread();
            double least = OrdersOracle.least(instance);
            for (long work : new long[] {1, 300, 5000}) {
                OrdersClaims.assertHonest(
                        OnTime.solve(instance, settings().workLimit(work).build()), least);
            }
        }
    }

    @Test
    void provesTheRiskAndTheMakespanWithBreaks() {
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Instance instance = RandomBreaks.addedTo(RandomShops.draw(seed, 1, 5), seed);
            Instance shortest = instance.toBuilder().goal(Goal.MAKESPAN).build();

            Claims.assertProven(OnTime.solve(instance, settings().build()), SubsetOracle.leastRisk(instance));
            Result result = OnTime.solve(shortest, settings().build());

            double least = SubsetOracle.leastMakespanWithinShifts(shortest);
            assertThat(result.objective()).as(instance.name()).isBetween(least * (1 - 1e-9), least * (1 + 1e-6));
            assertThat(result.objectiveBound().orElseThrow())
                    .as(instance.name())
                    .isBetween(least * (1 - 1e-6) - 1e-9, least * (1 + 1e-9));
        }
    }

    @Test
    void refusesUncertainTimesAndAModelThatIsTooLarge() {
        Instance instance = RandomInstances.typical(1, 200, 7).toBuilder()
                .goal(Goal.TARDINESS)
                .dueDate(1)
                .build();

        Refusals.assertRefused(() -> OnTime.solve(instance, settings().build()), "cannot take", "tardiness");
        Refusals.assertRefused(
                () -> OnTime.solve(instance.withoutSpread(), settings().build()), "too large");
    }

    private static Settings.Builder settings() {
        return Settings.builder().solver("cpsat").threads(1).timeLimit(Duration.ofSeconds(10));
    }
}
