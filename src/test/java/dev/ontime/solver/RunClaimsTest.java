package dev.ontime.solver;

import static dev.ontime.solver.TwoJobs.GOOD;
import static dev.ontime.solver.TwoJobs.GOOD_RISK;
import static dev.ontime.solver.TwoJobs.INSTANCE;
import static dev.ontime.solver.TwoJobs.POOR;
import static dev.ontime.solver.TwoJobs.POOR_RISK;
import static dev.ontime.solver.TwoJobs.claim;
import static dev.ontime.solver.TwoJobs.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.model.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a run turns a solver's schedules and bounds into a status. */
class RunClaimsTest {
    @Test
    void withoutAScheduleNothingIsKnown() {
        // A bound alone is no answer.
        Result result = solve(INSTANCE, run -> run.proveRiskAtLeast(0.1));

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.stoppedBy()).isEqualTo(StopReason.FINISHED);
        assertThat(result.machines()).isEmpty();
        assertThat(result.serviceLevel()).isZero();
        assertThat(result.logBound()).hasValue(-0.1);
        assertThat(result.gap()).isEmpty();
    }

    @Test
    void withoutABoundEvenTheBestScheduleIsOnlyFeasible() {
        // Nothing has shown that it is the best.
        Result result = solve(INSTANCE, run -> run.offer(GOOD));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.logServiceLevel()).isCloseTo(-GOOD_RISK, within(1e-14));
        assertThat(result.logBound()).isEmpty();
        assertThat(result.gap()).isEmpty();
    }

    @Test
    void keepsAndAnnouncesOnlyImprovements() {
        // A worse schedule or a weaker bound adds nothing to what is known.
        List<Progress> events = new ArrayList<>();

        Result result = solve(Settings.builder().onProgress(events::add), run -> {
            assertThat(run.bestRisk()).isInfinite();
            assertThat(List.of(run.offer(POOR), run.offer(GOOD), run.offer(POOR), run.offer(GOOD)))
                    .containsExactly(true, true, false, false);
            run.proveRiskAtLeast(0.1);
            run.proveRiskAtLeast(0.05);
        });

        assertThat(events)
                .extracting(
                        event -> event.best().orElseThrow().schedule(),
                        event -> event.logBound().orElse(1))
                .containsExactly(tuple(POOR, 1.0), tuple(GOOD, 1.0), tuple(GOOD, -0.1));
        assertThat(result.logBound()).hasValue(-0.1);
        assertThat(result.secondsToBest())
                .isBetween(events.get(0).seconds(), events.get(1).seconds());
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 100})
    void prefersTheShorterMakespanWhereRiskIsFlat(double dueDate) {
        // Without variance both orders are certainly late at 10, and certainly on time at 100.
        Result result = solve(
                TwoJobs.instance(dueDate, 0), run -> List.of(POOR, GOOD, POOR).forEach(run::offer));

        assertThat(result.best().map(Evaluation::schedule)).contains(GOOD);
    }

    @ParameterizedTest
    @CsvSource({"0, OPTIMAL, PROOF", "0.9e-6, OPTIMAL, PROOF", "1.1e-6, FEASIBLE, FINISHED", "1, FEASIBLE, FINISHED"})
    void isOptimalOnlyWithinOnePartInAMillion(double gap, Status status, StopReason reason) {
        // That is the tolerance of a proof.
        Result result = solve(INSTANCE, claim(GOOD, GOOD_RISK * (1 - gap)));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.stoppedBy()).isEqualTo(reason);
        assertThat(result.gap().orElseThrow()).isCloseTo(gap, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"80, FEASIBLE", "81, OPTIMAL"})
    void aNegligibleRiskNeedsOnlyTheBoundZero(double dueDate, Status status) {
        // The tolerance has a floor of 10⁻¹². The risk is 1.3·10⁻¹² at z = 7, and 3·10⁻¹³ at z = 7.2.
        assertThat(solve(TwoJobs.instance(dueDate, 12.5), claim(GOOD, 0)).status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0.49, FINISHED", "0.51, GAP"})
    void aLooserGapStopsTheRunButProvesNothing(double wanted, StopReason reason) {
        // The bound is half the risk, so the gap is 0.5.
        Result result = solve(Settings.builder().gap(wanted), claim(POOR, POOR_RISK / 2));

        assertThat(result.stoppedBy()).isEqualTo(reason);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"Infinity, OPTIMAL, 0", "1e300, FEASIBLE, 1"})
    void aCertainlyLateScheduleIsOptimalOnlyIfAllAre(double bound, Status status, double gap) {
        // Any finite bound leaves room for a schedule with some chance.
        Result result = solve(TwoJobs.instance(10, 0), claim(GOOD, bound));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.logBound()).hasValue(-bound);
        assertThat(result.gap()).hasValue(gap);
    }

    @Test
    void aBoundStaysBetweenZeroAndTheSchedulesRisk() {
        // No chance is above 1, and rounding must not show as a negative gap.
        Result past = solve(INSTANCE, claim(GOOD, GOOD_RISK * (1 + 1e-9)));

        assertThat(past.logBound()).hasValue(past.logServiceLevel());
        assertThat(solve(INSTANCE, claim(GOOD, -5)).logBound()).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {GOOD_RISK * 1.00001, Double.POSITIVE_INFINITY, Double.NaN})
    void aFalseBoundGivesNoResult(double bound) {
        // The schedule refutes it, whichever of the two comes first.
        assertThatIllegalStateException()
                .isThrownBy(() -> solve(INSTANCE, claim(GOOD, bound)))
                .withMessageContaining("fake");
        assertThatIllegalStateException()
                .isThrownBy(() -> solve(INSTANCE, run -> {
                    run.proveRiskAtLeast(bound);
                    run.offer(GOOD);
                }))
                .withMessageContaining("fake");
    }

    @Test
    void aFalseBoundGivesNoResultEvenIfTheSolverSwallowsTheError() {
        // An error on a worker thread is easily lost.
        assertThatIllegalStateException()
                .isThrownBy(() -> solve(
                        INSTANCE, run -> assertThatThrownBy(() -> claim(GOOD, 1).accept(run))))
                .withMessageContaining("claimed a risk of at least 1.0");
    }

    @ParameterizedTest
    @EnumSource(names = {"PROOF", "GAP"})
    void aSolverCannotJustDeclareAProof(StopReason reason) {
        // Only a bound is checked against the schedules.
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(INSTANCE, run -> run.stop(reason)))
                .withMessageContaining("proveObjectiveAtLeast");
    }

    @Test
    void losesNothingThatThreadsReportAtOnce() {
        // Work adds up and the strongest bound wins, in any interleaving.
        Result result = solve(
                INSTANCE,
                run -> IntStream.rangeClosed(1, 10_000).parallel().forEach(step -> {
                    run.addWork(1);
                    claim(step == 5000 ? GOOD : POOR, step / 1e5).accept(run);
                }));

        assertThat(result.best().map(Evaluation::schedule)).contains(GOOD);
        assertThat(result.logBound()).hasValue(-0.1);
        assertThat(result.statistics()).containsEntry("work", 10_000L);
    }
}
