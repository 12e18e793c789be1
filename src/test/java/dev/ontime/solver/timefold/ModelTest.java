package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.Schedule;
import dev.ontime.solver.timefold.binding.Tail;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.RandomPlants;
import dev.ontime.testing.RandomShops;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final SolutionManager<Plan, ?> SCORER =
            SolutionManager.create(SolverFactory.<Plan>create(Configs.model(1).withEntityClasses(Machine.class)));

    @Test
    void theScoreIsTheEvaluatorsRiskInTheDocumentedUnits() {
        // The table is good to 1e-8 of the risk, which is 10 soft. Rounding in a load adds a little at a steep z.
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 12);
            Schedule schedule = randomSchedule(instance, seed);
            double risk = Evaluation.of(instance, schedule).risk();

            var score = scored(Plan.of(instance, schedule)).score().orElseThrow();

            assertThat(score.isFeasible()).as(instance.name()).isEqualTo(Double.isFinite(risk));
            if (risk == 0) {
                assertThat(score).as(instance.name()).hasToString("0hard/0soft");
            } else if (risk > 1e-300 && Double.isFinite(risk)) {
                assertThat(Math.log(Double.MIN_VALUE) - score.softScore() / 1e9)
                        .as(instance.name())
                        .isCloseTo(Math.log(risk), within(1e-6));
            }
        }
    }

    @Test
    void theHardScoreIsTheOverloadInMeanJobs() {
        // The mean job takes 4, and the one busy machine is 2 late: half a job, and 1 so that no lateness is free.
        Instance instance = Instance.builder()
                .machines(2)
                .dueDate(6)
                .addJob(Job.withVariance("A", 3, 0))
                .addJob(Job.withVariance("B", 5, 0))
                .build();

        assertThat(scored(Plan.of(instance, Schedule.of(instance, new int[] {0, 1})))
                        .score()
                        .orElseThrow())
                .hasToString("-500001hard/0soft");
    }

    @Test
    void theLargestPenaltiesDoNotOverflow() {
        // Every machine is late by far more than the clamp, so a sum that wrapped would come out small or negative.
        int jobs = Limits.MAX_MACHINES;
        Instance instance = Instance.builder()
                .machines(jobs)
                .dueDate(0)
                .addJobs(IntStream.range(0, jobs)
                        .mapToObj(job -> Job.withVariance("J" + job, 1e-9, 0))
                        .toList())
                .initialSetups(IntStream.range(0, jobs)
                        .mapToDouble(job -> Limits.MAX_TIME)
                        .toArray())
                .build();
        int[][] oneEach =
                IntStream.range(0, jobs).mapToObj(job -> new int[] {job}).toArray(int[][]::new);

        assertThat(Plan.of(instance, Schedule.of(instance, oneEach)).getMachines().stream()
                        .mapToLong(machine -> machine.cost().hard())
                        .sum())
                .isGreaterThan(Long.MAX_VALUE / 3);
        assertThat(Penalties.ofRisk(Double.POSITIVE_INFINITY)).isBetween(Penalties.ofRisk(1e300), 2_000_000_000_000L);
    }

    @Test
    void ourAnnealingNeverCorruptsTheScore() {
        // This mode recomputes the score after each move and its undoing, and throws at any difference.
        for (int seed = 0; seed < 32; seed++) {
            Instance instance = switch (seed % 4) {
                case 3 -> RandomOrders.draw(seed, 2, 9);
                case 0 -> RandomInstances.draw(seed, 2, 9);
                case 1 -> RandomShops.draw(seed, 2, 9);
                default -> RandomPlants.draw(seed, 2, 9);
            };
            Plan start = randomPlan(instance, seed);
            var before = scored(start).score().orElseThrow();
            SolverConfig config = Configs.model(seed)
                    .withEntityClasses(Machine.class)
                    .withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT)
                    .withPhases(Configs.annealing(
                            Temperature.of(start, 1, new SplittableRandom(seed)),
                            Configs.moves(new Problem(instance)),
                            new TerminationConfig().withMoveCountLimit(150L)));

            Plan best = SolverFactory.<Plan>create(config).buildSolver().solve(start);

            assertThat(best.score().orElseThrow()).as(instance.name()).isGreaterThanOrEqualTo(before);
        }
    }

    @Test
    void theTemperatureIsTheSameInAnyTimeUnitAndLeavesThePlanAlone() {
        // A power of two changes no digit of any z.
        Instance instance = RandomInstances.typical(1, 20, 3);
        Schedule schedule = randomSchedule(instance, 1);
        Plan plan = Plan.of(instance, schedule);
        Plan rescaled = Plan.of(RandomInstances.rescaled(instance, 0x1p30), schedule);

        String temperature = Temperature.of(plan, 1, new SplittableRandom(1));

        assertThat(temperature).matches("0hard/[1-9]\\d*soft");
        assertThat(Temperature.of(rescaled, 1, new SplittableRandom(1))).isEqualTo(temperature);
        assertThat(plan.schedule()).contains(schedule);
    }

    @Test
    void aPlanHasAScheduleJustWhenItsScoreHasNoBreach() {
        // Random plans ignore what is allowed. Those that happen to be allowed must score as the evaluator says.
        int allowed = 0;
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = RandomShops.draw(seed, 1, 7);
            Plan plan = randomPlan(instance, seed);
            var score = scored(plan).score().orElseThrow();

            assertThat(plan.schedule().isPresent())
                    .as(instance.name())
                    .isEqualTo(score.hardScore() > -Penalties.HARD_PER_BREACH);
            if (plan.schedule().isPresent()) {
                allowed++;
                double risk =
                        Evaluation.of(instance, plan.schedule().orElseThrow()).risk();
                assertThat(score.isFeasible()).as(instance.name()).isEqualTo(Double.isFinite(risk));
                if (risk > 1e-300 && Double.isFinite(risk)) {
                    assertThat(Math.log(Double.MIN_VALUE) - score.softScore() / 1e9)
                            .as(instance.name())
                            .isCloseTo(Math.log(risk), within(1e-6));
                }
            }
        }
        assertThat(allowed).isBetween(100, 350);
    }

    @Test
    void theScoreForDueDatesIsTheObjectiveWhateverWasScoredBefore() {
        // One plan is changed again and again, so each score begins from the sums that earlier ones have left.
        int allowed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = RandomOrders.draw(seed, 2, 9);
            Plan plan = randomPlan(instance, seed);
            Random random = new Random(seed);
            for (int move = 0; move < 10; move++) {
                for (Tail tail : plan.batchMove(random)) {
                    tail.list().clear();
                    tail.list().addAll(tail.values());
                }
                var score = scored(plan).score().orElseThrow();

                assertThat(plan.schedule().isPresent()).as(instance.name()).isEqualTo(score.isFeasible());
                if (score.isFeasible()) {
                    allowed++;
                    double objective = OrdersOracle.objective(
                            instance, plan.schedule().orElseThrow().sequences());
                    assertThat(Math.exp(Math.log(Double.MIN_VALUE) - score.softScore() / 1e9))
                            .as(instance.name())
                            .isCloseTo(objective, within(1e-7 * objective + 1e-10));
                }
            }
        }
        assertThat(allowed).isBetween(500, 990);
    }

    private static Plan scored(Plan plan) {
        SCORER.update(plan);
        return plan;
    }

    /** Any job on any machine, allowed or not. */
    private static Plan randomPlan(Instance instance, long seed) {
        Plan plan = Plan.of(instance);
        SplittableRandom random = new SplittableRandom(seed);
        plan.getTasks()
                .forEach(task -> plan.getMachines()
                        .get(random.nextInt(plan.getMachines().size()))
                        .getTasks()
                        .add(task));
        return plan;
    }

    private static Schedule randomSchedule(Instance instance, long seed) {
        int[] machineOf = new SplittableRandom(seed)
                .ints(instance.jobCount(), 0, instance.machines())
                .toArray();
        return Schedule.of(
                instance,
                IntStream.range(0, instance.machines())
                        .mapToObj(machine -> IntStream.range(0, machineOf.length)
                                .filter(job -> machineOf[job] == machine)
                                .toArray())
                        .toArray(int[][]::new));
    }
}
