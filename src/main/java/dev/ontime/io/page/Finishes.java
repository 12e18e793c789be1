package dev.ontime.io.page;

import dev.ontime.model.Evaluation;
import dev.ontime.model.MachinePlan;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** When a machine ends, at a given chance. It inverts {@link dev.ontime.model.Risk}, so that drawings match the figures. */
final class Finishes {
    /** No drawing could show less. */
    private static final double LEAST_SKEWNESS = 1e-6;

    private Finishes() {}

    /** The time that a machine keeps as often as a normal time stays below so many standard deviations. */
    static double atScore(Evaluation plan, int number, double score) {
        MachinePlan machine = plan.machines().get(number);
        return machine.jobs().isEmpty()
                ? 0
                : plan.instance().timesOn(number).endOf(machine.mean() + deviations(machine, score) * machine.stdDev());
    }

    /** The same for the machine that ends last. */
    static double latestAtScore(Evaluation plan, double score) {
        return IntStream.range(0, plan.machines().size())
                .mapToDouble(number -> atScore(plan, number, score))
                .max()
                .orElse(0);
    }

    private static double deviations(MachinePlan machine, double score) {
        if (!isSkewed(machine)) {
            return score;
        }
        double u = 2 * Math.sinh(FastMath.asinh(skewness(machine) / 2) / 3);
        double s = Math.sqrt(Math.log1p(u * u));
        return Math.expm1(s * score - s * s / 2) / u;
    }

    static boolean isSkewed(MachinePlan machine) {
        return machine.variance() > 0 && skewness(machine) > LEAST_SKEWNESS;
    }

    private static double skewness(MachinePlan machine) {
        return machine.thirdCumulant() / machine.variance() / machine.stdDev();
    }
}
