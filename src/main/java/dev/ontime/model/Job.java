package dev.ontime.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job of uncertain length. It has a usual time, which a machine's speed divides, or its own time on each of some machines,
 * or both. It may also be kept to some machines, and have a due date and a weight.
 */
public final class Job {
    private final String id;
    private final @Nullable JobTime usualTime;
    private final @Nullable String family;
    private final Map<String, JobTime> times;
    private final @Nullable Set<String> machines;
    private final OptionalDouble dueDate;
    private final double weight;

    private Job(
            String id,
            @Nullable JobTime usualTime,
            @Nullable String family,
            Map<String, JobTime> times,
            @Nullable Set<String> machines,
            OptionalDouble dueDate,
            double weight) {
        if (id.isBlank()) {
            throw new InvalidInputException("A job's id is empty; give every job a name.");
        }
        if (family != null && family.isBlank()) {
            throw new InvalidInputException("The family of job '" + id + "' is empty; name it or leave it out.");
        }
        if (usualTime == null && times.isEmpty()) {
            throw new InvalidInputException("Job '" + id + "' has no time; give it a mean, or a time on some machine.");
        }
        this.id = id;
        this.usualTime = usualTime;
        this.family = family;
        this.times = times;
        this.machines = machines;
        this.dueDate = dueDate;
        this.weight = weight;
    }

    /** A job whose spread is given as a standard deviation. */
    public static Job withStdDev(String id, double mean, double stdDev) {
        Checks.time(stdDev, () -> "The stdDev of job '" + id + "'");
        return withVariance(id, mean, stdDev * stdDev);
    }

    /** A job whose spread is given as a variance. */
    public static Job withVariance(String id, double mean, double variance) {
        return new Job(
                id, new JobTime(mean, variance, "job '" + id + "'"), null, Map.of(), null, OptionalDouble.empty(), 1);
    }

    /** A job that runs only on the machines with these ids, and has its own time on each. */
    public static Job withTimes(String id, Map<String, JobTime> times) {
        return new Job(id, null, null, inOrder(times), null, OptionalDouble.empty(), 1);
    }

    /** This job as a member of a family, for {@link Setups#byFamily}. */
    public Job inFamily(String name) {
        return new Job(id, usualTime, Objects.requireNonNull(name), times, machines, dueDate, weight);
    }

    /** This job with its own time on the machines with these ids, in place of any it had. Speed does not divide these. */
    public Job withOwnTimes(Map<String, JobTime> byMachine) {
        return new Job(id, usualTime, family, inOrder(byMachine), machines, dueDate, weight);
    }

    /** This job, kept to the machines with these ids. */
    public Job onlyOn(Collection<String> machineIds) {
        return new Job(
                id,
                usualTime,
                family,
                times,
                Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(machineIds))),
                dueDate,
                weight);
    }

    /** This job with a due date of its own, in place of the instance's. It is negative for an order that is already overdue. */
    public Job withDueDate(double date) {
        double checked = Checks.date(date, () -> "The due date of job '" + id + "'");
        return new Job(id, usualTime, family, times, machines, OptionalDouble.of(checked), weight);
    }

    /** This job with a weight, which multiplies its cost under {@link Goal#TARDINESS} and {@link Goal#TARDY_JOBS}. */
    public Job withWeight(double value) {
        if (!(value >= 0 && value <= Limits.MAX_WEIGHT)) {
            throw new InvalidInputException("The weight of job '" + id + "' is " + value + "; use a number from 0 to "
                    + Limits.MAX_WEIGHT + ", where 1 is an ordinary job.");
        }
        return new Job(id, usualTime, family, times, machines, dueDate, value + 0.0);
    }

    private static Map<String, JobTime> inOrder(Map<String, JobTime> times) {
        Map<String, JobTime> copy = new LinkedHashMap<>();
        times.forEach((machine, time) -> copy.put(Objects.requireNonNull(machine), Objects.requireNonNull(time)));
        return Collections.unmodifiableMap(copy);
    }

    /** The name that identifies the job within its instance. */
    public String id() {
        return id;
    }

    /**
     * The expected time on a machine of speed 1, without setups.
     *
     * @throws InvalidInputException if the job has only {@linkplain #ownTimes times by machine}
     */
    public double mean() {
        return requireUsualTime().mean();
    }

    /** The variance of that time; 0 for a job of certain length. It fails where {@link #mean} does. */
    public double variance() {
        return requireUsualTime().variance();
    }

    /** The square root of the variance. */
    public double stdDev() {
        return Math.sqrt(variance());
    }

    private JobTime requireUsualTime() {
        if (usualTime == null) {
            throw new InvalidInputException(
                    "Job '" + id + "' has no single time, only one for each of its machines; ask"
                            + " Instance.timesOn(machine) instead.");
        }
        return usualTime;
    }

    /** The time on a machine of speed 1; empty if the job has only times by machine. */
    public Optional<JobTime> usualTime() {
        return Optional.ofNullable(usualTime);
    }

    /** The job's own times, by machine id. */
    public Map<String, JobTime> ownTimes() {
        return times;
    }

    /** The ids of the machines that the job is kept to; empty if it is not kept to any. */
    public Optional<Set<String>> machines() {
        return Optional.ofNullable(machines);
    }

    /** The job's own due date, if it has one. {@link Instance#dueDateOf} also knows the instance's. */
    public OptionalDouble dueDate() {
        return dueDate;
    }

    /** 1 unless given. */
    public double weight() {
        return weight;
    }

    /** The family, if the job has one. */
    public Optional<String> family() {
        return Optional.ofNullable(family);
    }

    /** The machine ids that the job mentions. */
    Stream<String> machinesNamed() {
        return Stream.concat(times.keySet().stream(), machines == null ? Stream.empty() : machines.stream());
    }

    /** Whether the job has a time on the machine with this id, and is not kept from it. */
    public boolean mayRunOn(String machine) {
        return (machines == null || machines.contains(machine)) && (usualTime != null || times.containsKey(machine));
    }

    /** The job without any mention of other machines than these, one of which must be able to run it. */
    Job among(Set<String> machineIds) {
        Map<String, JobTime> kept = new LinkedHashMap<>(times);
        kept.keySet().retainAll(machineIds);
        Job job = withOwnTimes(kept);
        return machines == null
                ? job
                : job.onlyOn(machines.stream().filter(machineIds::contains).toList());
    }

    Job withoutDueDate() {
        return new Job(id, usualTime, family, times, machines, OptionalDouble.empty(), weight);
    }

    Job withoutSpread() {
        Map<String, JobTime> certain = new LinkedHashMap<>();
        times.forEach((machine, time) -> certain.put(machine, JobTime.withVariance(time.mean(), 0)));
        JobTime usual = usualTime == null ? null : JobTime.withVariance(usualTime.mean(), 0);
        return new Job(id, usual, family, inOrder(certain), machines, dueDate, weight);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Job job
                && id.equals(job.id)
                && Objects.equals(usualTime, job.usualTime)
                && Objects.equals(family, job.family)
                && times.equals(job.times)
                && Objects.equals(machines, job.machines)
                && dueDate.equals(job.dueDate)
                && weight == job.weight;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, usualTime, family);
    }

    @Override
    public String toString() {
        return id;
    }
}
