package dev.ontime.engine.subsets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Runs the method without the annealer, whose optimal incumbents would hide a rule that cuts off the optimum. */
class LeastRiskTest {
    private static final List<Instance> INSTANCES = LongStream.range(0, 1500)
            .mapToObj(seed -> RandomInstances.draw(seed, 1, 10))
            .toList();
    private static final double[] LEAST_RISKS =
            INSTANCES.stream().mapToDouble(SubsetOracle::leastRisk).toArray();

    @Test
    void findsTheOptimumWithoutAnIncumbent() {
        // The cutoff is infinite, so only what is certainly late may be dropped, and then there may be no schedule.
        for (int index = 0; index < INSTANCES.size(); index++) {
            Result result = solve(INSTANCES.get(index), Settings.builder());
            if (Double.isFinite(LEAST_RISKS[index])) {
                Claims.assertProven(result, LEAST_RISKS[index]);
            } else {
                assertThat(result.logBound()).as(result.instance().name()).hasValue(Double.NEGATIVE_INFINITY);
            }
        }
    }

    @Test
    void findsTheOptimumFromAPoorIncumbent() {
        // All jobs on one machine give a cutoff that is huge or infinite, and lets past-due sets in.
        for (int index = 0; index < INSTANCES.size(); index++) {
            Instance instance = INSTANCES.get(index);
            Claims.assertProven(solve(instance, Settings.builder().start(onOneMachine(instance))), LEAST_RISKS[index]);
        }
    }

    @Test
    void findsTheOptimumFromANearlyOptimalIncumbent() {
        // Here the rules prune hardest, yet the incumbent is too poor to pass for the optimum.
        int tried = 0;
        for (int index = 0; index < INSTANCES.size(); index++) {
            Instance instance = INSTANCES.get(index);
            Optional<Schedule> start =
                    solve(instance, Settings.builder()).best().flatMap(LeastRiskTest::runnerUp);
            if (start.isPresent()) {
                Claims.assertProven(solve(instance, Settings.builder().start(start.get())), LEAST_RISKS[index]);
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(INSTANCES.size() / 2);
    }

    @Test
    void keepsTheOptimumUnderACutoffJustAboveIt() {
        // No incumbent that a proof must reject is closer than this, so every rule is at its sharpest.
        for (int index = 0; index < INSTANCES.size(); index++) {
            MachineType type = new Problem(INSTANCES.get(index)).onlyType();
            double cutoff = LEAST_RISKS[index] * (1 + 1e-6) + 1e-300;
            FakeSolver check = new FakeSolver(run -> {
                ShortestPaths paths = new ShortestPaths(type);
                assertThat(paths.build(cutoff, run)).isTrue();
                assertThat(new Partitions(
                                        paths.risks(),
                                        type.count(),
                                        new PooledBound(new Problem(type.instance())),
                                        cutoff,
                                        run)
                                .solve())
                        .as(type.instance().name())
                        .isLessThan(cutoff);
            });
            if (Double.isFinite(cutoff)) {
                Solvers.solve(check, type.instance(), Settings.defaults());
            }
        }
    }

    @Test
    void claimsNothingFalseWhenStoppedEarly() {
        // Listing the sets of 12 jobs counts 3,072 units of work, so these limits stop either phase, or neither.
        List<Status> statuses = new ArrayList<>();
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = RandomInstances.typical(seed, 12, 4);
            double leastRisk = SubsetOracle.leastRisk(instance);
            for (long limit : new long[] {1, 3_073, 3_200, 1_000_000}) {
                Result result = solve(
                        instance,
                        Settings.builder().start(onOneMachine(instance)).workLimit(limit));
                Claims.assertHonest(result, leastRisk);
                statuses.add(result.status());
            }
        }
        assertThat(statuses).contains(Status.FEASIBLE, Status.OPTIMAL);
    }

    private static Result solve(Instance instance, Settings.Builder settings) {
        return Solvers.solve(
                new FakeSolver(run -> LeastRisk.solve(new Problem(instance), run)), instance, settings.build());
    }

    private static Schedule onOneMachine(Instance instance) {
        return Schedule.of(instance, IntStream.range(0, instance.jobCount()).toArray());
    }

    /** The best schedule that one swap of two jobs makes clearly worse. */
    private static Optional<Schedule> runnerUp(Evaluation best) {
        Instance instance = best.instance();
        List<Evaluation> swaps = new ArrayList<>();
        for (int first = 0; first < instance.jobCount(); first++) {
            for (int second = 0; second < first; second++) {
                swaps.add(Evaluation.of(instance, Schedule.of(instance, swapped(best.schedule(), first, second))));
            }
        }
        return swaps.stream()
                .filter(swap -> swap.risk() > best.risk() * (1 + 1e-5))
                .min(Comparator.comparingDouble(Evaluation::risk))
                .map(Evaluation::schedule);
    }

    private static int[][] swapped(Schedule schedule, int first, int second) {
        return Arrays.stream(schedule.sequences())
                .map(jobs -> Arrays.stream(jobs)
                        .map(job -> job == first || job == second ? first + second - job : job)
                        .toArray())
                .toArray(int[][]::new);
    }
}
