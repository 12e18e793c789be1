package dev.ontime.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import dev.ontime.testkit.SolverContract;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every solver on the class path keeps the contract that we offer to others. The other tests here and in the sibling classes ask
 * more of our own: extreme numbers, and an oracle and an evaluator that share no code with the product.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("solvers")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolverContractTest {
    private static final Duration MOMENT = Duration.ofMillis(40);

    private static final Instance SMALL = RandomInstances.typical(1, 11, 3);
    private static final double SMALL_LEAST_RISK = SubsetOracle.leastRisk(SMALL);

    @Parameter
    private Solver solver;

    static Stream<Named<Solver>> solvers() {
        return Solvers.all().stream().map(solver -> Named.of(solver.name(), solver));
    }

    static Stream<Named<Solver>> solversOfRisk() {
        return solvers().filter(solver -> solver.getPayload().supportedGoals().contains(Goal.RISK));
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        // Both of these plan on the means. Breaks that all machines share change neither the least makespan, for which
        // nominal
        // plans under the goal risk, nor the machine that finishes a job first. And edd does not look at the ends of
        // shifts.
        String ignored = switch (solver.name()) {
            case "nominal" -> ".*account of (skew|a random).*|risk: takes account of breaks";
            case "edd" -> ".*account of (skew.*|a random.*|shifts|breaks)";
            default -> "";
        };
        return SolverContract.of(solver).withTimeout(Duration.ofMinutes(1)).checks().stream()
                .filter(check -> !check.name().matches(ignored))
                .map(check -> DynamicTest.dynamicTest(check.name(), check::run));
    }

    @Test
    void aBoundHoldsHoweverLittleWorkIsBehindIt() {
        Claims.assertHonest(solve(SMALL, endless().workLimit(1)), SMALL_LEAST_RISK);
    }

    @Test
    void schedulesAwkwardInstancesAndClaimsNothingFalse() {
        // Every instance has a schedule, and the oracle knows the optimum.
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 7);

            Result result = solve(instance, briefly().threads(1 + seed % 2).seed(seed));

            assertThat(result.best()).as(instance.name()).isPresent();
            Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void stopsAtTheGapWithoutCallingItAProof() {
        // A solver with a bound of any worth must end by the gap. Only one without is cancelled.
        Instance instance = RandomInstances.typical(4, 9, 2);
        AtomicBoolean hasBound = new AtomicBoolean();
        BooleanSupplier due = afterAMoment();

        Result result = solve(
                instance,
                endless()
                        .gap(0.5)
                        .onProgress(progress -> hasBound.set(progress.logBound().orElse(0) < 0))
                        .cancelWhen(() -> !hasBound.get() && due.getAsBoolean()));

        Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
        if (result.stoppedBy() == StopReason.GAP) {
            assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(0.5);
        } else {
            assertStoppedBy(StopReason.CANCELLED, result);
        }
    }

    @Test
    void reportsProgressThatOnlyImprovesAndEndsAtTheResult() {
        // A listener that keeps the latest event always holds the best that is known.
        List<Progress> events = new CopyOnWriteArrayList<>();
        Settings.Builder settings = briefly().threads(2);

        Result result =
                solve(SMALL, settings.onProgress(settings.build().onProgress().andThen(events::add)));

        assertThat(events).extracting(Progress::seconds).isNotEmpty().isSorted();
        assertThat(events)
                .extracting(
                        event -> event.best().map(Evaluation::logServiceLevel).orElse(Double.NEGATIVE_INFINITY))
                .isSorted();
        // A bound that rounding left past the schedule follows that schedule down.
        assertThat(events)
                .extracting(event -> Math.min(0 - event.logBound().orElse(1), SMALL_LEAST_RISK * (1 - 1e-9)))
                .isSorted();
        Progress last = events.get(events.size() - 1);
        assertThat(last.best()).isEqualTo(result.best());
        assertThat(last.logBound()).isEqualTo(result.logBound());
        assertThat(result.secondsToBest()).isBetween(0.0, result.seconds());
    }

    private Result solve(Instance instance, Settings.Builder settings) {
        assumeTrue(solver.supportedGoals().contains(instance.goal()));
        return Solvers.solve(solver, instance, settings.build());
    }

    /** One thread, and a time limit far beyond the test's timeout. */
    static Settings.Builder endless() {
        return Settings.builder().threads(1).timeLimit(Duration.ofHours(1));
    }

    /** Stops after a moment, but waits for a first schedule however slow the machine. */
    private static Settings.Builder briefly() {
        AtomicBoolean hasSchedule = new AtomicBoolean();
        BooleanSupplier due = afterAMoment();
        return endless()
                .onProgress(progress -> hasSchedule.set(progress.best().isPresent()))
                .cancelWhen(() -> hasSchedule.get() && due.getAsBoolean());
    }

    private static BooleanSupplier afterAMoment() {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start >= MOMENT.toNanos();
    }

    /** A proof may come first, and a one-shot heuristic may simply be done. */
    private static void assertStoppedBy(StopReason reason, Result result) {
        assertThat(result.stoppedBy()).isIn(reason, StopReason.PROOF, StopReason.FINISHED);
        Claims.assertScoredRight(result);
    }
}
