package dev.ontime.analysis;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.TimeLaw;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The family of distributions from which a {@link Simulation} draws the jobs' times and the pace. In every family, a
 * job's time has that job's own mean and variance.
 */
public enum Distribution {
    /** Symmetric. A job whose standard deviation is large relative to its mean sometimes gets a negative time. */
    NORMAL,
    /** Never negative, and with the longest tail of late finishes. */
    LOGNORMAL,
    /** Never negative, and less skewed than {@link #LOGNORMAL}. */
    GAMMA;

    /**
     * Below this ratio of standard deviation to mean, the normal distribution is used. The families cannot be told
     * apart there, and the parameters of the skewed ones would overflow.
     */
    private static final double MIN_COEFFICIENT_OF_VARIATION = 1e-7;

    static Distribution of(TimeLaw law) {
        return valueOf(law.name());
    }

    /** A sampler for the time of a job on its machine. The time must have a positive variance. */
    DoubleSupplier sampler(Job job, JobTime time, RandomGenerator random) {
        if (this != NORMAL && !(Math.pow(time.stdDev() / time.mean(), 2) < 1e100)) {
            throw new InvalidInputException(
                    "Job '" + job.id() + "' has the mean " + time.mean() + " and the stdDev " + time.stdDev()
                            + ", which no time that is never negative can have; correct it, or use the normal distribution.");
        }
        return sampler(time, random);
    }

    /** A sampler for a job's time or for the pace. The variance must be positive. */
    DoubleSupplier sampler(JobTime time, RandomGenerator random) {
        if (this == NORMAL || time.stdDev() < MIN_COEFFICIENT_OF_VARIATION * time.mean()) {
            return new NormalDistribution(random, time.mean(), time.stdDev())::sample;
        }
        double relativeVariance = Math.pow(time.stdDev() / time.mean(), 2);
        if (this == GAMMA) {
            return new GammaDistribution(random, 1 / relativeVariance, time.mean() * relativeVariance)::sample;
        }
        double varianceOfLog = Math.log1p(relativeVariance);
        return new LogNormalDistribution(random, Math.log(time.mean()) - varianceOfLog / 2, Math.sqrt(varianceOfLog))
                ::sample;
    }
}
