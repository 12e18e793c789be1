package dev.ontime.analysis;

import java.util.stream.IntStream;

/** The count, the mean and the sample variance of each job's durations in a log. */
final class JobSamples {
    private final int[] count;
    private final double[] mean;
    private final double[] squaredDeviations;

    JobSamples(RunLog log) {
        count = new int[log.jobs()];
        mean = new double[log.jobs()];
        squaredDeviations = new double[log.jobs()];
        // Welford's updates, which stay accurate when the standard deviation is small relative to the mean.
        for (int row = 0; row < log.rows(); row++) {
            int job = log.job(row);
            double deviation = log.time(row) - mean[job];
            double step = deviation / ++count[job];
            mean[job] += step;
            squaredDeviations[job] += (count[job] - 1.0) * deviation * step;
        }
    }

    int jobs() {
        return count.length;
    }

    int count(int job) {
        return count[job];
    }

    double mean(int job) {
        return mean[job];
    }

    /** The sample variance, or 0 if the job has fewer than two durations. */
    double variance(int job) {
        return count[job] > 1 ? squaredDeviations[job] / (count[job] - 1) : 0;
    }

    /** Whether at least one job has the data to estimate a variance: two or more durations, and a positive mean. */
    boolean canEstimateAnyVariance() {
        return IntStream.range(0, jobs()).anyMatch(this::canEstimateVariance);
    }

    boolean canEstimateVariance(int job) {
        return count[job] > 1 && mean[job] > 0;
    }
}
