package dev.ontime.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.OnTime;
import dev.ontime.io.InstanceReader;
import dev.ontime.io.ScheduleReader;
import dev.ontime.io.internal.PlannedJob;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Settings;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomOrders;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    @CsvSource({"LOGNORMAL, 0", "LOGNORMAL, 0.25", "GAMMA, 0", "GAMMA, 0.25", "NORMAL, 0.1"})
    void theFormulaAgreesWithTheInstancesOwnLaw(TimeLaw law, double paceSpread) {
        // A normal time multiplied by a normal pace is a little skewed, which the formula leaves out.
        double tolerance = law == TimeLaw.NORMAL ? 0.02 : 0.006;
        for (int seed = 0; seed < 6; seed++) {
            Instance instance = RandomInstances.typical(seed, 3 + seed, 1 + seed % 3).toBuilder()
                    .law(law)
                    .paceSpread(paceSpread)
                    .build();
            Evaluation plan = Quote.earliestDueDate(instance, 0.95, Settings.defaults())
                    .best()
                    .orElseThrow();
            assertThat(Simulation.of(plan, 50_000, seed).serviceLevel())
                    .as(instance.name())
                    .isCloseTo(0.95, within(tolerance));
        }
    }

    @Test
    void eachJobAndBothObjectivesAgreeWithTheEvaluatorUnderNormalTimes() {
        // The formulas are exact here, whatever the breaks, shifts and dates. Five standard errors are passed once in a
        // million times, and a lateness that is too rare to be drawn is worth less than the last term.
        int runs = 20_000;
        for (int seed = 0; seed < 80; seed++) {
            Instance instance = RandomOrders.draw(seed, 1, 6).toBuilder()
                    .law(TimeLaw.NORMAL)
                    .paceSpread(0)
                    .build();
            Optional<Evaluation> solved = OnTime.solve(
                            instance, Settings.builder().solver("edd").build())
                    .best();
            if (solved.isEmpty()) {
                continue;
            }
            Evaluation plan = solved.get();

            Simulation simulation = Simulation.of(plan, runs, seed);

            for (PlannedJob job : PlannedJob.allOf(plan)) {
                assertAgrees(simulation.serviceLevelOfJob(job.number()), job.serviceLevel(), 10.0 / runs);
                assertAgrees(simulation.tardinessOfJob(job.number()), job.tardiness(), 10.0 / runs * plan.makespan());
            }
            double weights = instance.jobs().stream().mapToDouble(Job::weight).sum();
            assertAgrees(simulation.tardyJobs(), Goal.TARDY_JOBS.objectiveOf(plan), 10.0 / runs * weights);
            assertAgrees(
                    simulation.tardiness(), Goal.TARDINESS.objectiveOf(plan), 10.0 / runs * weights * plan.makespan());
        }
    }

    private static void assertAgrees(Simulation.Average drawn, double formula, double allowance) {
        assertThat(drawn.mean()).isCloseTo(formula, within(5 * drawn.standardError() + allowance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"breaks-gamma", "lognormal-pace", "breaks-gamma-pace"})
    void eachJobAndBothObjectivesAreCloseUnderSkewAndPace(String name) {
        Path folder = Path.of("src/test/resources/scored");
        Evaluation plan = ScheduleReader.of(folder.resolve(name + "-scores.json"))
                .evaluate(InstanceReader.of(folder.resolve(name + ".json")).read());

        Simulation simulation = Simulation.of(plan, 50_000, 1);

        for (PlannedJob job : PlannedJob.allOf(plan)) {
            assertThat(simulation.serviceLevelOfJob(job.number()).mean()).isCloseTo(job.serviceLevel(), within(0.02));
        }
        assertThat(simulation.tardiness().mean()).isCloseTo(Goal.TARDINESS.objectiveOf(plan), withinPercentage(2));
        assertThat(simulation.tardyJobs().mean()).isCloseTo(Goal.TARDY_JOBS.objectiveOf(plan), withinPercentage(2));
        assertThat(simulation.serviceLevel()).isGreaterThan(plan.serviceLevel() - 0.02);
    }

    @Test
    void theStandardErrorsAreThoseOfIndependentMachines() {
        // Each job is due at its mean, so it is late half of the time, and its tardiness has the variance σ² (1/2 −
        // 1/2π).
        Instance instance = Instance.builder()
                .machines(2)
                .addJob(Job.withStdDev("A", 100, 10).withDueDate(100).withWeight(3))
                .addJob(Job.withStdDev("B", 100, 10).withDueDate(100).withWeight(4))
                .build();
        Evaluation plan = Evaluation.of(instance, Schedule.of(instance, new int[][] {{0}, {1}}));

        Simulation simulation = Simulation.of(plan, 40_000, 1);

        double ofOneJob = 10 * Math.sqrt(0.5 - 0.5 / Math.PI) / 200;
        assertThat(simulation.tardinessOfJob(0).standardError()).isCloseTo(ofOneJob, withinPercentage(3));
        assertThat(simulation.tardiness().standardError()).isCloseTo(5 * ofOneJob, withinPercentage(3));
        assertThat(simulation.tardyJobs().standardError()).isCloseTo(5 * 0.5 / 200, withinPercentage(1));
    }

    @Test
    void eachMachineHasOnePaceThatSparesItsSetups() {
        // Each machine ends at 100 + 100 × its pace. A pace of 1.2 is two deviations: Φ(2)² for both.
        Instance instance = Instance.builder()
                .machines(2)
                .dueDate(220)
                .paceSpread(0.1)
                .addJobs(Stream.of("A", "B", "C", "D")
                        .map(id -> Job.withStdDev(id, 50, 0))
                        .toList())
                .initialSetups(100, 100, 100, 100)
                .build();
        Evaluation plan = Evaluation.of(instance, Schedule.of(instance, new int[] {0, 1}, new int[] {2, 3}));
        assertThat(Simulation.of(plan, 200_000, 1).serviceLevel()).isCloseTo(0.95502, within(0.002));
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
