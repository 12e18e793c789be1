package dev.ontime.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.OnTime;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @Test
    void normalTimesAgreeWithTheEvaluator() {
        // Four standard errors are passed once in 16,000 times, and a 95% interval misses about 5 in 100.
        int missed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.typical(seed, 9, 3) : RandomInstances.draw(seed, 1, 8);
            Evaluation plan = OnTime.solve(instance).best().orElseThrow();
            double level = plan.serviceLevel();

            Simulation simulation = Simulation.of(plan, Distribution.NORMAL, 10_000, seed);

            assertThat(simulation.serviceLevel())
                    .as(instance.name())
                    .isCloseTo(level, within(4 * Math.sqrt(level * (1 - level)) / 100 + 3e-4));
            missed += level < simulation.confidenceLow() || level > simulation.confidenceHigh() ? 1 : 0;
        }
        assertThat(missed).isBetween(1, 10);
    }

    @ParameterizedTest
    @CsvSource({"NORMAL, 0.97725", "GAMMA, 0.95021", "LOGNORMAL, 0.95870"})
    void skewedTimesHaveTheSameMeanAndVarianceButALongerTail(Distribution distribution, double chance) {
        // Mean 1, variance 1, due at 3: Φ(2); an exponential's 1 − e⁻³; and Φ((ln 3 + ½ ln 2) / √ln 2).
        Instance instance = Instance.builder()
                .machines(1)
                .dueDate(3)
                .addJob(Job.withStdDev("A", 1, 1))
                .build();
        Evaluation plan = Evaluation.of(instance, Schedule.of(instance, new int[] {0}));

        Simulation simulation = Simulation.of(plan, distribution, 200_000, 1);

        assertThat(simulation.serviceLevel()).isCloseTo(chance, within(0.002));
        assertThat(Simulation.of(plan, distribution, 200_000, 1).serviceLevel()).isEqualTo(simulation.serviceLevel());
    }
}
