package dev.ontime.engine.core;

import dev.ontime.model.Pace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Lower and upper bounds on the skewness of a machine's finishing time, given the range of its standard deviation. The
 * <i>ratio</i> of a job is its third cumulant divided by its variance. Without a pace, a machine's skewness is the
 * variance-weighted mean of its jobs' ratios, divided by its standard deviation.
 */
final class SkewnessRange {
    private static final double MARGIN = 1e-9;

    private final Pace pace;

    // The ratios of the jobs that have variance, in ascending order. The other four arrays are prefix sums of those
    // jobs' variances and third cumulants, in ascending and in descending order of ratio.
    private final double[] ratios;
    private final double[] ascendingVariances;
    private final double[] ascendingThirds;
    private final double[] descendingVariances;
    private final double[] descendingThirds;

    private final double maxJobSkewness;

    SkewnessRange(Pace pace, double[] variances, double[] thirds) {
        this.pace = pace;
        int[] jobs = IntStream.range(0, variances.length)
                .filter(job -> variances[job] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> thirds[job] / variances[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        ratios = Arrays.stream(jobs)
                .mapToDouble(job -> thirds[job] / variances[job])
                .toArray();
        ascendingVariances = new double[jobs.length + 1];
        ascendingThirds = new double[jobs.length + 1];
        descendingVariances = new double[jobs.length + 1];
        descendingThirds = new double[jobs.length + 1];
        double most = 0;
        for (int at = 0; at < jobs.length; at++) {
            int mirrored = jobs[jobs.length - 1 - at];
            ascendingVariances[at + 1] = ascendingVariances[at] + variances[jobs[at]];
            ascendingThirds[at + 1] = ascendingThirds[at] + thirds[jobs[at]];
            descendingVariances[at + 1] = descendingVariances[at] + variances[mirrored];
            descendingThirds[at + 1] = descendingThirds[at] + thirds[mirrored];
            most = Math.max(most, ratios[at] / Math.sqrt(variances[jobs[at]]));
        }
        maxJobSkewness = most;
    }

    /**
     * A lower bound on the skewness. Without a pace, the mean ratio is least if the machine has the least variance of
     * the range and takes all of it from the jobs with the lowest ratios.
     *
     * <p>With a pace, let θ be the share of the variance that is due to the pace alone. The jobs contribute at least
     * 1 − θ times their own bound, in which only the lowest ratio can be assumed because their variance may be small.
     * The pace contributes θ^1.5 times its skewness, and the cross term of processing time and variance raises that to
     * at least θ times its skewness. So the skewness is at least a weighted mean of the two, and hence at least the
     * smaller.
     */
    double least(double lowStdDev, double highStdDev) {
        double ofJobs = ratios.length == 0 || highStdDev == 0
                ? 0
                : meanRatio(pace.variance() > 0 ? 0 : lowStdDev * lowStdDev, false) / highStdDev;
        return (1 - MARGIN) * (pace.variance() > 0 ? Math.min(ofJobs, skewnessOfPace()) : ofJobs);
    }

    /**
     * An upper bound on the skewness. A sum of independent jobs is no more skewed than the most skewed of them, and no
     * more than if all its variance came from the jobs with the highest ratios.
     *
     * <p>A pace adds at most its own skewness, plus a cross term of processing time and variance. That term is
     * proportional to (1 − θ)√θ, where θ is the pace's share of the variance, and this factor is at most 0.385.
     */
    double most(double lowStdDev, double highStdDev) {
        double ofJobs = maxJobSkewness;
        if (ratios.length > 0 && lowStdDev > 0) {
            double variance = pace.variance() > 0 ? highStdDev * highStdDev : lowStdDev * lowStdDev;
            double varianceRatio = pace.variance() > 0 ? Math.pow(highStdDev / lowStdDev, 2) : 1;
            double byRatio = varianceRatio * meanRatio(variance, true) / lowStdDev;
            ofJobs = byRatio < ofJobs ? byRatio : ofJobs;
        }
        double ofPace = pace.variance() > 0
                ? skewnessOfPace() + 0.385 * pace.thirdCumulantOf(1, 1, 0) / Math.sqrt(pace.variance())
                : 0;
        return (1 + MARGIN) * (pace.thirdCumulantOf(0, 0, 1) * ofJobs + ofPace);
    }

    private double skewnessOfPace() {
        return pace.thirdCumulant() / pace.variance() / Math.sqrt(pace.variance());
    }

    /**
     * The mean ratio when the given variance is collected from the jobs with the highest ratios, or with the lowest. As
     * in a fractional knapsack, the last job may be taken in part.
     */
    private double meanRatio(double variance, boolean greatest) {
        double[] variances = greatest ? descendingVariances : ascendingVariances;
        int found = Arrays.binarySearch(variances, variance);
        int wholeJobs = Math.min(ratios.length - 1, found >= 0 ? found : -found - 2);
        double partialJobRatio = ratios[greatest ? ratios.length - 1 - wholeJobs : wholeJobs];
        return variance > 0
                ? ((greatest ? descendingThirds : ascendingThirds)[wholeJobs]
                                + partialJobRatio * (variance - variances[wholeJobs]))
                        / variance
                : partialJobRatio;
    }
}
