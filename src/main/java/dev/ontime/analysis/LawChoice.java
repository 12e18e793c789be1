package dev.ontime.analysis;

import dev.ontime.model.TimeLaw;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * Chooses between the normal, lognormal and gamma distributions by maximum likelihood. All three have two parameters
 * for each job, so their likelihoods can be compared without a penalty for complexity.
 */
final class LawChoice {
    /** A sample whose logarithms vary less than this is constant apart from rounding, and is ignored. */
    private static final double MIN_VARIANCE_OF_LOGS = 1e-8;

    private LawChoice() {}

    static TimeLaw of(RunLog log, JobSamples samples, PaceEstimate pace) {
        Sample[] perJobAndPace = new Sample[log.jobs() + 1];
        Arrays.setAll(perJobAndPace, any -> new Sample());
        // The pace comes from the same family of distributions as the jobs, so the runs' paces are one more sample.
        Sample ofPace = perJobAndPace[log.jobs()];
        for (int run = 0; run <= log.runs(); run++) {
            boolean isRun = run < log.runs();
            double factor = isRun ? pace.of(run) : 1;
            if (isRun) {
                ofPace.add(factor);
            }
            for (int row = log.start(run); row < (isRun ? log.start(run + 1) : log.rows()); row++) {
                int job = log.job(row);
                if (samples.variance(job) > 0 && factor > 0) {
                    perJobAndPace[job].add(log.time(row) / samples.mean(job) / factor);
                }
            }
        }
        // The lognormal wins ties, because its long tail is the cautious choice when the data cannot decide.
        TimeLaw best = TimeLaw.LOGNORMAL;
        double bestLikelihood = Double.NEGATIVE_INFINITY;
        for (TimeLaw law : List.of(TimeLaw.LOGNORMAL, TimeLaw.GAMMA, TimeLaw.NORMAL)) {
            double likelihood = Arrays.stream(perJobAndPace)
                    .mapToDouble(sample -> sample.logLikelihood(law))
                    .sum();
            if (likelihood > bestLikelihood) {
                bestLikelihood = likelihood;
                best = law;
            }
        }
        return best;
    }

    /** The sufficient statistics of a sample whose values are scaled to be near 1. Deviations are measured from 1. */
    private static final class Sample {
        private int count;
        private double sumOfDeviations;
        private double sumOfSquaredDeviations;
        private double sumOfLogs;
        private double sumOfSquaredLogs;

        /**
         * Adds a value, unless it is 0. A time of 0 comes from rounding or truncation, and a single one would rule out
         * both the lognormal and the gamma distribution.
         */
        void add(double value) {
            if (value > 0) {
                double log = Math.log(value);
                count++;
                sumOfDeviations += value - 1;
                sumOfSquaredDeviations += (value - 1) * (value - 1);
                sumOfLogs += log;
                sumOfSquaredLogs += log * log;
            }
        }

        /**
         * The log-likelihood at the best parameters. Two values fit every two-parameter family and say nothing about
         * the shape, so a sample of fewer than three contributes 0.
         */
        double logLikelihood(TimeLaw law) {
            double meanLog = sumOfLogs / count;
            double varianceOfLogs = sumOfSquaredLogs / count - meanLog * meanLog;
            if (count < 3 || varianceOfLogs < MIN_VARIANCE_OF_LOGS) {
                return 0;
            }
            double meanDeviation = sumOfDeviations / count;
            return count
                    * switch (law) {
                        case NORMAL ->
                            normalLogLikelihood(sumOfSquaredDeviations / count - meanDeviation * meanDeviation);
                        case LOGNORMAL -> normalLogLikelihood(varianceOfLogs) - meanLog;
                        case GAMMA -> gammaLogLikelihood(Math.log1p(meanDeviation) - meanLog) - meanLog;
                    };
        }

        private static double normalLogLikelihood(double variance) {
            return -Math.log(2 * Math.PI * Math.E * variance) / 2;
        }

        /**
         * The gamma log-likelihood per value, apart from the term in the mean of the logarithms. The maximum-likelihood
         * shape depends only on {@code gap}, the logarithm of the mean minus the mean of the logarithms, and we use the
         * usual closed-form approximation of it.
         */
        private static double gammaLogLikelihood(double gap) {
            double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
            return shape * (Math.log(shape) - 1 - gap) - Gamma.logGamma(shape);
        }
    }
}
