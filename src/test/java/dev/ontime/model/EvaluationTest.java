package dev.ontime.model;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.testing.BruteForce;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final Instance INSTANCE = Instance.builder()
            .machines(3)
            .dueDate(60)
            .addJob(Job.withStdDev("A", 20, 3))
            .addJob(Job.withStdDev("B", 25, 4))
            .addJob(Job.withStdDev("C", 30, 0))
            .setups(Setups.matrix(new double[][] {{0, 7, 9}, {5, 0, 11}, {13, 17, 0}}))
            .initialSetups(1, 3, 4)
            .finalSetups(7, 2, 6)
            .build();
    private static final Schedule SCHEDULE = Schedule.ofIds(INSTANCE, List.of(List.of("A", "B"), List.of("C")));

    private static Evaluation dueAt(double dueDate) {
        return Evaluation.of(INSTANCE.toBuilder().dueDate(dueDate).build(), SCHEDULE);
    }

    @Test
    void addsUpEachMachine() {
        // A, B takes 1 + 20 + 7 + 25 + 2 = 55 ± 5, so z = 1. C is certain at 4 + 30 + 6 = 40. The third is idle.
        Evaluation evaluation = dueAt(60);

        assertThat(evaluation.machines())
                .extracting(MachinePlan::setupTime, MachinePlan::mean, MachinePlan::variance, MachinePlan::stdDev)
                .containsExactly(tuple(10.0, 55.0, 25.0, 5.0), tuple(10.0, 40.0, 0.0, 0.0), tuple(0.0, 0.0, 0.0, 0.0));
        assertThat(evaluation.machines().get(0).jobs()).extracting(Job::id).containsExactly("A", "B");
        assertThat(evaluation.machines().get(2).serviceLevel()).isEqualTo(1);
        assertThat(evaluation.serviceLevel()).isCloseTo(0.8413447460685429, within(1e-14));
        assertThat(evaluation.makespan()).isEqualTo(55);
    }

    @Test
    void multipliesTheMachinesChances() {
        // Apart, A takes 28 ± 3 and B takes 30 ± 4. Due at 40, their slacks are 4 and 2.5, and C is just on time.
        Instance instance = INSTANCE.toBuilder().dueDate(40).build();
        Evaluation apart = Evaluation.of(instance, Schedule.of(instance, new int[][] {{0}, {1}, {2}}));

        assertThat(apart.serviceLevel()).isCloseTo(0.9999683287581669 * 0.9937903346742238, within(1e-14));
    }

    @Test
    void oneCertainlyLateMachineLeavesNoChance() {
        // C ends at 40 whatever happens.
        assertThat(dueAt(39).serviceLevel()).isZero();
        assertThat(dueAt(39).logServiceLevel()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void theLogarithmStaysExactWhereTheChanceRoundsToOne() {
        // Due at 105, z = 10, and Φ(−10) = 7.6198530241605261·10⁻²⁴.
        assertThat(dueAt(105).serviceLevel()).isEqualTo(1);
        assertThat(dueAt(105).logServiceLevel()).isCloseTo(-7.6198530241605261e-24, withinPercentage(1e-10));
    }

    @Test
    void refusesAScheduleOfOtherJobs() {
        // A schedule holds only numbers, so it can meet an instance that it does not fit.
        Instance larger = RandomInstances.typical(1, 4, 3);

        assertRefused(() -> Evaluation.of(larger, SCHEDULE), "'J3' is on no machine");
    }

    @Test
    void agreesWithAnIndependentScore() {
        // Both follow the model's definition, and they share no code.
        for (long seed = 0; seed < 2000; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 20);
            int[][] inTurn = IntStream.range(0, instance.machines())
                    .mapToObj(first -> IntStream.iterate(
                                    first, j -> j < instance.jobCount(), j -> j + instance.machines())
                            .toArray())
                    .toArray(int[][]::new);

            double risk = Evaluation.of(instance, Schedule.of(instance, inTurn)).risk();

            Claims.assertSameRisk(instance.name(), risk, BruteForce.risk(instance, inTurn));
        }
    }
}
