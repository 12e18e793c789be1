package dev.ontime.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ontime.model.Risk;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTailTest {

    @Test
    void agreesWithTheLibraryBetweenTheGridPoints() {
        for (double z = -11.99; z < 11.99; z += 0.00731) {
            double tail = Erf.erfc(z / Math.sqrt(2)) / 2;

            assertThat(NormalTail.above(z)).as("z = " + z).isCloseTo(tail, withinPercentage(z < 5 ? 1e-10 : 1e-8));
            assertThat(NormalTail.excess(z))
                    .as("z = " + z)
                    .isCloseTo(NormalTail.density(z) - z * tail, withinPercentage(z < 5 ? 1e-9 : 1e-7));
        }
    }

    @Test
    void theRiskKeepsItsDigitsFarIntoBothTails() {
        for (double z = -200; z < 37; z += 0.0731) {
            assertThat(NormalTail.risk(z)).as("z = " + z).isCloseTo(Risk.atSlack(z), withinPercentage(1e-8));
        }
        assertThat(NormalTail.risk(Double.POSITIVE_INFINITY)).isZero();
        assertThat(NormalTail.risk(Double.NEGATIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
