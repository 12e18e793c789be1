package dev.ontime.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job whose time is normal with a given mean and variance, independently of every other job. */
public final class Job {
    private final String id;
    private final double mean;
    private final double variance;
    private final @Nullable String family;

    private Job(String id, double mean, double variance, @Nullable String family) {
        if (id.isBlank()) {
            throw new InvalidInputException("A job's id is empty; give every job a name.");
        }
        if (family != null && family.isBlank()) {
            throw new InvalidInputException("The family of job '" + id + "' is empty; name it or leave it out.");
        }
        this.id = id;
        this.mean = Checks.time(mean, () -> "The mean of job '" + id + "'");
        this.variance = Checks.variance(variance, () -> "The variance of job '" + id + "'");
        this.family = family;
    }

    /** A job whose spread is given as a standard deviation. */
    public static Job withStdDev(String id, double mean, double stdDev) {
        Checks.time(stdDev, () -> "The stdDev of job '" + id + "'");
        return new Job(id, mean, stdDev * stdDev, null);
    }

    /** A job whose spread is given as a variance. */
    public static Job withVariance(String id, double mean, double variance) {
        return new Job(id, mean, variance, null);
    }

    /** This job as a member of a family, for {@link Setups#byFamily}. */
    public Job inFamily(String name) {
        return new Job(id, mean, variance, Objects.requireNonNull(name));
    }

    /** The name that identifies the job within its instance. */
    public String id() {
        return id;
    }

    /** The expected time, without setups. */
    public double mean() {
        return mean;
    }

    /** The variance of the time; 0 for a job of certain length. */
    public double variance() {
        return variance;
    }

    /** The square root of the variance. */
    public double stdDev() {
        return Math.sqrt(variance);
    }

    /** The family, if the job has one. */
    public Optional<String> family() {
        return Optional.ofNullable(family);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job job
                && id.equals(job.id)
                && mean == job.mean
                && variance == job.variance
                && Objects.equals(family, job.family);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, mean, variance, family);
    }

    @Override
    public String toString() {
        return id;
    }
}
