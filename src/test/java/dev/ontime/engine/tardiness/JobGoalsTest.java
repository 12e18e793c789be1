package dev.ontime.engine.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.ForcedJobCosts;
import dev.ontime.testing.OrdersClaims;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomOrders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method of proof for tardiness and tardy jobs, forced onto small and awkward instances, against the oracle. */
class JobGoalsTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void bnbProvesFewJobs() {
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Result result = Solvers.solve(
                    RandomOrders.draw(seed, 1, 7),
                    Settings.builder()
                            .threads(1 + seed % 2)
                            .seed(seed)
                            .timeLimit(Duration.ofMinutes(5))
                            .build());

            OrdersClaims.assertHonest(result);
            assertThat(result.stoppedBy()).as(result.instance().name()).isEqualTo(StopReason.PROOF);
        }
    }

    @ParameterizedTest
    @CsvSource({"columns, 0.9", "branching, 0.35"})
    void theMethodsForManyJobsFindAndProveTheOptimumFromAPoorStart(String method, double shareProven) {
        int tried = 0;
        int proven = 0;
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Instance drawn = RandomOrders.draw(seed, 2, 7);
            Result result = ForcedJobCosts.solve(
                    method.equals("branching") ? drawn.withoutSpread() : drawn, method, seed, () -> false);

            OrdersClaims.assertHonest(result);
            tried++;
            proven += result.stoppedBy() == StopReason.PROOF ? 1 : 0;
        }
        assertThat(proven).isGreaterThan((int) (shareProven * tried));
    }

    @Test
    void theRulesForExactGridsKeepAnOptimumAmongManyTies() {
        int trees = 0;
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Instance instance = RandomOrders.exact(seed, 7, 8);
            double least = OrdersOracle.least(instance);
            Result branched = ForcedJobCosts.solve(instance, "branching", seed, () -> false);

            OrdersClaims.assertHonest(ForcedJobCosts.solve(instance, "columns", seed, () -> false), least);
            OrdersClaims.assertHonest(branched, least);
            trees += branched.statistics().getOrDefault("nodes", 0).intValue() > 2 ? 1 : 0;
        }
        assertThat(trees).isGreaterThan(2);
    }

    @Test
    void theRoundingErrorOfALargeDateIsNotRoundedUpToAWholeUnit() {
        // These dates are off by about 1e-9 in binary, and the weights turn that into more than a bound's own error.
        for (int seed = 1; seed < 20; seed++) {
            Instance.Builder builder =
                    Instance.builder().machines(List.of(MachineSpec.named("M").withReadyTime(9_000_000)));
            for (int job = 1; job <= 4; job++) {
                builder.addJob(Job.withVariance("J" + job, (3 + job * seed % 7) / 100.0, 0)
                        .withDueDate((900_000_000 + job * seed % 5) / 100.0)
                        .withWeight(1000 + job));
            }

            OrdersClaims.assertHonest(ForcedJobCosts.solve(builder.build(), "branching", seed, () -> false));
        }
    }

    @Test
    void theRelaxationIsLeftOutIfEvenItsSmallestGraphsDoNotFitTheMemory() {
        Instance.Builder builder = Instance.builder()
                .machines(IntStream.range(0, 20)
                        .mapToObj(machine -> MachineSpec.named("M" + machine).withSpeed(1 + machine))
                        .toList());
        IntStream.range(0, 300)
                .forEach(job -> builder.addJob(Job.withVariance("J" + job, 9, 0).withDueDate(0)));
        List<String> log = new ArrayList<>();

        Solvers.solve(
                builder.build(),
                Settings.builder()
                        .threads(1)
                        .workLimit(10_000)
                        .option("memory", 1)
                        .onLog(log::add)
                        .build());

        assertThat(log).anyMatch(line -> line.contains("do not fit the memory"));
    }

    @Test
    void nothingFalseIsClaimedWhenStoppedAnywhere() {
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Instance drawn = RandomOrders.draw(seed, 4, 7);
            int[] polls = {seed % 60 * (seed % 60) * 2};
            String method = drawn.isCertain() && seed % 2 == 0 ? "branching" : "columns";

            OrdersClaims.assertHonest(ForcedJobCosts.solve(drawn, method, seed, () -> polls[0]-- < 0));
        }
    }

    @Test
    void theBoundsOnAnEndHoldForEveryPathInTheirRange() {
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = new Problem(RandomOrders.draw(seed, 2, 9));
            for (JobCosts costs : JobCosts.of(problem)) {
                MachineType type = costs.type();
                int[] jobs = Arrays.stream(problem.allJobs())
                        .filter(job -> type.allows(job) && random.nextBoolean())
                        .toArray();
                double processing = type.processing(jobs);
                double variance = Math.pow(type.stdDev(processing, type.variance(jobs)), 2);
                for (int job : jobs) {
                    double load = Math.max(0, costs.limit(job) + 3 * Math.sqrt(variance) * random.nextGaussian());
                    double cost = costs.at(job, load, processing, type.variance(jobs), type.third(jobs));
                    EndBounds end = new EndBounds(type)
                            .set(
                                    load,
                                    variance * (seed % 2 == 0 ? 1 : random.nextDouble()),
                                    variance * (seed % 2 == 0 ? 1 : 1 + random.nextDouble()));

                    assertThat(costs.at(job, end))
                            .as(problem.instance().name())
                            .isLessThanOrEqualTo(cost * (1 + 1e-9) + 1e-15);
                }
            }
        }
    }

    @Test
    void jobsThatAreLateAnywayAreAsLittleLateAsTheyCanBe() {
        // Only A can be on time. The other three are overdue, and their least tardiness has the shortest first.
        Instance instance = Instance.builder()
                .machines(1)
                .goal(Goal.TARDY_JOBS)
                .addJob(Job.withStdDev("long", 90, 3).withDueDate(-50))
                .addJob(Job.withStdDev("medium", 50, 3).withDueDate(-40))
                .addJob(Job.withStdDev("short", 10, 1).withDueDate(-30))
                .addJob(Job.withStdDev("A", 20, 1).withDueDate(25))
                .build();

        Result result = Solvers.solve(instance, Settings.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.machines().get(0).jobs()).extracting(Job::id).containsExactly("A", "short", "medium", "long");
    }
}
