package dev.ontime.engine.families.bound;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Plane;
import java.util.Arrays;

/**
 * The supporting planes of one band, for any λ and at next to no cost. It works them out on a geometric ladder of λ as they are
 * needed, and mixes the two nearest. A weighted mean of two lower bounds is a lower bound too.
 */
final class PlaneLadder {
    private static final double STEP = 0.04;
    private static final int RUNGS = 500;
    private static final int RATES = 5;

    // The places of the rates in an array.
    static final int PER_SETUP = 0;
    static final int PER_MEAN = 1;
    static final int PER_VARIANCE = 2;
    static final int PER_THIRD = 3;
    static final int CONSTANT = 4;

    final BandLimits band;
    final double lowest;
    final double highest;

    private final Plane plane;
    private final double[] totals;
    private final double[][] rungs = new double[RUNGS + 1][];

    /** @param totals the most setup time, work, variance and third cumulant that a machine can have, for rounding */
    PlaneLadder(MachineType type, BandLimits band, double guess, double[] totals) {
        this.band = band;
        this.totals = totals;
        Arrays.fill(rungs, new double[0]);
        plane = type.riskModel().planeFor(band);
        lowest = (guess > 1e-150 ? Math.min(guess, 1e150) : 1e-150) * Math.exp(-STEP * RUNGS / 2);
        highest = lowest * Math.exp(STEP * RUNGS);
    }

    static double[] newRates() {
        return new double[RATES];
    }

    /** Writes the rates of a plane at about this λ, and how fast each rises with λ. */
    void at(double lambda, double[] rates, double[] slopes) {
        int rung = (int) Math.max(0, Math.min(RUNGS - 1, Math.log(lambda / lowest) / STEP));
        double[] below = rung(rung);
        double[] above = rung(rung + 1);
        double width = above[RATES] - below[RATES];
        double share = Math.max(0, Math.min(1, (lambda - below[RATES]) / width));
        for (int at = 0; at < RATES; at++) {
            rates[at] = (1 - share) * below[at] + share * above[at];
            slopes[at] = (above[at] - below[at]) / width;
        }
    }

    private double[] rung(int rung) {
        if (rungs[rung].length == 0) {
            double lambda = lowest * Math.exp(STEP * rung);
            plane.tilt(lambda);
            double size = plane.perSetup() * totals[0]
                    + plane.sizeOf(totals[1], totals[2], totals[3])
                    + Math.abs(plane.constant());
            // Where a product could overflow, the flat plane at 0 stands in.
            rungs[rung] = !(size < 1e290)
                    ? new double[] {0, 0, 0, 0, 0, lambda}
                    : new double[] {
                        plane.perSetup(),
                        plane.weightOf(1, 0, 0),
                        plane.weightOf(0, 1, 0),
                        plane.weightOf(0, 0, 1),
                        plane.constant() - ErrorBudget.LONG_SUM * size,
                        lambda
                    };
        }
        return rungs[rung];
    }
}
