package dev.ontime.engine.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.model.Risk;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NormalPlaneTest {
    @Test
    void staysBelowTheRiskWhereTheSlopeTimesTheDeviationUnderflows() {
        // With 50 units of slack and next to no variance, the true risk is 0.
        NormalPlane plane = new NormalPlane(1e-30, 1.1e-30, 100);
        plane.setSlope(1e-300);

        assertThat(plane.weightOf(50, 1e-60, 0) + plane.constant()).isLessThanOrEqualTo(0);
    }

    @Test
    void liesBelowTheRiskThroughoutItsBand() {
        // The points are drawn around where the plane touches, from far past the due date to far before it.
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 20_000; draw++) {
            double high = Math.pow(10, random.nextDouble(-4, 4));
            double low = draw % 5 == 0 ? 0 : high / random.nextDouble(1, 1.5);
            double due = high * Math.pow(10, random.nextDouble(-1, 4));
            double z = draw % 7 == 0 ? -Math.pow(10, random.nextDouble(0, 5)) : random.nextDouble(-6, 12);
            Plane plane = new NormalPlane(low, high, due);
            plane.setSlope(NormalTable.hazard(z) / high);
            for (double spread : new double[] {low, high, (low + high) / 2, low + (high - low) * random.nextDouble()}) {
                double load = Math.max(0, due - spread * (z + (draw % 2) * random.nextGaussian()));
                load = spread == 0 ? Risk.certainCapacity(due) : load;

                assertThat(at(plane, load, spread))
                        .as("draw %d", draw)
                        .isLessThanOrEqualTo(Risk.of(load, spread * spread, due));
            }
        }
    }

    @Test
    void touchesTheRiskAtTheEndsOfItsBand() {
        // A plane far below would pass the test above, and prune nothing.
        Plane plane = new NormalPlane(10, 11, 300);
        plane.setSlope(NormalTable.hazard(2) / 10);

        assertThat(at(plane, 280, 10)).isGreaterThan(0.999_999 * Risk.atSlack(2));
    }

    @Test
    void staysBelowTheRiskWhereItsRatesWouldOverflow() {
        // The rate for variance is about a risk of 10⁴⁰ over a variance of 10⁻³⁰⁰, which no double holds.
        Plane plane = new NormalPlane(1e-150, 1.1e-150, 0);
        plane.setSlope(1e170);

        assertThat(at(plane, 1e-130, 1e-150)).isFinite().isLessThanOrEqualTo(Risk.of(1e-130, 1e-300, 0));
    }

    private static double at(Plane plane, double load, double spread) {
        return plane.weightOf(load, spread * spread, 0) + plane.constant();
    }
}
