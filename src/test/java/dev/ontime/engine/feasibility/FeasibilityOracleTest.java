package dev.ontime.engine.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomShops;
import dev.ontime.testing.SubsetOracle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each method on its own, against an independent recursion. */
class FeasibilityOracleTest {
    private static final int INSTANCES = 600 * Integer.getInteger("ontime.rounds", 1);

    @Test
    void everyMethodAgreesWithTheOracle() {
        Map<String, Integer> counts = new HashMap<>();
        for (int seed = 0; seed < INSTANCES; seed++) {
            Instance instance = seed % 5 == 0 ? RandomShops.draw(seed, 1, 8) : ForbiddingShops.small(seed, 9);
            boolean feasible = SubsetOracle.isFeasible(instance);
            counts.merge(feasible ? "feasible" : "infeasible", 1, Integer::sum);
            Problem problem = new Problem(instance);
            Run run = OpenRuns.effort(instance).run();
            SplittableRandom random = new SplittableRandom(seed);
            long bytes = seed % 4 == 0 ? 2000 : 1 << 20;
            Effort.attempt(run, Long.MAX_VALUE, 0, effort -> {
                        StepGraph graph = new StepGraph(problem, effort);
                        Obstacles obstacles = new Obstacles(graph, effort);
                        Map.of(
                                        "dead end", obstacles.deadEnd(),
                                        "machines", obstacles.tooFewMachines(),
                                        "before", obstacles.tooFewNeighbours(true),
                                        "after", obstacles.tooFewNeighbours(false))
                                .forEach((rule, cause) -> cause.ifPresent(text -> {
                                    assertThat(feasible)
                                            .as("%s: %s", instance, text)
                                            .isFalse();
                                    counts.merge(rule, 1, Integer::sum);
                                }));
                        assertRight(problem, new ClassSearch(graph, bytes, random, effort).decide(), feasible);
                        assertRight(problem, new SubsetFeasibility(problem, effort).decide(), feasible);
                        return Optional.of(true);
                    })
                    .orElseThrow();
            EjectionSearch repair = new EjectionSearch(problem, Feasibility.idleMachines(problem), random);
            Effort.attempt(run, 20_000, 0, repair::resume).ifPresent(decision -> {
                assertRight(problem, decision, feasible);
                counts.merge("repaired", 1, Integer::sum);
            });
        }
        assertThat(counts).hasSize(7);
        assertThat(counts.values()).allMatch(count -> count > INSTANCES / 50);
        assertThat(counts.get("repaired")).isGreaterThan(counts.get("feasible") * 95 / 100);
    }

    @Test
    void theTwoCompleteSearchesAgreeOnMoreJobs() {
        for (int seed = 0; seed < INSTANCES / 5; seed++) {
            Instance instance = ForbiddingShops.small(seed, 16);
            Problem problem = new Problem(instance);
            SplittableRandom random = new SplittableRandom(seed);
            Effort.attempt(OpenRuns.effort(instance).run(), Long.MAX_VALUE, 0, effort -> {
                        Decision decision =
                                new ClassSearch(new StepGraph(problem, effort), 1 << 26, random, effort).decide();
                        assertRight(
                                problem,
                                decision,
                                new SubsetFeasibility(problem, effort).decide() instanceof Decision.Allowed);
                        return Optional.of(true);
                    })
                    .orElseThrow();
        }
    }

    private static void assertRight(Problem problem, Decision decision, boolean feasible) {
        assertThat(decision instanceof Decision.Allowed)
                .as("%s", problem.instance())
                .isEqualTo(feasible);
        if (decision instanceof Decision.Allowed allowed) {
            assertThat(allowed.sequences()).allMatch(sequence -> Double.isFinite(sequence.load()));
            assertThat(Arrays.stream(problem.scheduleOf(allowed.sequences()).sequences())
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .isEqualTo(problem.allJobs());
        }
    }
}
