package dev.ontime.engine.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.bench.Generator;
import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.MakespanClaims;
import dev.ontime.testing.RandomOrders;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method of proof for the makespan, against trying every partition. */
class MakespanGoalTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @ParameterizedTest
    @CsvSource({"auto, 150", "dates, 60", "weights, 40"})
    void eachMethodProvesTheLeastMakespan(String method, int instances) {
        int proven = 0;
        int tried = 0;
        for (int seed = 0; seed < instances * ROUNDS; seed++) {
            Instance instance = MakespanClaims.draw(seed);
            if (method.equals("weights") && (instance.machines() == 1 || instance.jobCount() == 1)) {
                continue;
            }
            Result result = Solvers.solve(instance, settings(seed, method).build());

            MakespanClaims.assertHonest(result);
            tried++;
            proven += result.stoppedBy() == StopReason.PROOF ? 1 : 0;
        }
        assertThat(proven).isGreaterThanOrEqualTo(method.equals("auto") ? tried : tried * 9 / 10);
    }

    @Test
    void noMethodClaimsAnythingFalseWhenStoppedAnywhere() {
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            int[] polls = {seed % 60 * (seed % 60) / 4};
            Settings.Builder settings = settings(0, seed % 2 == 0 ? "dates" : "auto");

            MakespanClaims.assertHonest(Solvers.solve(
                    MakespanClaims.draw(seed),
                    settings.cancelWhen(() -> polls[0]-- < 0).build()));
        }
    }

    @Test
    void provesThatNoScheduleKeepsTheShifts() {
        // Thirty jobs of 10 need 300, and the two shifts have 290.
        Instance instance = jobsOfTen(30)
                .machines(List.of(
                        MachineSpec.named("A").withAvailableUntil(140),
                        MachineSpec.named("B").withAvailableUntil(150)))
                .build();

        Result result = Solvers.solve(instance, settings(0, "auto").build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isInfinite();
    }

    @Test
    void aReadyTimeThatIsATimestampDoesNotWidenWhatCountsAsOptimal() {
        // One millionth of the makespan itself would be 1,700, and so would cover the bound of 0 work.
        Instance instance = jobsOfTen(2)
                .machines(List.of(MachineSpec.named("A").withReadyTime(1.7e9)))
                .build();

        Result result = Solvers.run(instance, Settings.defaults(), run -> {
            run.offer(Schedule.of(instance, new int[] {0, 1}));
            run.proveObjectiveAtLeast(1.7e9 + 19);
        });

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.logBound()).isEmpty();
        assertThat(result.gap()).hasValue(1.0 / 20);
    }

    @Test
    void theOraclesCheckIsNoLooserAfterATimestamp() {
        // Two jobs on one of two machines end 10 too late, which is far less than a millionth of the date.
        Instance instance = afterTimestamp(jobsOfTen(2).machines(2).build());
        Result result = Solvers.run(instance, Settings.defaults(), run -> {
            run.offer(Schedule.of(instance, new int[] {0, 1}));
            run.proveObjectiveAtLeast(1.7e9 + 20);
        });

        assertThatThrownBy(() -> MakespanClaims.assertHonest(result)).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource({"weights", "dates"})
    void neitherATimestampNorSharedBreaksLoosenTheBound(String method) {
        // All three are the same problem in working time.
        Instance plain =
                Generator.of(60, 10).generate().toBuilder().goal(Goal.MAKESPAN).build();
        Instance withNights = plain.toBuilder()
                .breaks(IntStream.range(0, 200)
                        .mapToObj(day -> new Break(1000 * day + 7, 1000 * day + 1000))
                        .toList())
                .build();
        Settings settings = settings(0, method).workLimit(2_000_000).build();
        double usual = Solvers.solve(plain, settings).objectiveBound().orElseThrow();

        for (Instance instance : List.of(afterTimestamp(plain), withNights)) {
            double bound = Solvers.solve(instance, settings).objectiveBound().orElseThrow();
            assertThat(instance.timesOn(0).window(bound)).isCloseTo(usual, within(0.005 * usual));
        }
    }

    private static Instance afterTimestamp(Instance instance) {
        return instance.toBuilder()
                .machines(IntStream.range(0, instance.machines())
                        .mapToObj(machine -> instance.machine(machine).withReadyTime(1.7e9))
                        .toList())
                .build();
    }

    @Test
    void theDueDatesOfJobsPlayNoPart() {
        for (int seed = 0; seed < 20 * ROUNDS; seed++) {
            Instance instance = RandomOrders.draw(seed, 1, 7).toBuilder()
                    .goal(Goal.MAKESPAN)
                    .build();

            MakespanClaims.assertHonest(
                    Solvers.solve(instance, settings(seed, "dates").build()));
        }
    }

    @Test
    void provesAMakespanOfDecimalsAfterATimestamp() {
        // A double has only about 7 decimals here, and the finishing times are 0.05 apart.
        Instance instance = Instance.builder()
                .goal(Goal.MAKESPAN)
                .machines(List.of(
                        MachineSpec.named("a").withReadyTime(1_700_000_000.25),
                        MachineSpec.named("b").withReadyTime(1_700_000_010).withAvailableUntil(1_700_000_030)))
                .addJobs(List.of(Job.withStdDev("A", 20.1, 2), Job.withStdDev("B", 25, 0), Job.withStdDev("C", 15, 1)))
                .build();

        Result result = Solvers.solve(instance, settings(0, "auto").build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(1_700_000_045.35, within(1e-6));
    }

    @Test
    void givesABoundBeyondTheReachOfAnyProof() {
        Instance instance =
                Generator.of(400, 8).generate().toBuilder().goal(Goal.MAKESPAN).build();

        Result result =
                Solvers.solve(instance, settings(0, "auto").workLimit(1_000_000).build());

        assertThat(result.gap().orElseThrow()).isBetween(1e-6, 0.1);
    }

    private static Instance.Builder jobsOfTen(int jobs) {
        return Instance.builder()
                .goal(Goal.MAKESPAN)
                .addJobs(IntStream.range(0, jobs)
                        .mapToObj(job -> Job.withStdDev("J" + job, 10, 1))
                        .toList());
    }

    private static Settings.Builder settings(int seed, String method) {
        return Settings.builder()
                .threads(1 + seed % 2)
                .seed(seed)
                .option("method", method)
                .workLimit(3_000_000)
                .timeLimit(Duration.ofMinutes(5));
    }
}
