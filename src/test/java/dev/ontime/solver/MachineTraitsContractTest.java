package dev.ontime.solver;

import static dev.ontime.solver.SolverContractTest.endless;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The part of {@link SolverContractTest} that concerns named machines and their traits. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.ontime.solver.SolverContractTest#solversOfRisk")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MachineTraitsContractTest {
    @Parameter
    private Solver solver;

    @Test
    void schedulesMachinesThatDifferOrRefusesThemInOneSentence() {
        // A solver that does not know the traits would solve another problem, so it must not even start.
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomShops.draw(seed, 1, 7);
            if (takesTraits() || instance.features().isEmpty()) {
                Result result = solve(
                        instance,
                        endless()
                                .workLimit(1L << (seed % 11))
                                .threads(1 + seed % 2)
                                .seed(seed));

                Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
                if (IntStream.range(0, instance.machines())
                        .noneMatch(machine -> instance.timesOn(machine).hasForbiddenSteps())) {
                    assertThat(result.best()).as(instance.name()).isPresent();
                }
            } else {
                Refusals.assertRefused(
                        () -> solve(instance, endless()),
                        "The solver " + solver.name()
                                + " cannot take machines that differ, shifts or forbidden steps; use another, such as bnb.");
            }
        }
    }

    @Test
    void takesIdenticalMachinesAsAListJustAsItTakesACount() {
        // Names alone are no trait, so every solver accepts them, and with a work limit runs the very same search.
        Instance counted = RandomInstances.typical(5, 6, 3);
        Instance listed = counted.toBuilder()
                .machines(Stream.of("X", "Y", "Z").map(MachineSpec::named).toList())
                .build();
        Settings.Builder settings = toTheEnd();

        Result result = solve(listed, settings);

        Claims.assertHonest(result, SubsetOracle.leastRisk(counted));
        Result expected = solve(counted, settings);
        assertThat(result.logServiceLevel()).isEqualTo(expected.logServiceLevel());
        assertThat(result.status()).isEqualTo(expected.status());
    }

    @Test
    void provesTheSameOptimumInAnyOrderOfTheMachines() {
        // The oracle sees only the first order. A solver without a bound must merely never beat it.
        Settings.Builder settings = toTheEnd();
        for (int seed = 100; seed < 112 && takesTraits(); seed++) {
            Instance instance = RandomShops.draw(seed, 2, 5);
            double leastRisk = SubsetOracle.leastRisk(instance);
            for (Instance order : List.of(instance, RandomShops.shuffled(instance, seed))) {
                Result result = solve(order, settings);
                if (settings.build().workLimit().isEmpty()) {
                    Claims.assertProven(result, leastRisk);
                } else {
                    Claims.assertHonest(result, leastRisk);
                }
            }
        }
    }

    @Test
    void survivesAnInstanceThatAllowsNoSchedule() {
        // One machine must run all three jobs, and nothing may follow either A or B.
        double no = Setups.FORBIDDEN;
        Instance instance = Instance.builder()
                .machines(1)
                .dueDate(100)
                .addJobs(Stream.of("A", "B", "C")
                        .map(id -> Job.withStdDev(id, 5, 1))
                        .toList())
                .setups(Setups.matrix(new double[][] {{0, no, no}, {no, 0, no}, {1, 1, 0}}))
                .build();
        if (takesTraits()) {
            Settings.Builder settings = toTheEnd();
            Result result = solve(instance, settings);

            assertThat(result.best()).isEmpty();
            Claims.assertHonest(result, Double.POSITIVE_INFINITY);
            assertThat(result.infeasible() || settings.build().workLimit().isPresent())
                    .as("a solver with a bound proves it")
                    .isTrue();
        }
    }

    private boolean takesTraits() {
        return solver.supportedFeatures().contains(Feature.MACHINE_TRAITS);
    }

    /** No limit for a solver that gives bounds, and so can end by proof. Any other gets a little work. */
    private Settings.Builder toTheEnd() {
        Settings.Builder limited = endless().workLimit(500);
        return solve(RandomInstances.typical(1, 2, 1), limited).logBound().isPresent() ? endless() : limited;
    }

    private Result solve(Instance instance, Settings.Builder settings) {
        return Solvers.solve(solver, instance, settings.build());
    }
}
