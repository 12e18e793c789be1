package dev.ontime.engine.bounds;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Plane;
import java.util.ArrayList;
import java.util.List;

/**
 * The lower envelope of a set of {@link Plane}s, one for each band of standard deviation, that all have the same
 * constant. It gives a lower bound on risk that is a sum over the parts of a schedule, and that holds without knowing
 * which band each machine is in.
 *
 * <p>The slope λ of each band's plane is chosen to give it the wanted constant. A machine's risk is then at least that
 * constant plus the cost of its setups and jobs on the plane of its own band. The <i>charge</i> of a part of a
 * schedule, such as a job and the setup into it, is its least cost on any of the planes. That cannot exceed its cost on
 * the plane of the machine that runs it. So the charges of all parts, plus the constant for each machine, are a lower
 * bound on the schedule's risk.
 */
public final class PlaneEnvelope {
    /**
     * How finely an envelope is built.
     *
     * @param ratio the ratio of each band's greatest standard deviation to its least
     * @param bands the number of ranges of standard deviation. The last one extends down to 0
     * @param halvings the number of bisection steps that fit each plane's slope
     */
    record Resolution(double ratio, int bands, int halvings) {}

    private static final Resolution FINE = new Resolution(1.06, 72, 24);

    /** For the flow bound, in which each plane costs a pass over the setups. */
    static final Resolution MEDIUM = new Resolution(1.09, 32, 24);

    /** For skewed times, where a plane takes longer to compute and each range is also divided by skewness. */
    static final Resolution COARSE = new Resolution(1.13, 32, 14);

    private final Plane[] planes;

    private final double constant;

    /**
     * Builds an envelope at the default resolution for the type.
     *
     * @param mostStdDev the envelope holds only for machines whose standard deviation is at most this
     * @param wantedConstant the negative of the machine price
     */
    PlaneEnvelope(MachineType type, double mostStdDev, double wantedConstant) {
        this(type, mostStdDev, wantedConstant, type.isNormal() ? FINE : COARSE);
    }

    PlaneEnvelope(MachineType type, double mostStdDev, double wantedConstant, Resolution resolution) {
        List<Plane> all = new ArrayList<>();
        double least = 0;
        double high = mostStdDev;
        for (int range = 1; range == 1 || high > 0; range++) {
            double low = range == resolution.bands() ? 0 : high / resolution.ratio();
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
     * Sets the plane to the λ at which it has the wanted constant. Under the normal law the constant starts at 0 and is
     * concave in λ, so it passes any negative value only once. An inexact result is safe, because every λ gives a valid
     * plane and the envelope takes the least of the actual constants.
     */
    private static void fitSlope(Plane plane, double wanted, double guess, int halvings) {
        double low = 0;
        double high = guess;
        for (int round = 0; round < 60 && constantAt(plane, high) > wanted; round++) {
            low = high;
            high *= 2;
        }
        plane.setSlope(Bisection.of(lambda -> constantAt(plane, lambda) <= wanted, low, high, halvings)
                .high());
    }

    private static double constantAt(Plane plane, double lambda) {
        plane.setSlope(lambda);
        return plane.constant();
    }

    /** The planes, in decreasing order of standard deviation. Callers must not change their slopes. */
    public List<Plane> planes() {
        return List.of(planes);
    }

    /**
     * The least of the planes' constants, which is the negative of the machine price. It is never positive, so it is
     * also a lower bound on the risk of an idle machine.
     */
    public double constant() {
        return constant;
    }

    /** The least cost, on any plane, of this much setup time together with jobs that have these sums. */
    public double charge(double setup, double processing, double variance, double third) {
        double least = Double.POSITIVE_INFINITY;
        for (Plane plane : planes) {
            double charge = plane.perSetup() * setup + plane.weightOf(processing, variance, third);
            least = charge < least ? charge : least;
        }
        return least;
    }
}
