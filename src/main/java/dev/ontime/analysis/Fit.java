package dev.ontime.analysis;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * Jobs with the mean and the sample variance of their past durations. A job that was seen only once has no variance of
 * its own, and 0 would make it look safe. It gets the median spread of the others, as a share of its mean.
 */
public final class Fit {
    /** The number of durations from which a job's figures are trusted, unless another is set. */
    public static final int DEFAULT_MIN_SAMPLES = 5;

    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Long> samples = new HashMap<>();
    private final int minSamples;
    private final @Nullable String unit;

    private Fit(Builder builder) {
        minSamples = builder.minSamples;
        unit = builder.unit;
        if (builder.samples.isEmpty()) {
            throw new InvalidInputException("There are no durations to fit; give a row for each time that a job ran.");
        }
        double typicalSpread = new Median()
                .evaluate(builder.samples.values().stream()
                        .filter(sample -> sample.mean.getN() > 1 && sample.mean.getResult() > 0)
                        .mapToDouble(sample -> Math.sqrt(sample.variance.getResult()) / sample.mean.getResult())
                        .toArray());
        builder.samples.forEach((id, sample) -> {
            double mean = sample.mean.getResult();
            if (sample.mean.getN() == 1 && Double.isNaN(typicalSpread)) {
                throw new InvalidInputException(
                        "No job has two durations above 0, so nothing shows how times vary; log more runs, or"
                                + " use the column that repeats, such as the product, as the id.");
            }
            Job job = sample.mean.getN() > 1
                    ? Job.withVariance(id, mean, sample.variance.getResult())
                    : Job.withStdDev(id, mean, typicalSpread * mean);
            String family = builder.families.get(id);
            jobs.add(family == null ? job : job.inFamily(family));
            samples.put(id, sample.mean.getN());
        });
    }

    /** Starts a fit without any durations. */
    public static Builder builder() {
        return new Builder();
    }

    /** The jobs, in the order in which they first occurred. */
    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    /** How many durations a job had. */
    public long samples(Job job) {
        return samples.getOrDefault(job.id(), 0L);
    }

    /** Whether a job had fewer than {@link #minSamples()}, so that its figures are doubtful. */
    public boolean hasTooFewSamples(Job job) {
        return samples(job) < minSamples;
    }

    /** The number of durations from which a job's figures are trusted. */
    public int minSamples() {
        return minSamples;
    }

    /** The unit of the times, if it was named. */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    private record Sample(Mean mean, Variance variance) {}

    /** Collects durations one at a time, in memory that grows only with the jobs. */
    public static final class Builder {
        private final Map<String, Sample> samples = new LinkedHashMap<>();
        private final Map<String, String> families = new HashMap<>();
        private int minSamples = DEFAULT_MIN_SAMPLES;
        private @Nullable String unit;

        private Builder() {}

        /** Adds one past duration of a job. */
        public Builder add(String job, double duration) {
            if (!(duration >= 0 && duration <= Limits.MAX_TIME)) {
                throw new InvalidInputException(
                        "A duration of job '" + job + "' is " + duration + "; use 0 to " + Limits.MAX_TIME + ".");
            }
            if (samples.size() == Limits.MAX_JOBS && !samples.containsKey(job)) {
                throw new InvalidInputException("Job '" + job + "' is past the limit of " + Limits.MAX_JOBS
                        + " different jobs; split the log.");
            }
            Sample sample = samples.computeIfAbsent(job, id -> new Sample(new Mean(), new Variance()));
            sample.mean.increment(duration);
            sample.variance.increment(duration);
            return this;
        }

        /** Gives a job its family. */
        public Builder family(String job, String name) {
            String known = families.putIfAbsent(job, name);
            if (known != null && !known.equalsIgnoreCase(name)) {
                throw new InvalidInputException(
                        "Job '" + job + "' is in both the families '" + known + "' and '" + name + "'; keep one.");
            }
            return this;
        }

        /** Sets the number of durations from which a job's figures are trusted; 5 by default. */
        public Builder minSamples(int count) {
            if (count < 2) {
                throw new InvalidInputException("The least number of samples is " + count + "; use 2 or more.");
            }
            minSamples = count;
            return this;
        }

        /** Names the unit of the times, such as {@code minutes}. */
        public Builder unit(String name) {
            unit = Objects.requireNonNull(name);
            return this;
        }

        /**
         * Fits the jobs.
         *
         * @throws InvalidInputException if no job has enough durations to show a spread
         */
        public Fit build() {
            return new Fit(this);
        }
    }
}
