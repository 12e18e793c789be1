package dev.ontime.bench.gate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An estimate of how much worse timed runs are than the baseline's, with its uncertainty over seeds.
 *
 * <p>A difference is taken relative to the mean of both sides. That stays finite when one side is 0, and makes a rise and
 * the fall that undoes it cancel out. {@link #asShare} turns it into the usual share of the baseline.
 *
 * @param error the standard error of the mean; infinite if one run is all there is
 * @param freedom the degrees of freedom of that error
 * @param greatest the greatest single difference
 */
record Change(int runs, double mean, double error, double freedom, double greatest) {
    /**
     * Estimates the mean of differences, given for each instance. The suite's instances are fixed, so only the variation
     * over seeds is noise. With one seed that is unknown, and the variation over instances, which includes it, stands in.
     */
    static Change of(List<double[]> byInstance) {
        double[] all = byInstance.stream().flatMapToDouble(Arrays::stream).toArray();
        double variance = 0;
        double squares = 0;
        for (double[] group : byInstance.stream().allMatch(seeds -> seeds.length > 1) ? byInstance : List.of(all)) {
            double part = group.length * StatUtils.variance(group) / all.length / all.length;
            variance += part;
            squares += part * part / (group.length - 1);
        }
        // This is the approximation of Welch and Satterthwaite.
        double freedom = squares > 0 ? variance * variance / squares : 1;
        double error = all.length > 1 ? Math.sqrt(variance) : Double.POSITIVE_INFINITY;
        return new Change(all.length, StatUtils.mean(all), error, freedom, StatUtils.max(all));
    }

    /** A relative difference as a share of the baseline, such as 0.2 for 20% worse. */
    static double asShare(double difference) {
        return difference >= 2 ? Double.POSITIVE_INFINITY : Math.max(-1, 2 * difference / (2 - difference));
    }

    double share() {
        return asShare(mean);
    }

    /** The share that the true change exceeds with at most this chance. */
    double atMost(double chance) {
        return asShare(mean + reach(chance));
    }

    /** The share that the true change is below with at most this chance. */
    double atLeast(double chance) {
        return error == Double.POSITIVE_INFINITY ? -1 : asShare(mean - reach(chance));
    }

    private double reach(double chance) {
        return error * new TDistribution(freedom).inverseCumulativeProbability(1 - chance);
    }
}
