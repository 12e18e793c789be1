package dev.ontime.solver.nominal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.OnTime;
import dev.ontime.engine.subsets.EqualMachinesMakespan;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.solver.StopReason;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NominalSolverTest {
    private static final Settings NOMINAL =
            Settings.builder().solver("nominal").threads(1).build();

    @Test
    void findsTheLeastMakespanAndClaimsNoBound() {
        // The oracle tries every split. The least makespan says nothing about the best service level.
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 9);

            Result result = OnTime.solve(instance, NOMINAL);

            assertLeastMakespan(result.best().orElseThrow());
            assertThat(result.statistics()).containsEntry("makespanProven", 1);
            assertThat(result.logBound()).isEmpty();
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            Claims.assertScoredRight(result);
        }
    }

    @Test
    void theExactMethodNeedsNoGoodStart() {
        // The search usually hands over the optimum, which would hide a fault in the pruning.
        for (int seed = 0; seed < 1000; seed++) {
            Instance instance = RandomInstances.draw(seed, 1, 9);
            int[][] allOnOne = {IntStream.range(0, instance.jobCount()).toArray()};

            FakeSolver exactOnly = new FakeSolver(run -> {
                EqualMachinesMakespan method = new EqualMachinesMakespan(instance, allOnOne, run);
                assertThat(method.solve()).isTrue();
                run.offer(Schedule.of(instance, method.best()));
            });

            assertLeastMakespan(
                    Solvers.solve(exactOnly, instance, NOMINAL).best().orElseThrow());
        }
    }

    @Test
    void ignoresRiskEvenWhereThatCosts() {
        // Only A B | C D balances the means, at 30. It leaves the erratic job A less room than A D | B C does.
        Instance instance = oneErraticJob();

        Result result = OnTime.solve(instance, NOMINAL);

        assertThat(result.statistics()).containsEntry("makespan", 30.0);
        assertThat(result.serviceLevel()).isCloseTo(0.8413, withinPercentage(0.01));
        assertThat(OnTime.solve(instance).serviceLevel()).isCloseTo(0.9192, withinPercentage(0.01));
    }

    @Test
    void theStatisticsDescribeTheScheduleThatIsReturned() {
        // A D | B C carries less risk than the balanced plan, so it is kept. Its makespan of 34 is not the least.
        Instance instance = oneErraticJob();
        Schedule safer = Schedule.of(instance, new int[][] {{0, 3}, {1, 2}});
        Result result = OnTime.solve(instance, NOMINAL.toBuilder().start(safer).build());
        assertThat(result.best().orElseThrow().makespan()).isEqualTo(34);
        assertThat(result.statistics()).containsEntry("makespan", 34.0).containsEntry("makespanProven", 0);
    }

    @Test
    void searchesUntilTheLimitBeyondTheExactMethod() {
        // Thirty jobs are too many for a table of all sets.
        Result result = OnTime.solve(
                RandomInstances.typical(1, 30, 3),
                NOMINAL.toBuilder().workLimit(20_000).build());

        assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(result.statistics()).containsEntry("makespanProven", 0);
    }

    @Test
    void minimisesAGoalByJobOnTheMeansAndIsScoredOnTheUncertainTimes() {
        // On the means, A ends in time only if it is first, and B then ends just at its date. But A is erratic, so that
        // makes B late half of the time, by 5 × 0.3989 on average. With B first, the heavier job is safe.
        Instance instance = Instance.builder()
                .machines(1)
                .addJob(Job.withStdDev("A", 20, 5).withDueDate(29).withWeight(0.1))
                .addJob(Job.withStdDev("B", 10, 0).withDueDate(30).withWeight(10))
                .build();
        for (Goal goal : List.of(Goal.TARDINESS, Goal.TARDY_JOBS)) {
            Instance withGoal = instance.toBuilder().goal(goal).build();

            Result result = OnTime.solve(withGoal, NOMINAL);

            assertThat(result.best().orElseThrow().schedule().sequence(0)).containsExactly(0, 1);
            assertThat(result.objective()).isCloseTo(goal == Goal.TARDINESS ? 19.95 : 5, withinPercentage(0.1));
            assertThat(result.objectiveBound()).isEmpty();
            assertThat(result.statistics())
                    .containsEntry("objectiveOnMeans", 0.0)
                    .containsEntry("objectiveOnMeansProven", 1);
            assertThat(OnTime.solve(withGoal).objective()).isLessThan(0.3);
        }
    }

    @Test
    void provesItsPlanOnTheMeansForFewJobs() {
        // The date is so early that most jobs are late, so only the exact method can give the proof.
        Instance instance = RandomInstances.typical(1, 9, 2).toBuilder()
                .goal(Goal.TARDINESS)
                .dueDate(30)
                .build();

        Result result = OnTime.solve(instance, NOMINAL);

        assertThat(result.statistics()).containsEntry("objectiveOnMeansProven", 1);
        assertThat(result.statistics().get("objectiveOnMeans").doubleValue())
                .isCloseTo(OnTime.solve(instance.withoutSpread()).objective(), withinPercentage(1e-4));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    private static Instance oneErraticJob() {
        return Instance.builder()
                .machines(2)
                .dueDate(40)
                .addJob(Job.withStdDev("A", 18, 10))
                .addJob(Job.withStdDev("B", 12, 0))
                .addJob(Job.withStdDev("C", 22, 0))
                .addJob(Job.withStdDev("D", 8, 0))
                .build();
    }

    private static void assertLeastMakespan(Evaluation found) {
        assertThat(found.makespan())
                .as(found.instance().name())
                .isCloseTo(SubsetOracle.leastMakespan(found.instance()), withinPercentage(1e-8));
    }
}
