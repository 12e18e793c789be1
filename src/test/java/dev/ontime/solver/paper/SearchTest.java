package dev.ontime.solver.paper;

import static dev.ontime.solver.paper.Runs.count;
import static dev.ontime.solver.paper.Runs.solve;
import static dev.ontime.solver.paper.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the options do to the search, as its statistics show. */
class SearchTest {
    private static final String NO_BOUNDS = "bound1=false bound2=false bound3=false";
    private static final Instance INSTANCE = RandomInstances.typical(5, 8, 3);

    @ParameterizedTest
    @CsvSource({
        "branching=every-machine, 1944", // 4! orders × 3⁴ machines
        "branching=never-falling, 360", // 4! orders × C(6, 2) cuts into three parts
        "branching=final, 168", // 4! orders × (1 + 3 + 3) cuts into one, two or three busy machines
        "asPrinted=true, 72" // 4! orders × 3 cuts into three busy machines
    })
    void withoutPruningASchemeReachesAllItsSchedules(String scheme, long schedules) {
        // They can be counted by hand, and are the same in either order of search.
        Instance instance = RandomInstances.typical(1, 4, 3);
        String options = scheme + " dominance=false " + NO_BOUNDS;

        assertThat(count(solve(instance, options), "complete")).isEqualTo(schedules);
        assertThat(count(solve(instance, with(options), 0), "complete")).isEqualTo(schedules);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branching=every-machine", "branching=never-falling", "bound3=false", "dominance2=false"})
    void withoutATechniqueTheSearchTakesMoreNodes(String option) {
        // These are the comparisons of the paper's tables.
        assertThat(count(solve(INSTANCE, option), "nodes")).isGreaterThan(count(solve(INSTANCE, ""), "nodes"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aBoundAlonePrunesAndIsTheOnlyOneThatDoes(int number) {
        // The later option wins, so one bound is on.
        Result result = solve(INSTANCE, NO_BOUNDS + " bound" + number + "=true");

        for (int bound = 1; bound <= 3; bound++) {
            assertThat(count(result, "prunedByBound" + bound) > 0).isEqualTo(bound == number);
        }
        assertThat(count(result, "nodes")).isLessThan(count(solve(INSTANCE, NO_BOUNDS), "nodes"));
    }

    @ParameterizedTest
    @CsvSource({
        "dominance=true, true, true",
        "dominance1=false, false, true",
        "dominance2=false, true, false",
        "dominance=false, false, false"
    })
    void aDominanceRulePrunesOnlyWhileItIsOn(String option, boolean first, boolean second) {
        // Only dominance 1 empties the queue of the nodes that cannot win.
        Result result = solve(INSTANCE, option);

        assertThat(count(result, "prunedByDominance1") > 0).isEqualTo(first);
        assertThat(count(result, "prunedByDominance2") > 0).isEqualTo(second);
        assertThat(count(result, "leftOpen") == 0).isEqualTo(first);
        assertThat(count(result, "work")).isEqualTo(count(result, "nodes"));
    }

    @Test
    void dominance2LeavesOneNodeOfEachStateOnOneMachine() {
        // Without setups, all orders of a set with the same last job tie, though their variances add up in any order.
        // Below the root and above the leaves, that leaves Σ k C(6, k) = 186 for k from 1 to 5.
        Instance instance = CounterexamplesTest.instance(1, 20, 0, 1, 0.1, 2, 0.7, 3, 1.3, 4, 2.9, 5, 0.3, 6, 1e-3);

        assertThat(count(solve(instance, NO_BOUNDS), "expanded")).isEqualTo(1 + 186);
    }

    @Test
    void theHeuristicsValueIsGreedysEvenWithABetterStart() {
        // The start is optimal, so it prunes at least as much.
        Result greedy =
                OnTime.solve(INSTANCE, Settings.builder().solver("greedy").build());
        Result cold = solve(INSTANCE, "");
        Result warm = solve(INSTANCE, with("").start(cold.best().orElseThrow().schedule()));

        assertThat(warm.statistics())
                .containsEntry("heuristicServiceLevel", greedy.serviceLevel())
                .containsEntry("heuristicLogServiceLevel", greedy.logServiceLevel());
        assertThat(count(warm, "prunedByBound2")).isGreaterThan(count(cold, "prunedByBound2"));
    }

    @Test
    void aCertainlyLateHeuristicHasNoLogarithmInTheStatistics() {
        // JSON has no infinity.
        Result result = solve(CounterexamplesTest.instance(1, 5, 0, 10, 0), "");

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics())
                .containsEntry("heuristicServiceLevel", 0.0)
                .doesNotContainKey("heuristicLogServiceLevel");
    }

    @Test
    void goesOnDepthFirstAtTheMemoryOption() {
        // This search needs a few megabytes.
        Instance instance = RandomInstances.typical(5, 11, 3);
        Result result = solve(instance, "memory=1");

        Claims.assertProven(result, SubsetOracle.leastRisk(instance));
        assertThat(count(result, "expandedDepthFirst")).isPositive();
        assertThat(count(solve(instance, ""), "expandedDepthFirst")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"branching=every-machine", "branching=never-falling", "branching=final", "asPrinted=true"})
    void keepsTheWorkLimitAtMoreJobsThanFitInAWord(String option) {
        // Only the siblings that dominance 2 removes at one stroke can pass the limit.
        Instance instance = RandomInstances.typical(1, 128, 5);
        Result result = solve(instance, with(option + " memory=1").workLimit(5000));

        Claims.assertScoredRight(result);
        assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(count(result, "nodes")).isBetween(5000L, 5128L);
    }

    @Test
    void findsTheOnlyFreeOrderOfManyJobs() {
        // Any other order pays a setup and is certainly late, so the search must carry one long path through the queue.
        int jobs = 150;
        Instance.Builder builder = Instance.builder().machines(1).dueDate(jobs);
        IntStream.range(0, jobs).forEach(job -> builder.addJob(Job.withVariance("J" + job, 1, 0)));
        double[][] setups = IntStream.range(0, jobs)
                .mapToObj(from -> IntStream.range(0, jobs)
                        .mapToDouble(to -> to == from - 1 ? 0 : 1)
                        .toArray())
                .toArray(double[][]::new);

        Claims.assertProven(solve(builder.setups(Setups.matrix(setups)).build(), ""), 0);
    }
}
