package dev.ontime.solver.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.ForcedBounds;
import dev.ontime.testing.ForcedJobCosts;
import dev.ontime.testing.MakespanClaims;
import dev.ontime.testing.OrdersClaims;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.RandomPlants;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * {@code bnb} against an independent recursion over all subsets, on many random instances, a third each plain, with machines that differ, and under other laws.
 * Every tenth seed also checks each method of proof for the makespan, and every fifth the goals tardiness and tardy jobs. The class's name keeps it out of the
 * usual tests: {@code mvn test -Dtest=Soak}, with {@code -Dinstances=N} and {@code -Dseed=N} for others.
 */
class Soak {
    private static final int INSTANCES = Integer.getInteger("instances", 100_000);
    private static final int FIRST_SEED = Integer.getInteger("seed", 1_000_000);

    private final AtomicInteger provenByLargeMethods = new AtomicInteger();
    private final AtomicInteger forcedForMakespan = new AtomicInteger();
    private final AtomicInteger provenForMakespan = new AtomicInteger();
    private final AtomicInteger forcedForJobCosts = new AtomicInteger();
    private final AtomicInteger provenForJobCosts = new AtomicInteger();

    @Test
    void bnbAgreesWithTheOracle() {
        List<String> disagreements = IntStream.range(FIRST_SEED, FIRST_SEED + INSTANCES)
                .parallel()
                .boxed()
                .flatMap(seed -> check(seed).stream())
                .toList();

        System.out.printf(
                "%d instances, %d disagreements. The methods for many jobs ran on every fifth, and proved %d.%n",
                INSTANCES, disagreements.size(), provenByLargeMethods.get());
        System.out.printf(
                "For the makespan, weights and dates proved %d of their %d runs.%n",
                provenForMakespan.get(), forcedForMakespan.get());
        System.out.printf(
                "For tardiness and tardy jobs, columns and branching proved %d of their %d runs.%n",
                provenForJobCosts.get(), forcedForJobCosts.get());
        assertThat(disagreements).isEmpty();
    }

    private Optional<String> check(int seed) {
        Instance instance = seed % 3 > 0
                ? seed % 3 == 1 ? RandomShops.draw(seed, 1, 9) : RandomLaws.draw(seed, 1, 9)
                : seed % 8 == 0
                        ? RandomInstances.typical(seed, 6 + seed / 8 % 5, 1 + seed / 40 % 4)
                        : RandomInstances.draw(seed, 1, 9);
        Settings settings = Settings.builder()
                .threads(1)
                .seed(seed)
                .timeLimit(Duration.ofMinutes(5))
                .build();
        try {
            double optimum = SubsetOracle.leastRisk(instance);
            Claims.assertProven(Solvers.solve(instance, settings), optimum);
            if (seed % 25 == 1) {
                Instance plant = RandomPlants.draw(seed, 2, 9);
                assertThat(ForcedBounds.byFamilies(plant, SubsetOracle.leastRisk(plant), seed)
                                .orElse(0))
                        .as(plant.name())
                        .isLessThanOrEqualTo(1 + 1e-7);
            }
            if (seed % 50 == 2) {
                assertThat(ForcedBounds.byFlows(instance, optimum)).isLessThanOrEqualTo(1 + 1e-7);
            }
            if (seed % 5 == 0) {
                Result forced = Solvers.solve(
                        LargeMethodsTest.FORCED,
                        instance,
                        settings.toBuilder().workLimit(3_000_000).build());
                Claims.assertHonest(forced, optimum);
                provenByLargeMethods.addAndGet(forced.stoppedBy() == StopReason.PROOF ? 1 : 0);
            }
            if (seed % 10 == 3) {
                checkMakespan(MakespanClaims.draw(seed / 10), settings);
            }
            if (seed % 5 == 4) {
                checkJobCosts(seed / 5, settings);
            }
            return Optional.empty();
        } catch (AssertionError | RuntimeException e) {
            return Optional.of("Seed " + seed + ", " + instance.name() + ": " + e);
        }
    }

    private void checkJobCosts(int seed, Settings settings) {
        Instance instance = seed % 3 == 0 ? RandomOrders.exact(seed, 4, 8) : RandomOrders.draw(seed, 1, 7);
        double least = OrdersOracle.least(instance);
        OrdersClaims.assertProven(Solvers.solve(instance, settings), least);

        // The forced runs choose their threads and memory by the seed modulo 4 and 5, so this must not.
        if (seed % 7 < 2) {
            for (String method : instance.isCertain() ? List.of("columns", "branching") : List.of("columns")) {
                Result forced = ForcedJobCosts.solve(instance, method, seed, () -> false);
                OrdersClaims.assertHonest(forced, least);
                forcedForJobCosts.incrementAndGet();
                provenForJobCosts.addAndGet(forced.stoppedBy() == StopReason.PROOF ? 1 : 0);
            }
        }
    }

    private void checkMakespan(Instance instance, Settings settings) {
        Result bySubsets = Solvers.solve(instance, settings);
        MakespanClaims.assertHonest(bySubsets);
        assertThat(bySubsets.stoppedBy()).as(instance.name()).isEqualTo(StopReason.PROOF);
        boolean weightsApply = instance.machines() > 1 && instance.jobCount() > 1;
        for (String method : weightsApply ? List.of("weights", "dates") : List.of("dates")) {
            Result forced = Solvers.solve(
                    instance,
                    settings.toBuilder()
                            .option("method", method)
                            .workLimit(3_000_000)
                            .build());
            MakespanClaims.assertHonest(forced);
            forcedForMakespan.incrementAndGet();
            provenForMakespan.addAndGet(forced.stoppedBy() == StopReason.PROOF ? 1 : 0);
        }
    }
}
