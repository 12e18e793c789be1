package dev.ontime.solver;

import static dev.ontime.solver.SolverContractTest.endless;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.TimeLaw;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The part of {@link SolverContractTest} that concerns skewed times and a pace. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.ontime.solver.SolverContractTest#solversOfRisk")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LawContractTest {
    @Parameter
    private Solver solver;

    @Test
    void isHonestUnderEveryLawOrRefusesIt() {
        for (int seed = 0; seed < 30; seed++) {
            Instance instance = RandomLaws.draw(seed, 1, 7);
            Settings settings = endless()
                    .workLimit(1L << (seed % 13))
                    .threads(1 + seed % 2)
                    .seed(seed)
                    .build();
            if (solver.supportedFeatures().containsAll(instance.features())) {
                Result result = Solvers.solve(solver, instance, settings);
                Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
                assertThat(result.best().isPresent() || instance.features().contains(Feature.MACHINE_TRAITS))
                        .as(instance.name())
                        .isTrue();
            } else {
                Refusals.assertRefused(
                        () -> Solvers.solve(solver, instance, settings),
                        "The solver " + solver.name() + " cannot take");
            }
        }
    }

    @Test
    void takesAnyLawForTheMakespan() {
        // Only the means count, so the optimum is that of the instance with certain times.
        Instance plain = RandomInstances.typical(1, 6, 2);
        Instance instance = plain.toBuilder()
                .law(TimeLaw.LOGNORMAL)
                .paceSpread(0.1)
                .goal(Goal.MAKESPAN)
                .build();
        if (solver.supportedGoals().contains(Goal.MAKESPAN)) {
            Result result =
                    Solvers.solve(solver, instance, endless().workLimit(2000).build());
            assertThat(SubsetOracle.leastMakespan(plain))
                    .isBetween(result.objectiveBound().orElse(0) - 1e-6, result.objective() + 1e-6);
            assertThat(result.best()).isPresent();
        }
    }

    @Test
    void leavesAStartThatIsPastItsEarliestTime() {
        // Together the jobs never end before 140, although they vary. Apart, each is likely to be on time.
        Instance instance = Instance.builder()
                .machines(2)
                .dueDate(110)
                .law(TimeLaw.LOGNORMAL)
                .addJob(Job.withStdDev("A", 100, 0))
                .addJob(Job.withStdDev("B", 40, 0))
                .addJob(Job.withStdDev("C", 10, 8))
                .build();
        Schedule together = Schedule.of(instance, new int[] {0, 1, 2});
        assertThat(Evaluation.of(instance, together).risk()).isInfinite();
        if (solver.supportedFeatures().contains(Feature.SKEW)) {
            Result result = Solvers.solve(
                    solver, instance, endless().start(together).workLimit(2000).build());
            assertThat(result.serviceLevel()).isGreaterThan(0.99);
        }
    }
}
