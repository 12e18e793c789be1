package dev.ontime.model;

import dev.ontime.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The times of an instance's jobs and setups on one machine, with its speed, its own tables and the jobs' own times worked in.
 * Machines for which all of this is equal are interchangeable, and share one object.
 */
public final class MachineTimes {
    private final double readyTime;
    private final double availableUntil;
    private final WorkingTime calendar;
    private final double[] means;
    private final double[] variances;
    private final Setups setups;
    private final int[] rows;
    private final double[] initialSetups;
    private final double[] finalSetups;

    /** The setups and breaks that a machine has unless it has its own. */
    static final class Defaults {
        final Setups setups;
        final double[] initialSetups;
        final double[] finalSetups;
        final List<Break> breaks;

        Defaults(InstanceFields fields) {
            List<Job> jobs = fields.jobs;
            setups = fields.setups;
            setups.checkSize(jobs.size(), "");
            initialSetups = fields.initialSetups == null
                    ? new double[jobs.size()]
                    : onePerJob(fields.initialSetups, "initial", jobs, "");
            finalSetups = fields.finalSetups == null
                    ? new double[jobs.size()]
                    : onePerJob(fields.finalSetups, "final", jobs, "");
            breaks = fields.breaks;
        }
    }

    MachineTimes(MachineSpec machine, List<Job> jobs, Defaults defaults) {
        readyTime = machine.readyTime();
        availableUntil = machine.availableUntil().orElse(Double.POSITIVE_INFINITY);
        calendar = new WorkingTime(
                readyTime,
                machine.breaks().orElse(defaults.breaks).stream()
                        .map(pause -> new double[] {pause.from(), pause.to()})
                        .toArray(double[][]::new));
        means = new double[jobs.size()];
        variances = new double[jobs.size()];
        for (int job = 0; job < means.length; job++) {
            setTime(job, jobs.get(job), machine);
        }
        String owner = " on machine '" + machine.id() + "'";
        setups = machine.setups().orElse(defaults.setups);
        rows = setups.rowsOf(jobs, this::allows, machine.setups().isPresent() ? owner : "");
        initialSetups = machine.initialFamily()
                .map(family -> setups.startingFrom(family, rows, this::allows, machine.id()))
                .or(() -> machine.initialSetups().map(times -> onePerJob(times, "initial", jobs, owner)))
                .orElse(defaults.initialSetups);
        finalSetups = machine.finalSetups()
                .map(times -> onePerJob(times, "final", jobs, owner))
                .orElse(defaults.finalSetups);
    }

    private void setTime(int index, Job job, MachineSpec machine) {
        JobTime own = job.ownTimes().get(machine.id());
        if (!job.mayRunOn(machine.id())) {
            means[index] = Double.POSITIVE_INFINITY;
        } else if (own != null) {
            means[index] = own.mean();
            variances[index] = own.variance();
        } else {
            means[index] = job.mean() / machine.speed();
            variances[index] = job.variance() / machine.speed() / machine.speed();
            if (means[index] > Limits.MAX_TIME || variances[index] > Limits.MAX_TIME * Limits.MAX_TIME) {
                throw new InvalidInputException("At a speed of " + machine.speed() + ", the time of job '" + job.id()
                        + "' on machine '" + machine.id() + "' is past the limit of " + Limits.MAX_TIME
                        + "; use a larger time unit, or leave the machine out.");
            }
        }
    }

    private static double[] onePerJob(double[] times, String which, List<Job> jobs, String owner) {
        if (times.length != jobs.size()) {
            throw new InvalidInputException("There are " + times.length + " " + which + " setups" + owner + " for "
                    + jobs.size() + " jobs; give one for each job.");
        }
        for (int j = 0; j < times.length; j++) {
            Job job = jobs.get(j);
            Checks.setup(times[j], () -> "The " + which + " setup of job '" + job.id() + "'" + owner);
        }
        return times;
    }

