package dev.ontime.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * Estimates the <i>pace</i> from a log: a random factor with mean 1 that multiplies all durations of a run. It also
 * estimates the variance that each job has apart from the pace.
 *
 * <p>Two rows of the same run, with means m and m′, have the covariance m · m′ · Var(pace), whatever their own
 * variances are. So the pace's variance is estimated only from products of different rows. That amounts to taking the
 * variance of the runs' totals and subtracting the part that the jobs themselves contribute, and it does not require
 * the runs to consist of the same jobs.
 */
final class PaceEstimate {
    /** The significance level of each of two tests, so that at most about 1% of logs without a pace are given one. */
    private static final double SIGNIFICANCE = 0.005;

    /** The number of fixed-point iterations for the jobs' variances. Few are needed, because the start is close. */
    private static final int ROUNDS = 6;

    private final RunLog log;
    private final JobSamples samples;
    /**
     * For each job, the number of runs in which it occurs. A job that occurs in only one run says nothing about the
     * pace, because that run's pace cannot be separated from the job's own mean.
     */
    private final int[] runsOf;

    /** For each run, the share of its deviation from the expected total that is attributed to its pace. */
    private final double[] credibility;

    private double[] jobVariances;
    private int informativeRuns;
    private final double variance;

    PaceEstimate(RunLog log, JobSamples samples) {
        this.log = log;
        this.samples = samples;
        runsOf = countRuns(log);
        credibility = new double[log.runs()];
        jobVariances = perJob(samples::variance);
        double estimatedVariance = covariance();
        // The first test standardises the deviations, and so detects many small jobs that vary together. The second
        // leaves them unweighted, and so detects a few large ones.
        boolean isSignificant = estimatedVariance > 0
                && informativeRuns > 1
                && (moveTogether(perJob(job -> varies(job) ? 1 / Math.sqrt(samples.variance(job)) : 0))
                        || moveTogether(perJob(job -> varies(job) ? 1 : 0)));
        variance = isSignificant ? estimatedVariance : 0;
        if (isSignificant) {
            jobVariances = perJob(job -> Math.max(0, samples.variance(job) - variance * square(samples.mean(job))));
            for (int round = 0; round < ROUNDS; round++) {
                jobVariances = variancesAroundPaces();
            }
        }
    }

    /** The variance of the pace, or 0 if the differences between runs are not statistically significant. */
    double variance() {
        return variance;
    }

    /**
     * The number of runs that carry information on the pace: those with at least two rows whose jobs also occur in
     * other runs.
     */
    int informativeRuns() {
        return informativeRuns;
    }

    /**
     * An estimate of one run's pace, by which its durations are divided before their distribution is chosen. An
     * arithmetic mean would be pulled up by one long duration, and dividing by it would remove some of the skew that we
     * want to measure. So we average cube roots, which are nearly symmetric under all three distributions.
     */
    double of(int run) {
        if (credibility[run] == 0) {
            return 1;
        }
        double expectedTotal = 0;
        double roots = 0;
        for (int row = log.start(run); row < log.start(run + 1); row++) {
            double mean = samples.mean(log.job(row));
            if (runsOf[log.job(row)] > 1 && mean > 0) {
                expectedTotal += mean;
                roots += mean * Math.cbrt(log.time(row) / mean);
            }
        }
        return Math.pow(1 + credibility[run] * (roots / expectedTotal - 1), 3);
    }

    /** The variance of a job's duration after it has been divided by the pace. */
    double jobVariance(int job) {
        return jobVariances[job] / (1 + variance);
    }

    private static int[] countRuns(RunLog log) {
        int[] runs = new int[log.jobs()];
        int[] seenUntil = new int[log.jobs()];
        for (int run = 0; run < log.runs(); run++) {
            for (int row = log.start(run); row < log.start(run + 1); row++) {
                if (seenUntil[log.job(row)] <= run) {
                    seenUntil[log.job(row)] = run + 1;
                    runs[log.job(row)]++;
                }
            }
        }
        return runs;
    }

    private boolean varies(int job) {
        return runsOf[job] > 1 && samples.variance(job) > 0;
    }

    private double deviation(int row) {
        return log.time(row) - samples.mean(log.job(row));
    }

