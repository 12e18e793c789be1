package dev.ontime.analysis;

import static dev.ontime.analysis.ScriptedPlugin.RUNS;
import static dev.ontime.analysis.ScriptedPlugin.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a quote does once its time, work or memory has run out. Nothing is timed: the tests count the solves. */
@ExtendWith(ScriptedPlugin.OnClassPath.class)
class QuoteLimitsTest {
    private static final Settings NO_TIME =
            SETTINGS.toBuilder().timeLimit(Duration.ofNanos(1)).build();

    /** The means alone fit on 10 machines, but no machine is likely to finish more than three jobs, so it takes 14. */
    private static final Instance SHOP = shop(40, 10).machines(10).build();

    /** Each machine has a shift that ends at 40 and a slightly different speed, so it is a type of its own. */
    private static Instance.Builder shop(int jobs, int machines) {
        return Instance.builder()
                .dueDate(40)
                .machines(IntStream.range(0, machines)
                        .mapToObj(machine -> MachineSpec.named("M" + machine)
                                .withSpeed(1 + machine * 1e-6)
                                .withAvailableUntil(40))
                        .toList())
                .addJobs(IntStream.range(0, jobs)
                        .mapToObj(job -> Job.withStdDev("J" + job, 10, 1))
                        .toList());
    }

    private static void shareEvenly(Instance instance, Run run) {
        int machines = instance.machines();
        run.offer(Schedule.of(
                instance,
                IntStream.range(0, machines)
                        .mapToObj(machine -> IntStream.iterate(
                                        machine, job -> job < instance.jobCount(), job -> job + machines)
                                .toArray())
                        .toArray(int[][]::new)));
    }

    private static Quote ask(Quote.Question question, Settings settings) {
        return question == Quote.Question.MACHINES
                ? Quote.fewestMachines(SHOP, 0.9, settings)
                : Quote.earliestDueDate(SHOP, 0.9, settings);
    }

    @ParameterizedTest
    @EnumSource
    void pastItsLimitAQuoteSolvesOnlyToHaveSomethingToPromise(Quote.Question question) {
        ScriptedPlugin.follow(QuoteLimitsTest::shareEvenly, Goal.RISK);

        Quote quote = ask(question, NO_TIME);

        assertThat(RUNS).hasSize(1);
        assertThat(quote.reached()).isTrue();
        assertThat(quote.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    }

    @Test
    void pastItsLimitOnlyASmallInstanceGetsTheQuickBounds() {
        ScriptedPlugin.follow(QuoteLimitsTest::shareEvenly, Goal.RISK);

        // Both shops have far more jobs than fit in their shifts, which the first of the quick bounds shows.
        assertThat(Quote.earliestDueDate(shop(40, 3).build(), 0.9, NO_TIME).proven())
                .isTrue();
        assertThat(Quote.earliestDueDate(shop(2000, 60).build(), 0.9, NO_TIME).proven())
                .isFalse();
        assertThat(Quote.earliestDueDate(shop(2000, 60).build(), 0.9, SETTINGS).proven())
                .isTrue();
    }

    @Test
    void costlySolvesReachEnoughMachinesWithinTheBudget() {
        // The budget allows four solves. Steps that only double would take seven to get from 100 machines to the 134
        // needed.
        ScriptedPlugin.follow(
                (instance, run) -> {
                    shareEvenly(instance, run);
                    run.addWork(250);
                },
                Goal.RISK);

        Quote quote = Quote.fewestMachines(
                shop(400, 300).build(),
                0.9,
                SETTINGS.toBuilder().workLimit(1000).build());

        assertThat(RUNS).hasSize(4);
        assertThat(quote.reached()).isTrue();
        assertThat(quote.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
    }

    @ParameterizedTest
    @EnumSource
    void aHeapThatRunsOutBeforeAnyScheduleIsBlamedEvenIfTheTimeIsUpToo(Quote.Question question) {
        for (Settings settings : List.of(SETTINGS, NO_TIME)) {
            ScriptedPlugin.follow(
                    (instance, run) -> {
                        throw new OutOfMemoryError("Java heap space");
                    },
                    Goal.RISK);

            Quote quote = ask(question, settings);

            assertThat(RUNS).hasSize(1);
            assertThat(List.<Object>of(quote.reached(), quote.proven(), quote.stoppedBy()))
                    .containsExactly(false, false, StopReason.MEMORY_LIMIT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHeapThatRunsOutLaterLeavesThePromise(Quote.Question question) {
        // The error comes in the last solve, or from the log's listener just before it, which is outside any run.
        ScriptedPlugin.follow(QuoteLimitsTest::shareEvenly, Goal.RISK);
        Quote undisturbed = ask(question, SETTINGS);
        int solves = RUNS.size();
        Settings failingLog = SETTINGS.toBuilder()
                .onLog(line -> failIf(line.startsWith("Quote, solve " + solves + ":")))
                .build();

        Quote betweenSolves = ask(question, failingLog);
        ScriptedPlugin.follow(
                (instance, run) -> {
                    failIf(RUNS.size() == solves);
                    shareEvenly(instance, run);
                },
                Goal.RISK);
        Quote inASolve = ask(question, SETTINGS);

        for (Quote quote : List.of(betweenSolves, inASolve)) {
            assertThat(quote.reached()).isTrue();
            assertThat(quote.instance()).hasToString(undisturbed.instance().toString());
            assertThat(quote.stoppedBy()).isEqualTo(StopReason.MEMORY_LIMIT);
        }
    }

    private static void failIf(boolean isFull) {
        if (isFull) {
            throw new OutOfMemoryError("Java heap space");
        }
    }
}
