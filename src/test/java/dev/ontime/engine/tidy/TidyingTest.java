package dev.ontime.engine.tidy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Tolerance;
import dev.ontime.testing.ForcedBounds;
import dev.ontime.testing.MakespanClaims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TidyingTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "search", "nominal"})
    void aMachineWithTimeToSpareRunsEachFamilyOnce(String solver) {
        // The first machine carries all the risk, so the goal cannot see the order on the second. Four families need 3
        // changeovers.
        Result result = Solvers.solve(
                withBottleneck(List.of("2")),
                Settings.builder().solver(solver).threads(1).workLimit(400_000).build());

        assertThat(result.machines().get(1).setupTime()).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"bnb, 400000", "cpsat, 2000", "timefold, 2000", "timefold-bnb, 1"})
    void machinesWithTimeToSpareDoNotShareAFamily(String solver, long work) {
        // Four families on two machines need 2 changeovers, and either machine has the time for all of them.
        Result result = Solvers.solve(
                withBottleneck(List.of("2", "3")),
                Settings.builder().solver(solver).threads(1).workLimit(work).build());

        assertThat(result.machines().stream()
                        .mapToDouble(MachinePlan::setupTime)
                        .sum())
                .isEqualTo(40);
    }

    @Test
    void findsTheShortestOrderOfAMachine() {
        // The due date is so late that every order has a risk of 0, and the makespan of one machine is its shortest
        // order.
        for (int seed = 0; seed < 30 * ROUNDS; seed++) {
            Instance instance = RandomInstances.typical(seed, 10, 1).toBuilder()
                    .dueDate(1e6)
                    .build();

            Evaluation tidy = tidied(instance, seed, Tidying::improve).best().orElseThrow();

            assertThat(tidy.makespan()).isCloseTo(SubsetOracle.leastMakespan(instance), withinPercentage(1e-8));
        }
    }

    @Test
    void neverHarmsTheObjectiveAndLeavesABaselineItsOwn() {
        int improved = 0;
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            Instance instance = seed % 2 == 0 ? RandomShops.draw(seed, 4, 14) : MakespanClaims.draw(seed / 2);
            double start = tidied(instance, seed, run -> {}).objective();

            double freely = tidied(instance, seed, Tidying::improve).objective();
            double tiesOnly = tidied(instance, seed, Tidying::breakTies).objective();

            assertThat(Math.max(freely, tiesOnly)).as(instance.name()).isLessThanOrEqualTo(start);
            assertThat(Tolerance.exceeds(instance, start, tiesOnly))
                    .as(instance.name())
                    .isFalse();
            improved += Tolerance.exceeds(instance, start, freely) ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(30 * ROUNDS);
    }

    @Test
    void leavesABaselineItsOwnMakespanAfterATimestamp() {
        // The other order would save 100, which is less than a millionth of the date but is not a rounding error.
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(List.of(MachineSpec.named("M").withReadyTime(1.7e9)))
                .addJobs(List.of(Job.withStdDev("A", 10, 1), Job.withStdDev("B", 10, 1)))
                .setups(Setups.matrix(new double[][] {{0, 100}, {0, 0}}))
                .build();

        Result result = Solvers.run(instance, Settings.defaults(), run -> {
            run.offer(Schedule.of(instance, new int[] {0, 1}));
            Tidying.breakTies(run);
        });

        assertThat(result.objective()).isEqualTo(1.7e9 + 120);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void idleMachinesDoNotProlongIt() {
        // Visiting every pair of these machines would take minutes. The two short jobs need only one initial setup if
        // they
        // share a machine, which fits within the long job's makespan.
        Instance instance = Instance.builder()
                .machines(Limits.MAX_MACHINES)
                .dueDate(1e6)
                .addJobs(List.of(Job.withStdDev("A", 10, 1), Job.withStdDev("B", 10, 1), Job.withStdDev("C", 50, 1)))
                .initialSetups(1, 1, 1)
                .build();

        Result result = Solvers.run(instance, Settings.defaults(), run -> {
            run.offer(Schedule.of(instance, new int[] {0}, new int[] {1}, new int[] {2}));
            Tidying.improve(run);
        });

        assertThat(result.machines().stream()
                        .mapToDouble(MachinePlan::setupTime)
                        .sum())
                .isEqualTo(2);
    }

    private static Result tidied(Instance instance, int seed, Consumer<Run> tidying) {
        return Solvers.run(instance, Settings.defaults(), run -> {
            ForcedBounds.allowedSchedule(instance, new SplittableRandom(seed)).ifPresent(run::offer);
            tidying.accept(run);
        });
    }

    private static Instance withBottleneck(List<String> others) {
        List<String> families = List.of("P0", "P1", "P2", "P3");
        double[][] setups = new double[4][4];
        for (int from = 0; from < 4; from++) {
            Arrays.fill(setups[from], 20);
            setups[from][from] = 0;
        }
        Instance.Builder builder =
                Instance.builder().machines(1 + others.size()).dueDate(4100).setups(Setups.byFamily(families, setups));
        for (int job = 0; job < 40; job++) {
            builder.addJob(Job.withStdDev("H" + job, 100, 8).inFamily("P0").onlyOn(List.of("1")));
        }
        for (int job = 0; job < 30; job++) {
            builder.addJob(Job.withStdDev("L" + job, 30 + job, 2 + job % 5)
                    .inFamily(families.get(job % 4))
                    .onlyOn(others));
        }
        return builder.build();
    }
}