    /**
     * Estimates the pace's variance as the sum of the products of deviations, divided by the sum of the products of
     * means, over all pairs of rows in the same run. It also counts the informative runs.
     */
    private double covariance() {
        // Bessel's correction, because the deviations are measured from means that were estimated from the same runs.
        double[] bessel = perJob(job -> runsOf[job] > 1 ? Math.sqrt(runsOf[job] / (runsOf[job] - 1.0)) : 0);
        double products = 0;
        double scale = 0;
        for (int run = 0; run < log.runs(); run++) {
            PairwiseProducts deviations = new PairwiseProducts();
            PairwiseProducts means = new PairwiseProducts();
            for (int row = log.start(run); row < log.start(run + 1); row++) {
                int job = log.job(row);
                deviations.add(bessel[job] * deviation(row));
                means.add(runsOf[job] > 1 ? samples.mean(job) : 0);
            }
            if (means.products > 0) {
                // Scale each run so that all have about the same weight, whatever their total processing time.
                products += deviations.products / square(means.sum);
                scale += means.products / square(means.sum);
                informativeRuns++;
            }
        }
        return informativeRuns > 0 ? products / scale : 0;
    }

    /**
     * Tests whether the weighted deviations within runs are positively correlated. Without a pace, the sum of their
     * pairwise products has a mean of about 0, a variance that the squared products estimate, and roughly the shape of
     * a chi-squared distribution.
     */
    private boolean moveTogether(double[] weight) {
        double sum = 0;
        double noise = 0;
        for (int run = 0; run < log.runs(); run++) {
            PairwiseProducts deviations = new PairwiseProducts();
            PairwiseProducts squares = new PairwiseProducts();
            double scale = 0;
            for (int row = log.start(run); row < log.start(run + 1); row++) {
                int job = log.job(row);
                double weighted = weight[job] * deviation(row);
                deviations.add(weighted);
                squares.add(square(weighted));
                scale += square(weight[job]) * samples.variance(job);
            }
            if (scale > 0) {
                sum += deviations.products / scale;
                noise += squares.products / square(scale);
            }
        }
        double degreesOfFreedom = informativeRuns - 1;
        double z = sum / Math.sqrt(noise * informativeRuns / degreesOfFreedom);
        double chiSquared = degreesOfFreedom + z * Math.sqrt(2 * degreesOfFreedom);
        return z > 0
                && Double.isFinite(z)
                && Gamma.regularizedGammaQ(degreesOfFreedom / 2, chiSquared / 2) < SIGNIFICANCE;
    }

    /**
     * Performs one iteration: estimates each run's pace, and then each job's variance around its mean at that pace. A
     * run's pace is its total divided by its expected total, shrunk towards 1 to the extent that the jobs' own variance
     * could explain the difference.
     *
     * <p>The residuals have two biases, and both are corrected. The error in the estimated pace makes them larger. The
     * estimate also depends on the row itself, which makes them smaller.
     */
    private double[] variancesAroundPaces() {
        double[] sums = new double[log.jobs()];
        int[] counts = new int[log.jobs()];
        for (int run = 0; run < log.runs(); run++) {
            double expectedTotal = 0;
            double excess = 0;
            double noise = 0;
            for (int row = log.start(run); row < log.start(run + 1); row++) {
                if (runsOf[log.job(row)] > 1) {
                    expectedTotal += samples.mean(log.job(row));
                    excess += deviation(row);
                    noise += jobVariances[log.job(row)];
                }
            }
            double total = variance * expectedTotal * expectedTotal + noise;
            double gain = total > 0 ? variance * expectedTotal / total : 0;
            credibility[run] = gain * expectedTotal;
            double paceErrorVariance = variance * (1 - credibility[run]);
            double pace = 1 + gain * excess;
            for (int row = log.start(run); row < log.start(run + 1); row++) {
                int job = log.job(row);
                if (runsOf[job] > 1) {
                    double mean = samples.mean(job);
                    sums[job] += square(log.time(row) - mean * pace) * samples.count(job) / (samples.count(job) - 1)
                            + 2 * gain * mean * jobVariances[job]
                            - mean * mean * paceErrorVariance;
                    counts[job]++;
                }
            }
        }
        // A job that does not follow the pace has large residuals, so the result is capped at its sample variance.
        return perJob(job -> counts[job] == 0
                ? samples.variance(job)
                : Math.max(0, Math.min(samples.variance(job), sums[job] / counts[job])));
    }

    private double[] perJob(IntToDoubleFunction value) {
        double[] values = new double[log.jobs()];
        Arrays.setAll(values, value);
        return values;
    }

    private static double square(double value) {
        return value * value;
    }

    /** Accumulates the sum of some values, and the sum of the products of all pairs of them. */
    private static final class PairwiseProducts {
        private double sum;
        private double products;

        void add(double value) {
            products += sum * value;
            sum += value;
        }
    }
}
