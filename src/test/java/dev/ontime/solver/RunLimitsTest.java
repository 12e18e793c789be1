package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.GOOD;
import static dev.ontime.solver.TwoJobs.GOOD_RISK;
import static dev.ontime.solver.TwoJobs.INSTANCE;
import static dev.ontime.solver.TwoJobs.POOR;
import static dev.ontime.solver.TwoJobs.claim;
import static dev.ontime.solver.TwoJobs.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Evaluation;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a run tells its solver to stop, and the reason that it gives. */
@Timeout(60)
class RunLimitsTest {
    private static void workUntilStopped(Run run) {
        run.offer(POOR);
        while (!run.shouldStop()) {
            run.addWork(1);
        }
    }

    @Test
    void stopsAtTheWorkLimit() {
        // The solver polls after each unit.
        Result result = solve(Settings.builder().workLimit(100), RunLimitsTest::workUntilStopped);

        assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(result.statistics()).containsExactly(entry("work", 100L));
    }

    @Test
    void measuresTheBudgetInWorkWhenThatIsLimited() {
        // A cooling schedule that followed the clock would never repeat.
        solve(Settings.builder().workLimit(100), run -> {
            run.addWork(25);
            assertThat(run.shareSpent()).isEqualTo(0.25);
            run.addWork(500);
            assertThat(run.shareSpent()).isEqualTo(1);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 20_000_000})
    void stopsAtTheTimeLimitWithTheFirstSchedule(long nanos) {
        // However short the limit, the solver is started.
        Result result = solve(Settings.builder().timeLimit(Duration.ofNanos(nanos)), run -> {
            workUntilStopped(run);
            assertThat(run.secondsLeft()).isZero();
            assertThat(run.shareSpent()).isCloseTo(1, within(1e-9));
        });

        assertThat(result.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.seconds()).isGreaterThanOrEqualTo(nanos / 1e9);
    }

    @Test
    void anEndlessTimeLimitDoesNotOverflow() {
        // Forever does not fit in a long of nanoseconds.
        Settings.Builder settings = Settings.builder().timeLimit(ChronoUnit.FOREVER.getDuration());

        assertThat(solve(settings.workLimit(5), RunLimitsTest::workUntilStopped).stoppedBy())
                .isEqualTo(StopReason.WORK_LIMIT);
    }

    @Test
    void staysStoppedForTheFirstReason() {
        // Threads that poll later must get the same answer.
        AtomicBoolean cancel = new AtomicBoolean();

        Result result = solve(Settings.builder().cancelWhen(cancel::get), run -> {
            assertThat(run.shouldStop()).isFalse();
            cancel.set(true);
            assertThat(run.shouldStop()).isTrue();
            cancel.set(false);
            run.stop(StopReason.TIME_LIMIT);
            assertThat(run.shouldStop()).isTrue();
        });

        assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
    }

    @Test
    void aProofStopsTheRunAndOutranksALimit() {
        // Nothing is left to find, whenever the proof comes.
        solve(
                INSTANCE,
                claim(GOOD, GOOD_RISK)
                        .andThen(run -> assertThat(run.shouldStop()).isTrue()));
        Result late = solve(Settings.builder().workLimit(1), run -> {
            workUntilStopped(run);
            claim(GOOD, GOOD_RISK).accept(run);
        });

        assertThat(late.stoppedBy()).isEqualTo(StopReason.PROOF);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        // The caller's own code must still see the interrupt.
        Result result = solve(INSTANCE, run -> {
            Thread.currentThread().interrupt();
            workUntilStopped(run);
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
    }

    @Test
    void aRunCancelledBeforehandReturnsItsStart() {
        // The solver is never called, so the start is all there is.
        Result result = solve(Settings.builder().start(POOR).cancelWhen(() -> true), run -> fail("The solver ran."));

        assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.best().map(Evaluation::schedule)).contains(POOR);
    }

    @Test
    void runningOutOfMemoryKeepsWhatWasFound() {
        // The schedule and the bound were true before the heap ran out.
        Result result = solve(INSTANCE, claim(POOR, 0.1).andThen(run -> {
            run.statistic("nodes", 7);
            throw new OutOfMemoryError("Java heap space");
        }));

        assertThat(result.stoppedBy()).isEqualTo(StopReason.MEMORY_LIMIT);
        assertThat(result.best().map(Evaluation::schedule)).contains(POOR);
        assertThat(result.logBound()).hasValue(-0.1);
        assertThat(result.statistics()).containsEntry("nodes", 7);
    }
}
