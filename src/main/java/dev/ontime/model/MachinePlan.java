package dev.ontime.model;

import dev.ontime.model.internal.DueDates;
import dev.ontime.model.internal.EndTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One machine of an {@link Evaluation}: its jobs in order, its load and its chance to be on time. */
public final class MachinePlan {
    private final Instance instance;
    private final int index;
    private final MachineTimes times;
    private final int[] sequence;
    private final List<Job> jobs;
    private final double setupTime;
    private final double mean;
    private final double variance;
    private final double thirdCumulant;
    private final double risk;
    private final double[] setupsBefore;

    /** By position: the sums up to the end of that job, with the pace's part included. */
    private final double[] loads;

    private final double[] variances;
    private final double[] thirdCumulants;

    MachinePlan(Instance instance, int index, int[] sequence) {
        this.instance = instance;
        this.index = index;
        this.sequence = sequence;
        times = instance.timesOn(index);
        jobs = Arrays.stream(sequence).mapToObj(instance::job).toList();
        setupsBefore = new double[sequence.length];
        loads = new double[sequence.length];
        variances = new double[sequence.length];
        thirdCumulants = new double[sequence.length];
        double setups = 0;
        double processing = 0;
        double jobVariance = 0;
        double third = 0;
        for (int position = 0; position < sequence.length; position++) {
            int job = sequence[position];
            setupsBefore[position] = position == 0 ? times.initialSetup(job) : times.setup(sequence[position - 1], job);

            setups += setupsBefore[position];
            processing += times.mean(job);
            jobVariance += times.variance(job);
            third += instance.law().thirdCumulant(times.mean(job), times.variance(job));
            loads[position] = processing + setups;
            variances[position] = instance.pace().varianceOf(processing, jobVariance);
            thirdCumulants[position] = instance.pace().thirdCumulantOf(processing, jobVariance, third);
        }
        if (sequence.length > 0) {
            setups += times.finalSetup(sequence[sequence.length - 1]);
        }
        setupTime = setups;
        mean = processing + setups;
        variance = instance.pace().varianceOf(processing, jobVariance);
        thirdCumulant = instance.pace().thirdCumulantOf(processing, jobVariance, third);
        risk = riskAt(instance.commonDueDate().orElse(Double.POSITIVE_INFINITY));
    }

    /** Which machine it is. */
    public MachineSpec machine() {
        return instance.machine(index);
    }

    /** The jobs in order; empty for an idle machine. */
    public List<Job> jobs() {
        return jobs;
    }

    /** The time that the job at a position, counted from 0, takes on this machine. */
    public JobTime timeOf(int position) {
        return JobTime.withVariance(times.mean(sequence[position]), times.variance(sequence[position]));
    }

    /** The setup before the job at a position, counted from 0. */
    public double setupBefore(int position) {
        return setupsBefore[position];
    }

    /** When the job at a position starts, after its setup, if every job takes its mean time. */
    public double expectedStart(int position) {
        double before = (position == 0 ? 0 : loads[position - 1]) + setupsBefore[position];
        return Math.min(times.calendar().startAfter(before), expectedEnd(position));
    }

    /** When the job at a position ends if every job takes its mean time. Like its start, this is on the clock, breaks included. */
    public double expectedEnd(int position) {
        return times.endOf(loads[position]);
    }

    /** The chance that the job at a position ends by its due date and within the machine's shift. */
    public double serviceLevel(int position) {
        return StrictMath.exp(-Risk.of(
                loads[position], variances[position], thirdCumulants[position], times.window(dueDateAt(position))));
    }

    /** The expected time on the clock by which the job at a position ends late, counting 0 if it is on time. */
    public double tardiness(int position) {
        return dueAt(position).tardiness(0, endAt(position));
    }

    private double dueDateAt(int position) {
        return instance.dueDateOf(sequence[position]);
    }

    private DueDates dueAt(int position) {
        return new DueDates(times.calendar(), new double[] {Math.min(dueDateAt(position), times.availableUntil())});
    }

    private EndTime endAt(int position) {
        EndTime end = new EndTime();
        end.set(loads[position], variances[position], thirdCumulants[position]);
        return end;
    }

    double weightedTardiness() {
        return weighted(this::tardiness);
    }

    double weightedTardyJobs() {
        return weighted(position -> dueAt(position).chanceLate(0, endAt(position)));
    }

    private double weighted(IntToDoubleFunction costAt) {
        double sum = 0;
        for (int position = 0; position < sequence.length; position++) {
            sum += jobs.get(position).weight() * costAt.applyAsDouble(position);
        }
        return sum;
    }

    /** The sum of all setups, initial and final included. */
    public double setupTime() {
        return setupTime;
    }

    /** The expected load: means plus setups. For a machine that is ready at 0 and has no breaks, that is its expected finishing time. */
    public double mean() {
        return mean;
    }

    /** The expected finishing time: the ready time plus the load and any breaks on the way; 0 for an idle machine. */
    public double expectedFinish() {
        return jobs.isEmpty() ? 0 : times.endOf(mean);
    }

    /** The working time that the machine has for its load, up to the instance's due date or the end of its shift. */
    public double window() {
        return times.window(instance.dueDate());
    }

    /** The third cumulant of the finishing time; 0 under the normal law. */
    public double thirdCumulant() {
        return thirdCumulant;
    }

    /** The variance of the finishing time, the pace's part included. */
    public double variance() {
        return variance;
    }

    /** The standard deviation of the finishing time. */
    public double stdDev() {
        return Math.sqrt(variance);
    }

    /** −ln of the service level; infinite if the machine is certainly late. */
    public double risk() {
        return risk;
    }

    /** By how much the machine is expected to work past the end of its shift; 0 if it is not. */
    double overrun() {
        return jobs.isEmpty() ? 0 : Math.max(0, mean - Risk.certainCapacity(times.window(Double.POSITIVE_INFINITY)));
    }

    /**
     * The risk if the jobs without a date of their own are due at this one. A job matters only if it has less time than all that
     * follow it, since it is otherwise on time whenever they are. The ends on one machine are positively associated, so the product
     * of those jobs' chances is a lower bound on the chance that all are on time, and it is exact with one date.
     */
    double riskAt(double commonDate) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        int first = instance.hasJobDueDates() ? 0 : Math.max(0, sequence.length - 1);
        for (int position = sequence.length - 1; position >= first; position--) {
            double window = times.window(jobs.get(position).dueDate().orElse(commonDate));
            if (window < least) {
                // The final setup belongs to the machine's last deadline, but to no job's end.
                double load = position == sequence.length - 1 ? mean : loads[position];
                sum += Risk.of(load, variances[position], thirdCumulants[position], window);
                least = window;
            }
        }
        return sum;
    }

    /** The chance that this machine finishes by the due date. If jobs have their own dates, it is a lower bound on the chance that all keep them. */
    public double serviceLevel() {
        return StrictMath.exp(-risk);
    }

    @Override
    public String toString() {
        return jobs.toString();
    }
}
