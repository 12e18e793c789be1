package dev.ontime.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.SubsetOracle;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each check of the contract fails a solver that has the fault which it looks for. */
class FaultySolversTest {
    private static final String PLAIN = "risk: claims nothing false with identical machines";

    /** It releases the solvers that hang. */
    private static final CompletableFuture<Void> END = new CompletableFuture<>();

    private interface Script extends BiConsumer<Instance, Run> {}

    @AfterAll
    static void release() {
        END.complete(null);
    }

    private static Solver solver(Script script, Option<?>... options) {
        return new FakeSolver(run -> {}, options) {
            @Override
            public void solve(Instance instance, Run run) {
                script.accept(instance, run);
            }
        };
    }

    private static Arguments fault(String check, String message, Script script) {
        return arguments(check, message, solver(script));
    }

    private static Schedule inOneLine(Instance instance) {
        return Schedule.of(instance, IntStream.range(0, instance.jobCount()).toArray());
    }

    private static Schedule atRandom(Instance instance, SplittableRandom random) {
        int[] machineOf =
                random.ints(instance.jobCount(), 0, instance.machines()).toArray();
        return Schedule.of(
                instance,
                IntStream.range(0, instance.machines())
                        .mapToObj(machine -> IntStream.range(0, machineOf.length)
                                .filter(job -> machineOf[job] == machine)
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static void waitUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean() && !END.isDone()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    static Stream<Arguments> falseClaims() {
        return Stream.of(
                fault(PLAIN, "claimed a bound of", (instance, run) -> {
                    run.offer(inOneLine(instance));
                    run.proveObjectiveAtLeast(1.001 * Optimum.of(instance).objective());
                }),
                fault(
                        "makespan: claims nothing false with identical machines",
                        "claimed to be OPTIMAL",
                        (instance, run) -> {
                            run.offer(inOneLine(instance));
                            run.proveObjectiveAtLeast(run.bestObjective());
                        }),
                fault(PLAIN, "claimed to be OPTIMAL", (instance, run) -> {
                    // It is right unless it is cut short.
                    run.offer(inOneLine(instance));
                    run.addWork(100);
                    if (run.work() < run.settings().workLimit().orElse(Long.MAX_VALUE)) {
                        run.offer(Optimum.of(instance).schedule().orElseThrow().schedule());
                    }
                    run.proveObjectiveAtLeast(run.bestObjective());
                }),
                fault(
                        "risk: claims nothing false with forbidden steps",
                        "claimed that no schedule is allowed, but",
                        (instance, run) -> run.proveInfeasible("A step is forbidden.")),
                fault(
                        "risk: claims nothing false with eligible machines",
                        "may not run on machine",
                        (instance, run) -> run.offer(inOneLine(instance))),
                fault("risk: claims nothing false with skewed times", "The solver claimed", (instance, run) -> {
                    run.offer(inOneLine(instance));
                    run.proveObjectiveAtLeast(
                            Optimum.of(instance.toBuilder().law(TimeLaw.NORMAL).build())
                                    .objective());
                }),
                fault(PLAIN, "offered no schedule", (instance, run) -> {}),
                fault(PLAIN, "IndexOutOfBounds", (instance, run) -> {
                    run.offer(inOneLine(instance));
                    instance.job(1);
                }),
                fault("risk: claims nothing false with shifts", "refused every instance", (instance, run) -> {
                    throw new InvalidInputException("No.");
                }),
                fault(
                        "risk: keeps a good start",
                        "and ended at",
                        (instance, run) -> run.replaceBest(inOneLine(instance))));
    }

    static Stream<Arguments> badConduct() {
        AtomicInteger runs = new AtomicInteger();
        AtomicReference<SplittableRandom> field = new AtomicReference<>();
        return Stream.of(
                arguments(
                        "describes itself",
                        "is not a whole number",
                        solver((instance, run) -> {}, Option.integer("d", 0, 1, 9, "D."))),
                fault("is found by its name", "META-INF/services", (instance, run) -> {}),
                fault("risk: stops at the time limit", "still ran after", (instance, run) -> waitUntil(END::isDone)),
                fault("risk: stops at the time limit", "never noticed", (instance, run) -> {
                    SplittableRandom random = new SplittableRandom(1);
                    IntStream.range(0, 2000).forEach(step -> run.offer(atRandom(instance, random)));
                }),
                fault("risk: stops at the work limit", "run.addWork", (instance, run) -> waitUntil(run::shouldStop)),
                fault(
                        "risk: stops at the work limit",
                        "not by TIME_LIMIT",
                        (instance, run) -> run.stop(StopReason.TIME_LIMIT)),
                fault(
                        "risk: stops when cancelled",
                        "still ran after",
                        (instance, run) -> waitUntil(() -> run.secondsLeft() == 0)),
                fault("risk: stops when interrupted", "changed its caller's interrupt", (instance, run) -> {
                    waitUntil(run::shouldStop);
                    Thread.interrupted();
                }),
                fault(
                        "risk: leaves no thread behind",
                        "leaked",
                        (instance, run) -> new Thread(END::join, "leaked").start()),
                fault(
                        "risk: repeats under a work limit",
                        "differed from the first",
                        (instance, run) -> run.offer(atRandom(instance, new SplittableRandom(runs.incrementAndGet())))),
                fault("risk: serves two runs at once", "out of the solver's fields", (instance, run) -> {
                    field.set(new SplittableRandom(run.settings().seed()));
                    for (int step = 0; step < 50 && !run.shouldStop(); step++) {
                        run.offer(atRandom(instance, field.get()));
                        run.statistic("last", field.get().nextInt());
                    }
                }));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"falseClaims", "badConduct"})
    void catchesTheFault(String check, String message, Solver solver) {
        // Only the solvers that hang or leak have to wait for the timeout.
        boolean waits = List.of("still ran after", "run.addWork", "leaked").contains(message);
        SolverContract contract = SolverContract.of(solver).withTimeout(Duration.ofSeconds(waits ? 1 : 60));

        assertThatThrownBy(find(contract, check)::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }

    private static SolverContract.Check find(SolverContract contract, String name) {
        return contract.checks().stream()
                .filter(check -> check.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    @Test
    void catchesASolverThatIsExactButBlindToATrait() {
        // It solves each instance as it did the one before, which is the same without the trait.
        AtomicReference<Schedule> plain = new AtomicReference<>();
        Solver blind = solver((instance, run) -> {
            if (instance.features().isEmpty() && !instance.name().contains("with")) {
                plain.set(Optimum.of(instance).schedule().orElseThrow().schedule());
            }
            run.offer(plain.get());
        });

        assertThat(SolverContract.of(blind).checks())
                .filteredOn(check -> check.name().contains("takes account of"))
                .hasSizeGreaterThanOrEqualTo(16)
                .allSatisfy(check -> assertThatThrownBy(check::run, check.name())
                        .hasMessageMatching("(?s).*(seems to ignore|may not).*"));
    }

    @Test
    void passesAnExactSolverOnEveryCheckOfItsClaims() {
        Option<Boolean> tries = Option.flag("tries", false, "Whether to offer a schedule.");
        Solver exact = solver(
                (instance, run) -> {
                    Optimum optimum = Optimum.of(instance);
                    optimum.schedule()
                            .filter(any -> run.option(tries))
                            .map(Evaluation::schedule)
                            .ifPresent(run::offer);
                    run.proveObjectiveAtLeast(optimum.objective());
                },
                tries);

        SolverContract.of(exact).withOption("tries", true).checks().stream()
                .filter(check -> check.name().matches(".*(claims|account).*"))
                .forEach(SolverContract.Check::run);
    }

    @Test
    void hasAVariationForEveryFeature() throws IllegalAccessException {
        // A new feature fails here until Variation.all() has a line for it.
        List<Object> features = new ArrayList<>();
        for (Field constant : Feature.class.getFields()) {
            features.add(constant.get(null));
        }

        assertThat(Goal.all().stream()
                        .flatMap(goal -> Variation.all().stream()
                                .filter(one -> one.goals().test(goal))
                                .map(one -> one.applyTo(Samples.typical(goal, 0, 5, 2), 0)))
                        .<Object>flatMap(instance -> instance.features().stream()))
                .containsAll(features);
    }

    @Test
    void checksOnlyWhatASolverLists() {
        assertThat(SolverContract.of(Solvers.named("greedy")).checks())
                .extracting(SolverContract.Check::name)
                .contains("risk: claims nothing false with named machines")
                .noneMatch(name -> name.matches(".*(makespan|speeds|skew).*"));
    }

    @Test
    void theOracleAgreesWithAnIndependentOne() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = RandomLaws.draw(seed, 1, 5);
            Instance shortest = instance.toBuilder().goal(Goal.MAKESPAN).build();
            if (instance.machines() <= 5) {
                Optimum optimum = Optimum.of(instance);

                assertThat(optimum.schedule().isPresent()).isEqualTo(SubsetOracle.isFeasible(instance));
                Claims.assertSameRisk(instance.name(), optimum.objective(), SubsetOracle.leastRisk(instance));
                Claims.assertSameRisk(
                        instance.name(),
                        Optimum.of(shortest).objective(),
                        SubsetOracle.leastMakespanWithinShifts(shortest));
            }
        }
    }
}
