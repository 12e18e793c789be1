package dev.ontime.solver.edd;

import static dev.ontime.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.OnTime;
import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class EddSolverTest {
    private static final Settings EDD = Settings.builder().solver("edd").build();

    @Test
    void followsTheDueDatesEvenWhereAnotherOrderWouldSaveEverySetup() {
        // C, B, A has no setups and no tardiness, so any tidying would find it. The rule ends the jobs at 10, 40 and
        // 70.
        Instance instance = onOneMachine(new double[][] {{0, 20, 20}, {0, 0, 20}, {0, 0, 0}});

        Result result = OnTime.solve(instance, EDD);

        assertThat(result.best().orElseThrow().schedule().sequence(0)).containsExactly(0, 1, 2);
        assertThat(result.objective()).isEqualTo((40 - 31) + (70 - 32));
        assertThat(result.objectiveBound()).isEmpty();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void takesTheMachineThatFinishesFirstOnTheClockAndTheHeavierOfTwoJobsFirst() {
        // The fast machine would end a first job at 5, and a second one at 104 because of its break.
        Instance instance = Instance.builder()
                .goal(Goal.TARDY_JOBS)
                .dueDate(8)
                .machines(List.of(
                        MachineSpec.named("slow"),
                        MachineSpec.named("fast").withSpeed(2).withBreaks(List.of(new Break(6, 100)))))
                .addJob(Job.withStdDev("A", 10, 0))
                .addJob(Job.withStdDev("B", 10, 0).withWeight(3))
                .addJob(Job.withStdDev("C", 10, 0))
                .build();

        Result result = OnTime.solve(instance, EDD);

        assertThat(result.best().orElseThrow().schedule().sequences()).isDeepEqualTo(new int[][] {{0, 2}, {1}});
        assertThat(result.objective()).isEqualTo(2);
    }

    @Test
    void returnsNoScheduleAtADeadEndAndDoesNotClaimThatThereIsNone() {
        // Nothing may follow A, which is due first. Any order that ends with A is allowed.
        double no = Setups.FORBIDDEN;

        Result result = OnTime.solve(onOneMachine(new double[][] {{0, no, no}, {0, 0, 0}, {0, 0, 0}}), EDD);

        assertThat(result.best()).isEmpty();
        assertThat(result.infeasible()).isFalse();
    }

    @Test
    void isRefusedTheGoalsWithoutACostForEachJob() {
        for (Goal goal : List.of(Goal.RISK, Goal.MAKESPAN)) {
            Instance instance = Instance.builder()
                    .goal(goal)
                    .machines(1)
                    .dueDate(5)
                    .addJob(Job.withStdDev("A", 1, 1))
                    .build();

            assertRefused(() -> OnTime.solve(instance, EDD), "The solver edd cannot take the goal " + goal);
        }
    }

    private static Instance onOneMachine(double[][] setups) {
        return Instance.builder()
                .machines(1)
                .addJob(Job.withStdDev("A", 10, 0).withDueDate(30))
                .addJob(Job.withStdDev("B", 10, 0).withDueDate(31))
                .addJob(Job.withStdDev("C", 10, 0).withDueDate(32))
                .setups(Setups.matrix(setups))
                .build();
    }
}
