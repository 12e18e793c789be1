package dev.ontime.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.ontime.OnTime;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.BruteForce;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.Refusals;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The whole solver against oracles. For a longer hunt, {@code -Dontime.rounds=20} draws twenty times as many. */
class CpSatSolverTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void provesTheOptimumOfAwkwardInstances() {
        // Brute force tries every schedule.
        forSeeds(0, 120, seed -> {
            Instance instance = RandomInstances.draw(seed, 1, 6);
            Result result = OnTime.solve(
                    instance, settings().seed(seed).threads(1 + seed % 2).build());
            Claims.assertProven(result, BruteForce.leastRisk(instance));
        });
    }

    @Test
    void provesTheOptimumOfMachinesThatDifferOrThatNoneIsAllowed() {
        // These have slow and late machines, idle ones and forbidden steps. Certain lateness is not infeasibility.
        forSeeds(3, 200, seed -> {
            Instance instance = RandomShops.draw(seed, 1, 5);
            Result result = OnTime.solve(instance, settings().seed(seed).build());
            Claims.assertProven(result, SubsetOracle.leastRisk(instance));
        });
    }

    @Test
    void theRoutesAloneDecideWhetherAnyScheduleIsAllowed() {
        // No construction helps here, and the oracle tries every partition and every order.
        NativeLibrary.load();
        forSeeds(4, 200, seed -> {
            Instance instance = RandomShops.draw(seed, 1, 8);
            FakeSolver routes = new FakeSolver(run -> RoutesAlone.decide(new Problem(instance), run));
            Result result = Solvers.solve(routes, instance, settings().build());
            assertThat(result.best().isPresent()).as(instance.name()).isEqualTo(SubsetOracle.isFeasible(instance));
            assertThat(result.infeasible())
                    .as(instance.name())
                    .isEqualTo(result.best().isEmpty());
        });
    }

    @Test
    void theSizeCountsEachMachinesOwnSetupsAndJobs() {
        // Only the machines have setups: 7 × (201² + 100). With each job kept to one machine, their circuits are small.
        Instance large = RandomInstances.typical(1, 200, 7);
        Instance.Builder shop = Instance.builder()
                .dueDate(300)
                .machines(IntStream.range(0, 7)
                        .mapToObj(machine -> MachineSpec.named("M" + machine).withSetups(large.setups()))
                        .toList());
        Instance free = shop.addJobs(large.jobs()).build();
        Instance kept = Instance.builder()
                .dueDate(300)
                .machines(IntStream.range(0, 7).mapToObj(free::machine).toList())
                .addJobs(IntStream.range(0, 200)
                        .mapToObj(job -> large.job(job).onlyOn(List.of("M" + job % 7)))
                        .toList())
                .build();
        Settings brief = settings().timeLimit(Duration.ofNanos(1)).build();

        Refusals.assertRefused(() -> OnTime.solve(free, brief), "283,507", "200 jobs on 7 machines");
        assertThat(OnTime.solve(kept, brief).best()).isPresent();
    }

    @Test
    void cutsCloseEvenTheGapOfACoarseGrid() {
        // Here many schedules pass for the best, so the proof rests on the cuts, and a wrong cut loses the optimum.
        NativeLibrary.load();
        forSeeds(1, 80, seed -> {
            Instance instance = seed % 2 == 0 ? RandomInstances.draw(seed, 3, 4) : RandomShops.draw(seed, 3, 4);
            FakeSolver coarse = new FakeSolver(run -> {
                Problem problem = new Problem(instance);

                Construction.offerFirstSchedules(problem, run);
                run.proveRiskAtLeast(0);
                if (run.best().isEmpty()) {
                    RoutesAlone.decide(problem, run);
                }
                if (run.best().isPresent()) {
                    new Refinement(problem, run, 3).solve();
                }
            });
            Claims.assertProven(Solvers.solve(coarse, instance, settings().build()), SubsetOracle.leastRisk(instance));
        });
    }

    @Test
    void aRunStoppedEarlyClaimsNothingFalse() {
        // The limits end the run before the search and at several depths of it.
        forSeeds(2, 30, seed -> {
            Instance instance = RandomInstances.draw(seed, 7, 10);
            Result result = OnTime.solve(
                    instance, settings().workLimit(1L << (seed % 15)).build());
            Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
        });
    }

    @Test
    void provesThatALoadJustPastTheAllowanceIsLate() {
        // A certain load may pass the due date by one part in a billion. The grid cannot tell these two loads apart.
        for (double excess : new double[] {0.999e-9, 1.001e-9}) {
            Instance instance = Instance.builder()
                    .machines(2)
                    .dueDate(1)
                    .addJob(Job.withStdDev("A", 0.5, 0))
                    .addJob(Job.withStdDev("B", 0.5 + excess, 0))
                    .addJob(Job.withStdDev("C", 0.9, 0))
                    .build();
            Claims.assertProven(
                    OnTime.solve(instance, settings().build()), excess < 1e-9 ? 0 : Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void repeatsALongerSearchExactly() {
        // CP-SAT's deterministic time does not depend on the clock.
        Instance instance = RandomInstances.typical(3, 14, 3);
        Settings settings = settings().workLimit(60_000).build();

        Result first = OnTime.solve(instance, settings);
        Result second = OnTime.solve(instance, settings);

        assertThat(first.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(second.best().map(Evaluation::schedule))
                .isEqualTo(first.best().map(Evaluation::schedule));
        assertThat(second.statistics()).isEqualTo(first.statistics());
    }

    @Test
    void aListenerThatFailsDuringTheSearchFailsTheCall() {
        // The first three events come before CP-SAT starts, and later ones from inside it.
        AtomicInteger events = new AtomicInteger();
        Consumer<Progress> listener = progress -> {
            if (events.incrementAndGet() == 4) {
                throw new IllegalStateException("from the listener");
            }
        };

        assertThatThrownBy(() -> OnTime.solve(
                        RandomInstances.typical(1, 9, 3),
                        settings().threads(2).onProgress(listener).build()))
                .hasMessage("from the listener");
    }

    @Test
    void refusesAModelThatWouldBeTooLarge() {
        // Each machine has an arc for each pair of nodes: 20 × (201² + 100). Without setups there are no arcs.
        Instance large = RandomInstances.typical(1, 200, 20);
        Instance unordered = Instance.builder()
                .machines(20)
                .dueDate(300)
                .addJobs(large.jobs())
                .build();
        Settings brief = settings().timeLimit(Duration.ofNanos(1)).build();

        Refusals.assertRefused(() -> OnTime.solve(large, brief), "810,020", "200 jobs on 20 machines", "bnb");
        assertThat(OnTime.solve(unordered, brief).best()).isPresent();
        assertThat(OnTime.solve(RandomInstances.typical(1, 100, 20), brief).best())
                .isPresent();
    }

    @Test
    void passesOnItsOwnLogFromAnyNumberOfThreads() {
        // A callback that only the calling thread may use would crash the JVM here.
        for (int threads : List.of(1, 4)) {
            List<String> lines = new ArrayList<>();

            Result result = OnTime.solve(
                    RandomInstances.typical(1, 6, 2),
                    settings().threads(threads).onLog(lines::add).build());

            assertThat(String.join("\n", lines)).containsSubsequence("Starting CP-SAT solver", "status: OPTIMAL");
            assertThat(result.methods())
                    .filteredOn(method -> method.name().equals("risk-model"))
                    .singleElement()
                    .matches(method -> method.work() > 0 && method.bounds() > 0);
        }
    }

    @Test
    void aFailureOfTheLogsListenerIsThrownOnceCpSatHasReturned() {
        IllegalStateException failure = new IllegalStateException("listener");
        Settings failing = settings()
                .onLog(line -> {
                    if (line.startsWith("Starting CP-SAT")) {
                        throw failure;
                    }
                })
                .build();

        assertThatThrownBy(() -> OnTime.solve(RandomInstances.typical(1, 6, 2), failing))
                .isSameAs(failure);
    }

    @Test
    void aLargeModelGetsFewerWorkers() {
        // Their copies of the model hold at most a million variables.
        assertThat(ModelSize.workers(1_000, 64)).isEqualTo(64);
        assertThat(ModelSize.workers(200_000, 64)).isEqualTo(5);
    }

    private static void forSeeds(int block, int count, IntConsumer check) {
        int first = block * 10_000_000;
        assertAll(IntStream.range(first, first + count * ROUNDS).mapToObj(seed -> () -> check.accept(seed)));
    }

    private static Settings.Builder settings() {
        return Settings.builder().solver("cpsat").threads(1).timeLimit(Duration.ofSeconds(60));
    }
}
