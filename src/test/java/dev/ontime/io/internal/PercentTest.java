package dev.ontime.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentTest {
    @ParameterizedTest
    @CsvSource({
        "0.5, 50.00%, 50.00%",
        "0.94996, 94.99%, 95.00%",
        "0.99996123, 99.9961%, 99.9962%",
        "0.999999999, >99.999999%, 100%",
        "1, >99.999999%, 100%",
        "0.00001234, 0.0012%, 0.0013%",
        "1e-300, <0.000001%, 0.000001%",
        "0, 0%, 0%"
    })
    void aChanceRoundsDownAndABoundUp(double probability, String chance, String bound) {
        // With variance even a risk of 0 is no certainty, while a bound of 100% is always true.
        assertThat(Percent.chance(-Math.log(probability), false)).isEqualTo(chance);
        assertThat(Percent.bound(Math.log(probability))).isEqualTo(bound);
    }

    @Test
    void whatIsShownIsAlwaysTrue() {
        // The true value lies between the two, across every change in the number of decimals.
        Random random = new Random(1);
        for (int round = 0; round < 5_000; round++) {
            double risk = Math.pow(10, -7.9 + 9.1 * random.nextDouble());
            assertThat(100 * Math.exp(-risk))
                    .isBetween(value(Percent.chance(risk, false)), value(Percent.bound(-risk)));
            assertThat(value(Percent.chance(risk, false))).isStrictlyBetween(0.0, 100.0);
        }
    }

    @Test
    void onlyCertaintyIs100AndOnlyNoGapIs0() {
        // Either would otherwise read as a proof.
        assertThat(Percent.chance(0, true)).isEqualTo("100%");
        assertThat(Percent.chance(1e6, false)).isEqualTo("<0.000001%");
        assertThat(Percent.gap(1e-9)).isEqualTo("0.01%");
    }

    private static double value(String percent) {
        return Double.parseDouble(percent.replace("%", ""));
    }
}