    /** The limits that hold under skew or a pace. A time that is never negative cannot have a spread without a mean. */
    void checkUnder(TimeLaw law, List<Job> jobs) {
        for (int job = 0; job < means.length; job++) {
            double stdDev = Math.sqrt(variances[job]);
            String fix = null;
            if (law != TimeLaw.NORMAL && stdDev > Limits.MAX_SKEWED_SPREAD * means[job]) {
                fix = "that of a " + law + " time may be at most " + (int) Limits.MAX_SKEWED_SPREAD
                        + " times its mean; correct it, or use the normal distribution.";
            } else if ((means[job] > 0 && means[job] < Limits.MIN_SKEWED_TIME)
                    || (stdDev > 0 && stdDev < Limits.MIN_SKEWED_TIME)) {
                fix = "under skew or a pace each must be 0 or at least " + Limits.MIN_SKEWED_TIME
                        + "; use 0, or a smaller time unit.";
            }
            if (fix != null) {
                throw new InvalidInputException("Job '" + jobs.get(job).id() + "' has the mean " + means[job]
                        + " and the stdDev " + stdDev + ", but " + fix);
            }
        }
    }

    boolean isCertainUnder(Pace pace) {
        return IntStream.range(0, means.length)
                .allMatch(job -> !allows(job) || pace.varianceOf(means[job], variances[job]) == 0);
    }

    /** Whether the job with this number may run here. */
    public boolean allows(int job) {
        return means[job] < Double.POSITIVE_INFINITY;
    }

    /** A job's expected time here; infinite if it may not run here. */
    public double mean(int job) {
        return means[job];
    }

    /** The variance of a job's time here; 0 if it may not run here. */
    public double variance(int job) {
        return variances[job];
    }

    /** The table of setups between jobs that holds here. */
    public Setups setups() {
        return setups;
    }

    /** The row and column in {@link #setups()} of a job that may run here. */
    public int setupRow(int job) {
        return rows[job];
    }

    /** The setup when job {@code to} directly follows {@code from}; forbidden also if either may not run here. */
    public double setup(int from, int to) {
        return allows(from) && allows(to) ? setups.between(rows[from], rows[to]) : Setups.FORBIDDEN;
    }

    /** The setup before a job that is first here. */
    public double initialSetup(int job) {
        return allows(job) ? initialSetups[job] : Setups.FORBIDDEN;
    }

    /** The setup after a job that is last here. */
    public double finalSetup(int job) {
        return allows(job) ? finalSetups[job] : Setups.FORBIDDEN;
    }

    /** When the machine starts work. */
    public double readyTime() {
        return readyTime;
    }

    /** The end of the machine's shift; infinite if it has none. */
    public double availableUntil() {
        return availableUntil;
    }

    /** The breaks from the ready time on, in order, with those that overlap or touch merged. */
    public List<Break> breaks() {
        return IntStream.range(0, calendar.breaks())
                .mapToObj(index -> new Break(calendar.start(index), calendar.end(index)))
                .toList();
    }

    WorkingTime calendar() {
        return calendar;
    }

    /**
     * When the machine has done a load: its ready time, plus the load, plus the breaks on the way. Work that ends just as a break
     * begins is done before that break.
     */
    public double endOf(double load) {
        return calendar.endOf(load);
    }

    /**
     * The working time that the machine has for its load, before a due date and the end of its shift. It is negative if the machine
     * is not ready by then.
     */
    public double window(double dueDate) {
        return calendar.by(Math.min(dueDate, availableUntil));
    }

    /** Whether a first or a last step is forbidden to a job that may run here, or the table forbids any step. */
    public boolean hasForbiddenSteps() {
        return setups.hasForbiddenSteps()
                || IntStream.range(0, means.length)
                        .anyMatch(job -> allows(job) && initialSetups[job] + finalSetups[job] == Setups.FORBIDDEN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof MachineTimes times
                && calendar.equals(times.calendar)
                && availableUntil == times.availableUntil
                && Arrays.equals(means, times.means)
                && Arrays.equals(variances, times.variances)
                && Arrays.equals(initialSetups, times.initialSetups)
                && Arrays.equals(finalSetups, times.finalSetups)
                && Arrays.equals(rows, times.rows)
                && setups.equals(times.setups);
    }

    @Override
    public int hashCode() {
        return Objects.hash(calendar, availableUntil, Arrays.hashCode(means), Arrays.hashCode(initialSetups));
    }
}
