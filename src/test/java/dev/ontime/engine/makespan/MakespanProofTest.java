package dev.ontime.engine.makespan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.analysis.Certificate;
import dev.ontime.analysis.Quote;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomBreaks;
import dev.ontime.testing.RandomUnrelated;
import dev.ontime.testing.ReferenceModel;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MakespanProofTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void findsAndProvesTheLeastMakespan() {
        // It starts from a poor schedule and has no annealing, so nothing hides a wrong refutation.
        for (int seed = 0; seed < 80 * ROUNDS; seed++) {
            Instance instance =
                    oftenWithBreaks(seed, 8).toBuilder().goal(Goal.MAKESPAN).build();
            double least = SubsetOracle.leastMakespan(instance);

            Result result = Solvers.solve(
                    new FakeSolver(run -> {
                        run.offer(Schedule.of(
                                instance,
                                IntStream.range(0, instance.jobCount()).toArray()));
                        MakespanProof proof =
                                new MakespanProof(instance, run, new MakespanBound(instance, run), 1 << 28);
                        run.proveObjectiveAtLeast(0);
                        while (!run.shouldStop()) {
                            proof.step();
                        }
                    }),
                    instance,
                    Settings.builder()
                            .workLimit(20_000_000)
                            .timeLimit(Duration.ofHours(1))
                            .build());

            assertThat(result.best().orElseThrow().makespan())
                    .as(instance.name())
                    .isCloseTo(least, within(1e-9));
            assertThat(result.objectiveBound().orElseThrow())
                    .as(instance.name())
                    .isCloseTo(least, within(1e-6 * least));
        }
    }

    @Test
    void everyCertificateHoldsByBruteForce() {
        int tight = 0;
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Instance instance = oftenWithBreaks(seed, 7);
            Settings settings = limits("bnb", 20_000_000);
            Quote quote = Quote.earliestDueDate(instance, 1, settings);
            assertThat(quote.instance().dueDate())
                    .as(instance.name())
                    .isCloseTo(SubsetOracle.leastMakespan(instance), within(1e-9));
            assertThat(quote.proven()).isTrue();

            Certificate certificate = Certificate.of(quote, settings).orElse(null);

            if (certificate != null) {
                long[] weights = certificate.weights().values().stream()
                        .mapToLong(Long::longValue)
                        .toArray();
                long capacity = IntStream.range(0, instance.machines())
                        .mapToLong(machine -> mostWeight(
                                instance.timesOn(machine),
                                weights,
                                -1,
                                0,
                                new ReferenceModel(instance, machine).workingTimeBy(certificate.limit())))
                        .sum();
                assertThat(capacity)
                        .as(instance.name())
                        .isLessThan(Arrays.stream(weights).sum());
                tight += certificate.limit() == quote.instance().dueDate() - 1 ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(30 * ROUNDS);
    }

    private static Instance oftenWithBreaks(int seed, int maxJobs) {
        Instance instance = RandomUnrelated.draw(seed, 2, maxJobs);
        return seed % 2 == 0 ? instance : RandomBreaks.addedTo(instance, seed);
    }

    private static long mostWeight(MachineTimes times, long[] weights, int last, int used, double left) {
        long most = 0;
        for (int job = 0; job < weights.length; job++) {
            double step = (last < 0 ? 0 : times.setup(last, job)) + times.mean(job);
            if ((used >> job & 1) == 0 && step <= left) {
                most = Math.max(most, weights[job] + mostWeight(times, weights, job, used | 1 << job, left - step));
            }
        }
        return most;
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpsat", "timefold", "search"})
    void theOtherSolversMinimiseItTooAndClaimNothingFalse(String solver) {
        for (int seed = 0; seed < (solver.equals("cpsat") ? 30 : 5) * ROUNDS; seed++) {
            Instance instance = RandomUnrelated.draw(seed, 2, 7);
            double least = SubsetOracle.leastMakespan(instance);
            Quote quote =
                    Quote.earliestDueDate(instance, 1, limits(solver, solver.equals("cpsat") ? 20_000_000 : 20_000));
            assertThat(quote.instance().dueDate()).as(instance.name()).isEqualTo(least);
            assertThat(quote.steps()).allMatch(step -> step.dueDateBound() <= least && step.dueDate() >= least);
            assertThat(quote.proven() || !solver.equals("cpsat")).isTrue();
        }
    }

    @Test
    void cpsatAgreesWithBnbOnShiftsReadyTimesAndFractions() {
        for (int seed = 0; seed < 25 * ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Instance drawn = RandomUnrelated.draw(seed, 2, 6);
            Instance.Builder builder = Instance.builder()
                    .dueDate(0)
                    .machines(List.of(
                            MachineSpec.named("A")
                                    .withReadyTime(random.nextInt(30) / 10.0)
                                    .withSpeed(1 + 2 * random.nextInt(2)),
                            MachineSpec.named("B").withAvailableUntil(random.nextInt(1, 200) / 10.0),
                            MachineSpec.named("C").withReadyTime(random.nextInt(300))));
            drawn.jobs().forEach(job -> builder.addJob(Job.withStdDev(job.id(), random.nextInt(90) / 10.0, 0)));
            Instance instance = builder.setups(drawn.timesOn(0).setups()).build();
            double least = Quote.earliestDueDate(instance, 1, limits("bnb", 20_000_000))
                    .instance()
                    .dueDate();
            Quote quote = Quote.earliestDueDate(instance, 1, limits("cpsat", 20_000_000));
            assertThat(quote.instance().dueDate()).as("seed " + seed).isCloseTo(least, within(1e-6));
            assertThat(quote.steps()).as("seed " + seed).allMatch(step -> step.dueDateBound() <= least + 1e-6);
        }
    }

    @Test
    void tellsWholeUnitsApartInLongLoads() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 12; round++) {
            Instance.Builder builder = Instance.builder().machines(2).dueDate(0);
            IntStream.range(0, 12)
                    .forEach(job -> builder.addJob(
                            Job.withStdDev("J" + job, random.nextInt(1, 10) * 5_000_000 + random.nextInt(10), 0)));
            Quote quote = Quote.earliestDueDate(builder.build(), 1, limits("bnb", 3_000_000));
            assertThat(quote.dueDateBound().orElseThrow()).isEqualTo(SubsetOracle.leastMakespan(quote.instance()));
        }
    }

    @Test
    void takesReadyTimesThatAreTimestamps() {
        Instance.Builder builder = Instance.builder()
                .dueDate(0)
                .machines(List.of(
                        MachineSpec.named("A").withReadyTime(1.7e9),
                        MachineSpec.named("B").withReadyTime(1.7e9)));
        List.of(1.3, 0.3, 1.6, 0.8).forEach(time -> builder.addJob(Job.withStdDev("J" + time, time, 0)));
        assertThat(Quote.earliestDueDate(builder.build(), 1, limits("bnb", 300_000))
                        .instance()
                        .dueDate())
                .isCloseTo(1.7e9 + 2.1, within(1e-6));
    }

    private static Settings limits(String solver, long work) {
        return Settings.builder()
                .solver(solver)
                .threads(1)
                .timeLimit(Duration.ofHours(1))
                .workLimit(work)
                .build();
    }
}
