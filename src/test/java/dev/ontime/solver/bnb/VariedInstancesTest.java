package dev.ontime.solver.bnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.columns.GapCloser;
import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.subsets.LargestJobsBound;
import dev.ontime.model.Instance;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.BruteForce;
import dev.ontime.testing.Claims;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each method of {@code bnb} on machines that differ and under every law, against the oracle. */
class VariedInstancesTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void theMethodForFewJobsProvesEveryOne() {
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Instance instance = draw(seed, 1, 9);
            Claims.assertProven(
                    Solvers.solve(new BnbSolver(), instance, settings(seed).build()), SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void theMethodsForManyJobsProveNearlyEveryOne() {
        int proven = 0;
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Instance instance = draw(seed, 2, 9);
            Result result = Solvers.solve(
                    LargeMethodsTest.FORCED,
                    instance,
                    settings(seed).workLimit(3_000_000).build());
            Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
            proven += result.stoppedBy() == StopReason.PROOF ? 1 : 0;
        }
        assertThat(proven).isGreaterThan(52 * ROUNDS);
    }

    @Test
    void nothingFalseIsClaimedWhenStoppedAnywhere() {
        // Cancelling at the nth poll stops each method at another point.
        for (int seed = 0; seed < 100 * ROUNDS; seed++) {
            Instance instance = draw(seed, 6, 10);
            int[] polls = {seed % 100 * (seed % 100) / 10};
            Result result = Solvers.solve(
                    seed % 3 == 0 ? new BnbSolver() : LargeMethodsTest.FORCED,
                    instance,
                    settings(0).cancelWhen(() -> polls[0]-- < 0).build());
            Claims.assertHonest(result, SubsetOracle.leastRisk(instance));
        }
    }

    @Test
    void noBoundWithoutSearchPassesTheOptimum() {
        // In a run the best schedule caps each bound, which would hide one that is too high.
        int[] useful = new int[3];
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Instance instance = draw(seed, 1, 10);
            double optimum = SubsetOracle.leastRisk(instance);
            Problem problem = new Problem(instance);
            WorkBudget budget = OpenRuns.effort(instance);
            double[] bounds = {
                new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines()),
                LargestJobsBound.leastRisk(problem, budget.run()),
                FluidBound.of(problem, 2 * optimum, budget)
                        .map(FluidBound::leastRisk)
                        .orElse(0.0)
            };
            for (int which = 0; which < bounds.length && Double.isFinite(optimum); which++) {
                assertThat(bounds[which])
                        .as("bound %d on %s", which, instance)
                        .isLessThanOrEqualTo(optimum * (1 + 1e-7) + 1e-300);
                useful[which] += bounds[which] > 0.05 * optimum ? 1 : 0;
            }
            assertThat(Double.isFinite(optimum) ? optimum : 0)
                    .as(instance.name())
                    .isLessThanOrEqualTo(problem.mostFiniteRisk());
        }
        assertThat(Arrays.stream(useful)).allMatch(count -> count > 10 * ROUNDS);
    }

    @Test
    void theProofFindsTheOptimumWithNoScheduleToStartFrom() {
        // A good first schedule would hide a fault in the pruning. Poor prices leave the work to enumeration and cover.
        for (int seed = 0; seed < 160 * ROUNDS; seed++) {
            Instance instance = draw(seed, 2, 8);
            double optimum = SubsetOracle.leastRisk(instance);
            if (optimum < 1e-12 || Double.isInfinite(optimum)) {
                continue;
            }
            Problem problem = new Problem(instance);
            WorkBudget budget = OpenRuns.effort(instance);
            RootRelaxation root = new RootRelaxation(
                    RestrictedMaster.of(Subproblem.whole(problem), 2 * optimum, budget), 2 * optimum, 1 + seed % 2);
            root.price(1e-4, budget.atMost(seed % 3 == 0 ? 2000 : Long.MAX_VALUE), bound -> {});
            double[] best = {Double.POSITIVE_INFINITY};
            GapCloser closer = new GapCloser(
                    root,
                    1 << 28,
                    split -> best[0] = Math.min(
                            best[0],
                            BruteForce.risk(instance, problem.scheduleOf(split).sequences())));
            while (!closer.isClosed()) {
                assertThat(closer.round(budget)).as(instance.name()).isTrue();
            }
            assertThat(closer.bound()).as(instance.name()).isLessThanOrEqualTo(optimum * (1 + 1e-7));
            assertThat(best[0]).as(instance.name()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
        }
    }

    @Test
    void equalMachinesAreOneTypeHoweverTheyAreWritten() {
        // The symmetry of a count must not be lost by naming the machines, or by giving each a copy of the same table.
        Instance counted = RandomInstances.typical(1, 6, 3);
        double[][] table = new double[6][6];
        Instance listed = counted.toBuilder()
                .machines(Stream.of("a", "b", "c", "d")
                        .map(id -> MachineSpec.named(id)
                                .withSetups(Setups.matrix(table))
                                .withSpeed(id.equals("b") ? 2 : 1))
                        .toList())
                .build();

        assertThat(new Problem(listed).counts()).containsExactly(3, 1);
    }

    @Test
    void nominalFindsTheLeastMakespan() {
        // The oracle knows no ends of shifts, so shops that have them are passed over.
        int compared = 0;
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Instance instance = RandomShops.draw(seed, 1, 8);
            if (IntStream.range(0, instance.machines())
                            .allMatch(machine ->
                                    instance.machine(machine).availableUntil().isEmpty())
                    && SubsetOracle.isFeasible(instance)) {
                Result result =
                        Solvers.solve(instance, settings(0).solver("nominal").build());
                assertThat(result.best().orElseThrow().makespan())
                        .as(instance.name())
                        .isCloseTo(SubsetOracle.leastMakespan(instance), withinPercentage(1e-9));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(70);
    }

    private static Instance draw(int seed, int minJobs, int maxJobs) {
        return seed / 4 % 2 == 0 ? RandomShops.draw(seed, minJobs, maxJobs) : RandomLaws.draw(seed, minJobs, maxJobs);
    }

    private static Settings.Builder settings(int seed) {
        return Settings.builder().threads(1 + seed / 2 % 2).seed(seed).timeLimit(Duration.ofMinutes(1));
    }
}
