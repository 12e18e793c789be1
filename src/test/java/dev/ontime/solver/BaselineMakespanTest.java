package dev.ontime.solver;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.analysis.Quote;
import dev.ontime.engine.core.Fleet;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.model.TimeLaw;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The goal of the least makespan for the solvers that are built on CP-SAT and Timefold. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BaselineMakespanTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @ParameterizedTest
    @CsvSource({"cpsat, 120, 20000000", "timefold-bnb, 30, 20000000", "timefold, 12, 12000"})
    void findsTheOptimumWithShiftsReadyTimesFractionsAndForbiddenSteps(String solver, int seeds, long work) {
        // These shops have from one job up, and some have no schedule, or none that keeps the shifts.
        for (int seed = 0; seed < seeds * ROUNDS; seed++) {
            Instance instance = forMakespan(RandomShops.draw(seed, 1, solver.equals("timefold") ? 4 : 6));

            Result result = Solvers.solve(instance, limits(solver, work).build());

            assertLeast(result);
            boolean isFeasible = SubsetOracle.isFeasible(instance);
            if (solver.equals("timefold")) {
                assertThat(result.objectiveBound()).isEmpty();
            } else {
                assertThat(result.infeasible()).as(instance.name()).isEqualTo(!isFeasible);
                assertThat(result.status()).as(instance.name()).isEqualTo(isFeasible ? Status.OPTIMAL : Status.UNKNOWN);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpsat", "timefold", "timefold-bnb"})
    void needsNoDueDateAndReadsOnlyTheMeans(String solver) {
        Instance given = RandomInstances.typical(1, 6, 2);
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(2)
                .addJobs(given.jobs())
                .setups(given.setups())
                .law(TimeLaw.LOGNORMAL)
                .paceSpread(0.2)
                .build();

        Result result = Solvers.run(
                instance,
                limits(solver, solver.equals("timefold") ? 5000 : 20_000_000).build(),
                run -> Solvers.named(solver).solve(instance, run));

        assertThat(result.objective()).isCloseTo(SubsetOracle.leastMakespan(instance), within(1e-6));
    }

    @Test
    void cpsatClosesTheGapThatRoundingLeaves() {
        // The linear model rounds each of the 80 times down, and so loses more than a proof tolerates.
        Instance.Builder builder = Instance.builder().goal(Goal.MAKESPAN).machines(1);
        IntStream.range(0, 80).forEach(job -> builder.addJob(Job.withStdDev("J" + job, Math.sqrt(job + 2), 0)));

        assertThat(Solvers.solve(builder.build(), limits("cpsat", 20_000_000).build())
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void cpsatProvesFewJobsWithLessWorkThanTheLinearModelNeeds() {
        // The linear model alone takes from 430,000 to over 1,000,000 units on these.
        for (int seed = 1; seed <= 3; seed++) {
            Result result = Solvers.solve(
                    forMakespan(RandomInstances.typical(seed, 11, 3)),
                    limits("cpsat", 300_000).build());

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertLeast(result);
        }
    }

    @Test
    void cpsatSeesAShiftThatIsTinyBesideTheMakespan() {
        // The short job misses the shift by far less than a tick of the makespan, so it has to follow the long one.
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(List.of(MachineSpec.named("A").withAvailableUntil(Math.PI), MachineSpec.named("B")))
                .addJob(Job.withStdDev("long", 1e5 * Math.E, 0))
                .addJob(Job.withStdDev("short", Math.PI + 1e-6, 0))
                .build();

        Result result = Solvers.solve(instance, limits("cpsat", 20_000_000).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.machines().get(0).jobs()).isEmpty();
    }

    @Test
    void cpsatRefusesAModelThatIsTooLarge() {
        Instance instance = forMakespan(RandomInstances.typical(1, 200, 10));

        assertRefused(() -> Solvers.solve(instance, limits("cpsat", 1_000_000).build()), "200 jobs", "250,000");
    }

    @Test
    void timefoldFindsAnOptimumThatItsUsualScoreMisses() {
        // Loads of 100, 100 and 100 are shorter than 101, 1 and 1, but have the greater sum of eighth powers.
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(List.of(MachineSpec.named("A"), MachineSpec.named("B"), MachineSpec.named("C")))
                .addJob(timed("1", 100, "A", 101, "B"))
                .addJob(timed("2", 100, "B", 1, "C"))
                .addJob(timed("3", 100, "C", 1, "A"))
                .build();
        Settings.Builder settings = limits("timefold", 8000).start(Schedule.of(instance, new int[][] {{2}, {0}, {1}}));

        assertThat(Solvers.solve(instance, settings.build()).objective()).isEqualTo(100);
    }

    private static Job timed(String id, double time, String machine, double otherTime, String otherMachine) {
        return Job.withTimes(
                id, Map.of(machine, JobTime.withStdDev(time, 0), otherMachine, JobTime.withStdDev(otherTime, 0)));
    }

    @Test
    void aUsersSolverConfigMinimisesAndProvesIt() {
        Instance instance = forMakespan(RandomInstances.typical(2, 8, 3));

        Result result = Solvers.solve(
                instance,
                limits("timefold-bnb", 20_000_000)
                        .option("solverConfig", "examples/timefold/solverConfig.xml")
                        .build());

        assertLeast(result);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aQuoteStillTakesAUsersSolverConfig(@TempDir Path folder) throws IOException {
        // The start is about three times as long as the optimum, and only the file's local search can shorten it.
        Instance instance = RandomInstances.typical(2, 8, 3).withoutSpread();
        Schedule onOneMachine = Schedule.of(instance, IntStream.range(0, 8).toArray());
        Path file = Files.writeString(folder.resolve("config.xml"), "<solver><localSearch/></solver>");

        Quote quote = Quote.earliestDueDate(
                instance,
                1,
                limits("timefold", 5000)
                        .option("solverConfig", file)
                        .start(onOneMachine)
                        .build());

        assertThat(quote.instance().dueDate()).isLessThan(1.2 * SubsetOracle.leastMakespan(instance));
    }

    /** The oracle of the makespan ignores shifts, so the oracle of the risk says whether any schedule ends earlier. */
    private static void assertLeast(Result result) {
        Instance certain = result.instance().withoutSpread();
        double found = result.objective();
        double origin = Fleet.firstReadyTime(certain);
        double earlier = Double.isFinite(found)
                ? found - 2e-6 * (found - origin) - 1e-9 - 16 * Math.ulp(found)
                : Limits.MAX_TIME;
        assertThat(found).as(certain.name()).isGreaterThanOrEqualTo(SubsetOracle.leastMakespan(certain) * (1 - 1e-12));
        if (earlier >= 0 && earlier <= Limits.MAX_TIME) {
            assertThat(SubsetOracle.leastRisk(
                            certain.toBuilder().dueDate(earlier).build()))
                    .as("%s: the risk of ending before %s", certain.name(), found)
                    .isInfinite();
        }
    }

    private static Instance forMakespan(Instance instance) {
        return instance.toBuilder().goal(Goal.MAKESPAN).build();
    }

    private static Settings.Builder limits(String solver, long work) {
        return Settings.builder()
                .solver(solver)
                .threads(1)
                .timeLimit(Duration.ofHours(1))
                .workLimit(work);
    }
}
