package dev.ontime.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Settings;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.Refusals;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quotes with breaks and with the goals by job, in cases whose answers are known. {@link QuoteOracleTest} has the random ones. */
class QuoteBreaksTest {
    private static final Settings SETTINGS =
            Settings.builder().threads(1).timeLimit(Duration.ofMinutes(1)).build();

    @ParameterizedTest
    @CsvSource({"10, 0, 10", "11, 0, 101", "10, 1, 10", "11, 1, 101"})
    void workThatEndsJustAsABreakBeginsIsDone(double mean, double stdDev, double date) {
        // At a level of one half, a normal time needs exactly its mean.
        Instance instance = Instance.builder()
                .machines(1)
                .dueDate(0)
                .breaks(List.of(new Break(10, 100)))
                .addJob(Job.withStdDev("A", mean, stdDev))
                .build();

        Quote quote = Quote.earliestDueDate(instance, 0.5, SETTINGS);

        assertThat(quote.instance().dueDate()).isCloseTo(date, within(1e-9));
        assertThat(quote.proven()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"50", "10.00000001"})
    void aChanceThatIsFlatDuringABreakDoesNotProveALaterDate(double slowMean) {
        // On Quick the job has exactly 50% from 10 until 100. The start on Slow has 50% in that break or just after it,
        // and is
        // then optimal within the tolerance of a proof, but far from earliest.
        MachineSpec slow = MachineSpec.named("Slow");
        Instance instance = Instance.builder()
                .dueDate(0)
                .breaks(List.of(new Break(10, 100)))
                .machines(List.of(slowMean == 50 ? slow.withBreaks(List.of()) : slow, MachineSpec.named("Quick")))
                .addJob(Job.withStdDev("A", 10, 1).withOwnTimes(Map.of("Slow", JobTime.withStdDev(slowMean, 1))))
                .build();
        Settings onSlow =
                SETTINGS.toBuilder().start(Schedule.of(instance, new int[] {0})).build();

        assertThat(Quote.earliestDueDate(instance, 0.5, onSlow).dueDateBound().orElseThrow())
                .isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"search, false", "bnb, false", "bnb, true"})
    void sharedBreaksLeaveTheBoundAsTightInWorkingTime(String solver, boolean certain) {
        // Breaks that all machines share change the clock, but not the problem.
        Instance drawn = RandomInstances.typical(1, 40, 4);
        Instance plain = certain ? drawn.withoutSpread() : drawn;
        Instance withNights = plain.toBuilder()
                .breaks(IntStream.range(0, 200)
                        .mapToObj(day -> new Break(1000 * day + 7, 1000 * day + 1000))
                        .toList())
                .build();
        Settings settings =
                SETTINGS.toBuilder().solver(solver).workLimit(200_000).build();

        double usual =
                Quote.earliestDueDate(plain, 0.9, settings).dueDateBound().orElseThrow();
        double bound =
                Quote.earliestDueDate(withNights, 0.9, settings).dueDateBound().orElseThrow();

        assertThat(withNights.timesOn(0).window(bound)).isCloseTo(usual, within(0.005 * usual));
    }

    @Test
    void aCountOfMachinesKeepsItsBreaks() {
        // Each machine has 20 of working time before the date, which is enough for two of the six jobs.
        Instance instance = jobsOfTen().breaks(List.of(new Break(15, 55))).build();

        Quote quote = Quote.fewestMachines(instance, 1, SETTINGS);

        assertThat(quote.instance().machines()).isEqualTo(3);
        assertThat(quote.proven()).isTrue();
    }

    @Test
    void aGoalByJobWithOneDateIsQuotedAsUsual() {
        Instance instance = jobsOfTen().goal(Goal.TARDY_JOBS).build();

        assertThat(Quote.earliestDueDate(instance, 1, SETTINGS).instance().dueDate())
                .isEqualTo(30);
        assertThat(Quote.fewestMachines(instance, 1, SETTINGS).instance().machines())
                .isEqualTo(1);
    }

    @Test
    void jobsWithDatesOfTheirOwnAreRefused() {
        Instance instance =
                jobsOfTen().addJob(Job.withStdDev("X", 1, 0).withDueDate(5)).build();
        Evaluation schedule = Evaluation.of(
                instance, Schedule.of(instance, IntStream.range(0, 7).toArray()));

        Refusals.assertRefused(() -> Quote.earliestDueDate(instance, 0.9, SETTINGS), "use solve");
        Refusals.assertRefused(() -> Quote.fewestMachines(instance, 0.9, SETTINGS), "use solve");
        Refusals.assertRefused(() -> Quote.dueDateOf(schedule, 0.9), "use solve");
    }

    private static Instance.Builder jobsOfTen() {
        return Instance.builder()
                .machines(2)
                .dueDate(60)
                .addJobs(IntStream.range(0, 6)
                        .mapToObj(job -> Job.withStdDev("J" + job, 10, 0))
                        .toList());
    }
}
