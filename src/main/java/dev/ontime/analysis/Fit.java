package dev.ontime.analysis;

import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * Estimates each job's mean and variance from its past durations, under a {@link FitModel}. A job that was seen only
 * once has no sample variance, and a variance of 0 would make it look safe. It is given the median coefficient of
 * variation (standard deviation over mean) of the other jobs instead.
 */
public final class Fit {
    /** The default for the number of durations that a job needs for its estimates to be trusted. */
    public static final int DEFAULT_MIN_SAMPLES = 5;

    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Long> samples = new HashMap<>();
    private final int minSamples;
    private final @Nullable String unit;

    private final FitModel model;
    private final RunLog log;
    private final JobSamples jobSamples;
    private final Estimate estimate;

    private Fit(Builder builder) {
        minSamples = builder.minSamples;
        unit = builder.unit;
        model = builder.model;
        if (builder.jobNumbers.isEmpty()) {
            throw new InvalidInputException("There are no durations to fit; give a row for each time that a job ran.");
        }
        jobSamples = new JobSamples(builder.rows.asAdded(builder.jobNumbers.size()));
        log = builder.rows.sorted(builder.jobNumbers.size());
        if (!jobSamples.canEstimateAnyVariance()
                && IntStream.range(0, log.jobs()).anyMatch(job -> jobSamples.count(job) == 1)) {
            throw new InvalidInputException(
                    "No job has two durations above 0, so nothing shows how times vary; log more runs, or"
                            + " use the column that repeats, such as the product, as the id.");
        }
        estimate = model == FitModel.AUTO ? Estimate.auto(log, jobSamples) : Estimate.normal(jobSamples);
        builder.jobNumbers.forEach((id, number) -> {
            Job job = Job.withVariance(id, jobSamples.mean(number), estimate.variance(number));
            String family = builder.families.get(id);
            jobs.add(family == null ? job : job.inFamily(family));
            samples.put(id, (long) jobSamples.count(number));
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

    /** Whether a job had fewer durations than {@link #minSamples()}, so that its estimates are doubtful. */
    public boolean hasTooFewSamples(Job job) {
        return samples(job) < minSamples;
    }

    /** The number of durations that a job needs for its estimates to be trusted. */
    public int minSamples() {
        return minSamples;
    }

    /** The unit of the times, if it was named. */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    /** The model that was asked for. */
    public FitModel model() {
        return model;
    }

    /** The fitted distribution of the jobs' times, to pass to {@code Instance.Builder.law}. */
    public TimeLaw law() {
        return estimate.law();
    }

    /**
     * The fitted standard deviation of the pace, to pass to {@code Instance.Builder.paceSpread}; 0 if no pace was
     * found.
     */
    public double paceSpread() {
        return estimate.paceSpread();
    }

    /** The number of runs in the log; 0 if no duration was assigned to a run. */
    public int runs() {
        return log.runs();
    }

    /**
     * Whether the log was tested for a pace. That requires {@link FitModel#AUTO}, and at least two runs that each have
     * two or more durations of jobs that also occur in other runs.
     */
    public boolean couldShowPace() {
        return estimate.informativeRuns() > 1;
    }

    /**
     * Takes the time that {@link FitModel#NORMAL} would promise at this level, and returns the chance of meeting it
     * under {@link FitModel#AUTO}. The promise is for the jobs of an average run on one machine. A result well below
     * the level shows that assuming normal times is too optimistic.
     */
    public double chanceOfNormalPromise(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("The level is " + level + "; use a chance between 0 and 1.");
        }
        int mostSamples =
                IntStream.range(0, log.jobs()).map(jobSamples::count).max().orElseThrow();
        double runs = log.runs() > 1 ? Math.min(log.runs(), mostSamples) : mostSamples;
        double[] repeats = IntStream.range(0, log.jobs())
                .mapToDouble(job -> jobSamples.count(job) / runs)
                .toArray();
        Estimate.Total normal = Estimate.normal(jobSamples).totalOf(repeats);
        double promise = normal.mean() + Math.sqrt(2 * normal.variance()) * Erf.erfInv(2 * level - 1);
        return Estimate.auto(log, jobSamples).totalOf(repeats).chanceBy(promise);
    }

    RunLog log() {
        return log;
    }

    /** Collects durations one at a time. */
    public static final class Builder {
        private final Map<String, Integer> jobNumbers = new LinkedHashMap<>();
        private final RunLog.Rows rows = new RunLog.Rows();
        private FitModel model = FitModel.NORMAL;
        private final Map<String, String> families = new HashMap<>();
        private int minSamples = DEFAULT_MIN_SAMPLES;
        private @Nullable String unit;

        private Builder() {}

        /** Adds one past duration of a job, which belongs to no run. */
        public Builder add(String job, double duration) {
            return addRow(null, job, duration);
        }

        /**
         * Adds one past duration of a job in a run, such as a day or a build. The durations of a run share a pace. Runs
         * are sorted by name if all names are ISO dates, or if all are numbers with a common prefix. Otherwise they
         * stay in the order in which they were first added.
         */
        public Builder add(String run, String job, double duration) {
            return addRow(Objects.requireNonNull(run), job, duration);
        }

        /**
         * Begins another log. Its runs come after those added so far, and are distinct from them even if they have the
         * same names.
         */
        public Builder nextLog() {
            rows.nextLog();
            return this;
        }

        /** Sets the model; {@link FitModel#NORMAL} by default. */
        public Builder model(FitModel value) {
            model = Objects.requireNonNull(value);
            return this;
        }

        private Builder addRow(@Nullable String run, String job, double duration) {
            if (!(duration >= 0 && duration <= Limits.MAX_TIME)) {
                throw new InvalidInputException(
                        "A duration of job '" + job + "' is " + duration + "; use 0 to " + Limits.MAX_TIME + ".");
            }
            if (jobNumbers.size() == Limits.MAX_JOBS && !jobNumbers.containsKey(job)) {
                throw new InvalidInputException("Job '" + job + "' is past the limit of " + Limits.MAX_JOBS
                        + " different jobs; split the log.");
            }
            rows.add(run, jobNumbers.computeIfAbsent(job, any -> jobNumbers.size()), duration);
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

        /** Sets the number of durations that a job needs for its estimates to be trusted; 5 by default. */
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
         * @throws InvalidInputException if no job has enough durations to estimate a variance
         */
        public Fit build() {
            return new Fit(this);
        }
    }
}
