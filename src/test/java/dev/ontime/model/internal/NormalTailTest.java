package dev.ontime.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
}
