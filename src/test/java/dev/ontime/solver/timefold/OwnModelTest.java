package dev.ontime.solver.timefold;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.MachineTimes;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import dev.ontime.solver.timefold.binding.Binding;
import dev.ontime.solver.timefold.binding.Scored;
import dev.ontime.solver.timefold.binding.Tail;
import dev.ontime.testing.Claims;
import dev.ontime.testing.OrdersOracle;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model with annotated getters, and on each entity a value range that takes the solution. The example project has the usual kind. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class OwnModelTest {
    private static final Instance INSTANCE = RandomInstances.typical(1, 7, 2);

    private static final Instance RESTRICTED = Instance.builder()
            .machines(List.of(MachineSpec.named("1"), MachineSpec.named("2")))
            .dueDate(INSTANCE.dueDate())
            .setups(INSTANCE.setups())
            .addJobs(IntStream.range(0, 7)
                    .mapToObj(job ->
                            job < 2 ? INSTANCE.job(job) : INSTANCE.job(job).onlyOn(List.of("1")))
                    .toList())
            .build();

    @PlanningEntity
    public static class Oven {
        private String id;
        private int fitting;
        private List<Job> queue = new ArrayList<>();

        @ValueRangeProvider
        public List<Job> getFitting(Bakery bakery) {
            return bakery.jobs.stream().limit(fitting).toList();
        }

        @PlanningListVariable
        public List<Job> getQueue() {
            return queue;
        }

        public void setQueue(List<Job> queue) {
            this.queue = queue;
        }
    }

    @PlanningSolution
    public static class Bakery extends Scored {
        private Instance instance = INSTANCE;
        private List<Job> jobs = INSTANCE.jobs();
        private List<Oven> ovens = new ArrayList<>();
        private PhaseResult result = new PhaseResult();

        /** How much later than in the instance a job ends, by the queue that it is in. */
        private ToDoubleBiFunction<List<Job>, Job> delay = (queue, job) -> 0;

        @ProblemFactProperty
        public Instance getInstance() {
            return instance;
        }

        @PlanningEntityCollectionProperty
        public List<Oven> getOvens() {
            return ovens;
        }

        @Override
        protected List<Tail> batchMove(Random random) {
            return List.of();
        }
    }

    public static class Phase extends BnbAdapter<Bakery, Oven, Job> implements ConstraintProvider {
        @Override
        protected Instance instance(Bakery bakery) {
            return bakery.instance;
        }

        @Override
        protected List<Oven> machines(Bakery bakery) {
            return bakery.ovens;
        }

        @Override
        protected List<Job> jobs(Bakery bakery) {
            return bakery.jobs;
        }

        @Override
        protected String machineId(Oven oven) {
            return oven.id;
        }

        @Override
        protected String jobId(Job job) {
            return job.id();
        }

        @Override
        protected OptionalDouble expectedEnd(Bakery bakery, Job job) {
            List<Job> queue = bakery.ovens.stream()
                    .map(Oven::getQueue)
                    .filter(jobs -> jobs.contains(job))
                    .findFirst()
                    .orElseThrow();
            int[] numbers = queue.stream().mapToInt(bakery.jobs::indexOf).toArray();
            MachineTimes times = INSTANCE.timesOn(0);
            double end = bakery.delay.applyAsDouble(queue, job) + times.initialSetup(numbers[0]);
            for (int at = queue.indexOf(job); at >= 0; at--) {
                end += times.mean(numbers[at]) + (at == 0 ? 0 : times.setup(numbers[at - 1], numbers[at]));
            }
            return OptionalDouble.of(end);
        }

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Binding.penalize(serviceLevel(factory, Oven.class), 0, 1, ServiceLevel::softPenalty, "Risk")
            };
        }
    }

    @Test
    void valueRangesHoldAndTheScoreIsTheRisk() {
        // The ranges say what eligibility would, for which the oracle knows the optimum.
        Bakery best = solve(bakery("2", "1"));

        Result result = new Phase().resultOf(best).orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        Claims.assertSameRisk("risk", -result.logServiceLevel(), SubsetOracle.leastRisk(RESTRICTED));
        assertThat(-best.score().orElseThrow().softScore())
                .isCloseTo(Penalties.ofRisk(-result.logServiceLevel()), within(100L));
    }

    @Test
    void aResultIsGoneOnceTheProblemChanges() {
        Bakery best = solve(bakery("2", "1"));

        best.instance = INSTANCE.toBuilder().name("the same").build();
        assertThat(new Phase().resultOf(best)).isPresent();
        best.instance = INSTANCE.toBuilder().dueDate(1).build();
        assertThat(new Phase().resultOf(best)).isEmpty();
        best.instance = INSTANCE.toBuilder().goal(Goal.MAKESPAN).build();
        assertThat(new Phase().resultOf(best)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {240, -0.01, Double.NaN})
    void nothingIsClaimedIfAJobEndsAtAnotherTime(double delay) {
        // The proof is in order, but the model changes afterwards.
        Bakery best = solve(bakery("2", "1"));
        assertThat(new Phase().disagreementOf(best)).isEmpty();

        best.delay = (queue, job) -> job.id().equals("J3") ? delay : 0;

        assertThat(new Phase().resultOf(best)).isEmpty();
        assertThat(new Phase().disagreementOf(best).orElseThrow()).startsWith("The job 'J3'");
    }

    @Test
    void theEndsAndTheScoreIncludeBreaks() {
        // The break comes before any job ends, so it delays them all alike.
        Bakery bakery = bakery("2", "1");
        bakery.instance =
                INSTANCE.toBuilder().breaks(List.of(new Break(0.5, 10.5))).build();
        bakery.delay = (queue, job) -> 10;

        Bakery best = solve(bakery);

        Result result = new Phase().resultOf(best).orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(-best.score().orElseThrow().softScore())
                .isCloseTo(Penalties.ofRisk(result.objective()), within(100L));
    }

    @Test
    void aStartThatDisagreesVoidsTheProofOfAPlanThatAgrees() {
        // Only a plan with all jobs in one oven is delayed, and the best plan uses both.
        Bakery bakery = inOneOven();
        bakery.delay = (queue, job) -> queue.size() == 7 ? 240 : 0;

        Bakery best = solve(bakery);

        assertThat(best.ovens).allMatch(oven -> !oven.queue.isEmpty());
        assertThat(new Phase().resultOf(best)).isEmpty();
        assertThat(new Phase().disagreementOf(best).orElseThrow()).contains("another plan", "'J0'");
    }

    @Test
    void aPlanThatTimefoldTurnsDownVoidsTheBoundToo() {
        // The score is constant, so Timefold keeps the start, which is the only plan that agrees.
        Bakery bakery = inOneOven();
        bakery.delay = (queue, job) -> queue.size() == 7 ? 0 : -1;

        Bakery best = SolverFactory.<Bakery>create(config(NoConstraints.class))
                .buildSolver()
                .solve(bakery);

        assertThat(best.ovens.get(0).queue).isEmpty();
        assertThat(new Phase().resultOf(best)).isEmpty();
        assertThat(new Phase().disagreementOf(best).orElseThrow()).contains("another plan");
    }

    private static Bakery inOneOven() {
        Bakery bakery = bakery("2", "1");
        bakery.ovens.get(1).queue.addAll(bakery.jobs);
        return bakery;
    }

    /** Has no preference, so Timefold keeps the first complete plan that the phase gives it. */
    public static class NoConstraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {Binding.penalize(factory.forEach(Oven.class), 0, 1, oven -> 1, "Constant")};
        }
    }

    @Test
    void thePhaseProvesTheMakespanButTheScoresOfTheRiskRefuseIt() {
        Bakery bakery = bakery("2", "1");
        bakery.instance = INSTANCE.toBuilder().goal(Goal.MAKESPAN).build();

        Bakery best = SolverFactory.<Bakery>create(config(NoConstraints.class))
                .buildSolver()
                .solve(bakery);

        Result result = new Phase().resultOf(best).orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(SubsetOracle.leastMakespan(RESTRICTED), within(1e-6));
        assertRefused(() -> Plan.of(bakery.instance), "Plan.of", "makespan", "solverConfig");
        assertThatThrownBy(() -> solve(bakery))
                .hasStackTraceContaining("score that goal with a constraint of your own");
    }

    /** Scores the tardiness or the tardy jobs. */
    public static class ByDueDates implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Binding.penalize(new Phase().lateness(factory, Oven.class), 0, 1, Lateness::softPenalty, "Lateness")
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tardiness", "tardy-jobs"})
    void thePhaseProvesTheLatenessThatItsStreamScores(String name) {
        Goal goal = Goal.named(name);
        double early = INSTANCE.dueDate() / 2;
        Bakery bakery = bakery("2", "1");
        bakery.instance = INSTANCE.toBuilder().goal(goal).dueDate(early).build();
        SolverFactory<Bakery> factory = SolverFactory.create(config(ByDueDates.class));

        Bakery best = factory.buildSolver().solve(bakery);

        Result result = new Phase().resultOf(best).orElseThrow();
        double least = OrdersOracle.least(
                RESTRICTED.toBuilder().goal(goal).dueDate(early).build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(least, within(1e-6 * least));
        assertThat(-best.score().orElseThrow().softScore())
                .isCloseTo(Penalties.ofRisk(result.objective()), within(100L));
        assertThatThrownBy(() -> solve(bakery)).hasStackTraceContaining("with the stream lateness");
        assertThatThrownBy(() -> factory.buildSolver().solve(bakery("2", "1")))
                .hasStackTraceContaining("with the stream serviceLevel");
    }

    @Test
    void aModelThatDoesNotMatchItsInstanceIsRefused() {
        Bakery lacksAJob = bakery("2", "1");
        lacksAJob.jobs = INSTANCE.jobs().subList(0, 6);

        assertRefused(() -> solve(bakery("2", "West")), "'West'", "MachineSpec.named");
        assertRefused(() -> solve(bakery("1")), "machine '2'", "no entity");
        assertRefused(() -> solve(bakery("1", "1")), "Two entities");
        assertRefused(() -> solve(lacksAJob), "job 'J6'", "no planning value");
    }

    private static Bakery bakery(String... ids) {
        Bakery bakery = new Bakery();
        for (String id : ids) {
            Oven oven = new Oven();
            oven.id = id;
            oven.fitting = id.equals("2") ? 2 : 7;
            bakery.ovens.add(oven);
        }
        return bakery;
    }

    private static Bakery solve(Bakery bakery) {
        return SolverFactory.<Bakery>create(BnbAdapter.inSteps(config(Phase.class)))
                .buildSolver()
                .solve(bakery);
    }

    private static SolverConfig config(Class<? extends ConstraintProvider> constraints) {
        return new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT)
                .withSolutionClass(Bakery.class)
                .withEntityClasses(Oven.class)
                .withConstraintProviderClass(constraints)
                .withPhases(new CustomPhaseConfig().withCustomPhaseCommandList(List.of(new Phase())));
    }
}
