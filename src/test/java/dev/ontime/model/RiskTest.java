package dev.ontime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/risk-at-slack.csv")
    void keepsItsDigitsInBothTails(double z, double risk) {
        // The table was computed in 400-digit arithmetic.
        assertThat(Risk.atSlack(z)).isCloseTo(risk, withinPercentage(1e-10));
    }

    @Test
    void fallsAsSlackGrows() {
        // Φ is strictly increasing, also where one formula hands over to the next.
        for (int step = -50 * 64; step < 37 * 64; step++) {
            assertThat(Risk.atSlack((step + 1) / 64.0)).isPositive().isLessThan(Risk.atSlack(step / 64.0));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {39, 57, 1e9, 1e200, Double.POSITIVE_INFINITY})
    void isPlainZeroBeyondWhatADoubleHolds(double z) {
        // Φ(−39) is below the least double. A negative zero would print as "-0.0".
        assertThat(Double.doubleToRawLongBits(Risk.atSlack(z))).isZero();
    }

    @Test
    void varianceHurtsBeforeTheDueDateAndHelpsAfterIt() {
        // More spread pulls z = (D − L)/σ towards 0 from either side.
        assertThat(Risk.of(90, 25, 100)).isEqualTo(Risk.atSlack(2)).isLessThan(Risk.of(90, 100, 100));
        assertThat(Risk.of(110, 25, 100)).isEqualTo(Risk.atSlack(-2)).isGreaterThan(Risk.of(110, 100, 100));
    }

    @Test
    void anUncertainLoadIsNeverCertainlyLate() {
        // The normal distribution has no end: here z = −10²⁴, and the risk is z²/2 to every digit.
        assertThat(Risk.of(Limits.MAX_TIME, 1e-12, 0)).isCloseTo(5e47, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e15})
    void aCertainLoadIsOnTimeUpToRoundingInAnyTimeUnit(double unit) {
        // 0.1 + 0.2 is 0.3 to a planner, though a hair more in doubles. One part in a million is really late.
        assertThat(Risk.of((0.1 + 0.2) * unit, 0, 0.3 * unit)).isZero();
        assertThat(Risk.of(0.3000003 * unit, 0, 0.3 * unit)).isInfinite();
    }

    @Test
    void onlyNoLoadIsCertainToMeetADueDateOfZero() {
        // The allowance for rounding is a share of the due date, so here there is none.
        assertThat(Risk.of(0, 0, 0)).isZero();
        assertThat(Risk.of(Double.MIN_VALUE, 0, 0)).isInfinite();
    }
}
