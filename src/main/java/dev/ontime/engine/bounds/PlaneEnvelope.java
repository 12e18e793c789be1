package dev.ontime.engine.bounds;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Plane;
import java.util.ArrayList;
import java.util.List;

/**
 * The lower envelope of supporting planes, one for each band of standard deviation, that share one constant.
 *
 * <p>The slope λ of each band's {@link Plane} is chosen so that its constant is the wanted one. A machine's risk is
 * then at least that constant plus its load and variance at the rates of its own band. The <i>charge</i> of a piece of
 * a schedule, such as a job, is its load and variance at the band that is cheapest for it. That is no more than at the
 * band of the machine that holds it. So the charges of all pieces, plus the constant for each machine, are a lower
 * bound on the schedule's risk.
 */
public final class PlaneEnvelope {
    /** Each band's greatest standard deviation is this many times its least, and the last of so many reaches down to 0. */
    record Resolution(double ratio, int bands, int halvings) {}

    private static final Resolution FINE = new Resolution(1.06, 72, 24);

    /** For the layers of a flow, each of which costs a pass over the setups. */
    static final Resolution MEDIUM = new Resolution(1.09, 32, 24);

    /** Planes under skew are dearer to tilt, and each band is split by skewness too. */
    static final Resolution COARSE = new Resolution(1.13, 32, 14);

    private final Plane[] planes;

    private final double constant;

    /**
     * @param mostStdDev no machine of interest has a greater standard deviation
     * @param wantedConstant negative
     */
    PlaneEnvelope(MachineType type, double mostStdDev, double wantedConstant) {
        this(type, mostStdDev, wantedConstant, type.isNormal() ? FINE : COARSE);
    }

    PlaneEnvelope(MachineType type, double mostStdDev, double wantedConstant, Resolution resolution) {
        List<Plane> all = new ArrayList<>();
        double least = 0;
        double high = mostStdDev;
        for (int made = 1; made == 1 || high > 0; made++) {
            double low = made == resolution.bands() ? 0 : high / resolution.ratio();
            for (BandLimits band :
                    type.riskModel().bands(low * (1 - ErrorBudget.LONG_SUM), high * (1 + ErrorBudget.LONG_SUM))) {
                Plane plane = type.riskModel().planeFor(band);
                fitSlope(
                        plane,
                        wantedConstant,
                        -wantedConstant / (Math.abs(type.window()) + high + 1e-100),
                        resolution.halvings());
                least = Math.min(least, plane.constant());
                all.add(plane);
            }
            high = low;
        }
        planes = all.toArray(Plane[]::new);
        constant = least;
    }

    /**
     * Finds the λ at which the plane has the wanted constant. Any λ gives a valid plane. Under the normal law the constant starts at 0 and is
     * concave in λ, so it
     * crosses a negative value once.
     */
    private static void fitSlope(Plane plane, double wanted, double guess, int halvings) {
        double low = 0;
        double high = guess;
        for (int round = 0; round < 60 && constantAt(plane, high) > wanted; round++) {
            low = high;
            high *= 2;
        }
        plane.tilt(Bisection.of(lambda -> constantAt(plane, lambda) <= wanted, low, high, halvings)
                .high());
    }

    private static double constantAt(Plane plane, double lambda) {
        plane.tilt(lambda);
        return plane.constant();
    }

    /** In falling order of their bands. They must not be tilted. */
    public List<Plane> planes() {
        return List.of(planes);
    }

    /** The least of the planes' constants; minus the price of a machine. Never above 0, so it holds for an idle machine too. */
    public double constant() {
        return constant;
    }

    /** The least charge for so much setup time, and jobs with these sums, on one machine. */
    public double charge(double setup, double work, double variance, double third) {
        double least = Double.POSITIVE_INFINITY;
        for (Plane plane : planes) {
            double charge = plane.perSetup() * setup + plane.weightOf(work, variance, third);
            least = charge < least ? charge : least;
        }
        return least;
    }
}
