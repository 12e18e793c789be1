package dev.ontime.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Solvers are judged by the oracles, so the oracles are judged first. */
class OraclesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/risk-at-slack.csv")
    void referenceRiskHasTwelveDigitsInBothTails(double z, double risk) {
        // The table was computed in 400-digit arithmetic.
        assertThat(ReferenceRisk.atSlack(z)).isCloseTo(risk, withinPercentage(1e-10));
    }

    @Test
    void bothFindTheOnlyOrderThatIsOnTime() {
        // Only C, A, B avoids every long setup. It ends exactly at the due date, so its chance is one half.
        Instance instance = Instance.builder()
                .machines(1)
                .dueDate(36)
                .addJob(Job.withVariance("A", 10, 1))
                .addJob(Job.withVariance("B", 10, 1))
                .addJob(Job.withVariance("C", 10, 1))
                .setups(Setups.matrix(new double[][] {{0, 1, 50}, {50, 0, 0}, {2, 50, 0}}))
                .initialSetups(50, 0, 1)
                .finalSetups(50, 2, 0)
                .build();

        Claims.assertSameRisk("brute force", BruteForce.leastRisk(instance), Math.log(2));
        Claims.assertSameRisk("subsets", SubsetOracle.leastRisk(instance), Math.log(2));
    }

    @Test
    void subsetsAgreeWithBruteForce() {
        // Both are exact, by different routes.
        for (long seed = 0; seed < 500; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 7);
            Claims.assertSameRisk(instance.name(), SubsetOracle.leastRisk(instance), BruteForce.leastRisk(instance));
        }
    }

    @Test
    void theOracleForOrdersCountsABreakThatAJobRunsInto() {
        // B, A ends B on time, just as the break begins, and A at 4 + 10 + 6. In the order A, B the jobs are late by 10
        // and 16.
        Instance instance = Instance.builder()
                .machines(1)
                .breaks(List.of(new Break(8, 14), new Break(4, 9)))
                .addJob(Job.withVariance("A", 6, 0).withDueDate(6).withWeight(2))
                .addJob(Job.withVariance("B", 4, 0).withDueDate(4))
                .build();

        assertThat(OrdersOracle.objective(instance, new int[][] {{0, 1}})).isEqualTo(36);
        assertThat(OrdersOracle.least(instance)).isEqualTo(28);
        assertThat(OrdersOracle.least(instance.toBuilder().goal(Goal.TARDY_JOBS).build()))
                .isEqualTo(2);
    }

    @Test
    void theOracleForOrdersScoresAsTheModelDoes() {
        // The two share no code, and no schedule can beat the optimum.
        for (long seed = 0; seed < 1500; seed++) {
            Instance instance = RandomOrders.draw(seed, 1, 5);
            int machines = instance.machines();
            int[][] sequences = IntStream.range(0, machines)
                    .mapToObj(machine -> IntStream.range(0, instance.jobCount())
                            .filter(job -> job % machines == machine)
                            .toArray())
                    .toArray(int[][]::new);
            double objective = OrdersOracle.objective(instance, sequences);
            assertThat(OrdersOracle.least(instance)).as(instance.name()).isLessThanOrEqualTo(objective * (1 + 1e-12));
            if (Double.isFinite(objective)) {
                OrdersClaims.assertScoredRight(
                        instance.name(), Evaluation.of(instance, Schedule.of(instance, sequences)));
            }
        }
    }

    @Test
    void relabellingAndRescalingKeepTheOptimum() {
        // Neither changes any machine's slack in standard deviations.
        for (long seed = 0; seed < 500; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 7);
            Instance twin = RandomInstances.rescaled(RandomInstances.relabelled(instance, seed), 1 / 60.0);
            Claims.assertSameRisk(twin.name(), SubsetOracle.leastRisk(twin), SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void drawsCoverEveryRangeOfRisk() {
        // A property test proves little about a range that its instances never reach.
        double[] risks = LongStream.range(0, 1000)
                .mapToDouble(seed -> SubsetOracle.leastRisk(RandomInstances.draw(seed, 1, 7)))
                .toArray();
        double[] edges = {0, Double.MIN_VALUE, 1e-12, 1e-3, 1, 10, 1e3, 1e10, Double.POSITIVE_INFINITY};
        int[] counts = new int[edges.length];
        for (double risk : risks) {
            int range = edges.length - 1;
            while (risk < edges[range]) {
                range--;
            }
            counts[range]++;
        }
        assertThat(counts).doesNotContain(0);
    }

    @Test
    void typicalInstancesAreNeitherSafeNorHopeless() {
        // Their due date aims at a service level of 0.7.
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = RandomInstances.typical(seed, 12, 1 + seed % 4);
            assertThat(Math.exp(-SubsetOracle.leastRisk(instance)))
                    .as(instance.name())
                    .isBetween(0.5, 0.9);
        }
    }
}
