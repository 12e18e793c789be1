package dev.ontime.engine.tardiness.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomOrders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The graphs on grids that a small instance would not get by itself: with coarse ticks, merged families or a short horizon. */
class PathGraphTest {

    private final List<String> reached = new ArrayList<>();

    @Test
    void noRealPathHasALowerNetCostThanTheGraphsCheapest() {
        Settings settings = Settings.builder().timeLimit(Duration.ofMinutes(5)).build();
        for (int seed = 0; seed < 400 * Integer.getInteger("ontime.rounds", 1); seed++) {
            Instance instance = seed % 2 == 0 ? RandomOrders.exact(seed, 2, 6) : RandomOrders.draw(seed, 2, 6);
            SplittableRandom random = new SplittableRandom(seed);
            Solvers.run(instance, settings, run -> check(instance, random, new WorkBudget(run)));
        }

        for (String feature : List.of("merged families", "coarse ticks", "the tail", "pair dominance")) {
            assertThat(Collections.frequency(reached, feature)).as(feature).isGreaterThan(20);
        }
    }

    private void check(Instance instance, SplittableRandom random, WorkBudget budget) {
        JobCosts costs = JobCosts.of(new Problem(instance)).stream()
                .filter(one -> one.type().times().equals(instance.timesOn(0)))
                .findFirst()
                .orElseThrow();
        MachineType type = costs.type();
        double horizon = type.totalProcessing() * random.nextInt(4) / 2;
        TimeGrid grid = new TimeGrid(type, horizon, true, Math.pow(10, random.nextDouble(1, 5)));
        TickCosts tickCosts = new TickCosts(grid, costs);
        PathGraph coarse = GraphBuilder.build(grid, tickCosts, null, Double.MAX_VALUE, Integer.MAX_VALUE, budget)
                .orElseThrow();
        PathGraph fine = GraphBuilder.build(grid, tickCosts, coarse, Double.MAX_VALUE, Integer.MAX_VALUE, budget)
                .orElseThrow();
        double[] bySet = OrdersOracle.costOfEachSet(instance, 0);
        double scale = Arrays.stream(bySet).filter(Double::isFinite).max().orElseThrow() + 1e-6;

        for (int round = 0; round < 10; round++) {
            double[] duals = random.doubles(type.jobs(), -scale / 2, scale).toArray();
            double least = IntStream.range(0, bySet.length)
                    .mapToDouble(set -> bySet[set]
                            - IntStream.range(0, duals.length)
                                    .mapToDouble(job -> (set >> job & 1) * duals[job])
                                    .sum())
                    .min()
                    .orElseThrow();
            for (PathGraph graph : List.of(coarse, fine)) {
                assertThat(new Completions(graph).solve(duals))
                        .as(instance.name())
                        .isLessThanOrEqualTo(least + 1e-7 * scale);
            }
        }

        long rows =
                Arrays.stream(grid.jobs).map(type.times()::setupRow).distinct().count();
        count("merged families", grid.families < rows);
        count("coarse ticks", !grid.isExact());
        count("the tail", horizon < type.totalProcessing());
        count("pair dominance", fine.breaksTies() && grid.families < grid.jobs.length);
    }

    private void count(String feature, boolean isReached) {
        if (isReached) {
            reached.add(feature);
        }
    }

    @Test
    void aMachineThatMayRunFewOfManyJobsGetsTablesThatFit() {
        // The tables by tick have an entry for every job, so an exact grid for the one long job would take gigabytes.
        Instance.Builder builder = Instance.builder()
                .machines(List.of(MachineSpec.named("kiln"), MachineSpec.named("lathe")))
                .addJob(Job.withVariance("fire", 100_003, 0).withDueDate(0).onlyOn(List.of("kiln")))
                .addJob(Job.withVariance("dry", 7, 0).withDueDate(0).onlyOn(List.of("kiln")));
        IntStream.range(0, 2000)
                .forEach(job -> builder.addJob(
                        Job.withVariance("J" + job, 50, 0).withDueDate(job).onlyOn(List.of("lathe"))));

        for (MachineType type : new Problem(builder.build()).types()) {
            assertThat((long) new TimeGrid(type, 100_010, true, 1e6).tail() * type.jobs())
                    .isLessThan(10_000_000);
        }
    }
}
