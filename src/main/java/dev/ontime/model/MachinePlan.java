package dev.ontime.model;

import java.util.Arrays;
import java.util.List;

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
    private final double[] starts;

    MachinePlan(Instance instance, int index, int[] sequence) {
        this.instance = instance;
        this.index = index;
        this.sequence = sequence;
        times = instance.timesOn(index);
        jobs = Arrays.stream(sequence).mapToObj(instance::job).toList();
        setupsBefore = new double[sequence.length];
        starts = new double[sequence.length];
        double setups = 0;
        double work = 0;
        double spread = 0;
        double third = 0;
        for (int position = 0; position < sequence.length; position++) {
            int job = sequence[position];
            setupsBefore[position] = position == 0 ? times.initialSetup(job) : times.setup(sequence[position - 1], job);
            starts[position] = (position == 0 ? times.readyTime() : expectedEnd(position - 1)) + setupsBefore[position];
            setups += setupsBefore[position];
            work += times.mean(job);
            spread += times.variance(job);
            third += instance.law().thirdCumulant(times.mean(job), times.variance(job));
        }
        if (sequence.length > 0) {
            setups += times.finalSetup(sequence[sequence.length - 1]);
        }
        setupTime = setups;
        mean = work + setups;
        variance = instance.pace().varianceOf(work, spread);
        thirdCumulant = instance.pace().thirdCumulantOf(work, spread, third);
        risk = riskAt(instance.dueDate());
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

    /** When the job at a position is expected to start, after its setup. */
    public double expectedStart(int position) {
        return starts[position];
    }

    /** When the job at a position is expected to end. */
    public double expectedEnd(int position) {
        return starts[position] + times.mean(sequence[position]);
    }

    /** The sum of all setups, initial and final included. */
    public double setupTime() {
        return setupTime;
    }

    /** The expected load: means plus setups. For a machine that is ready at 0, that is its expected finishing time. */
    public double mean() {
        return mean;
    }

    /** The expected finishing time: the ready time plus the load; 0 for an idle machine. */
    public double expectedFinish() {
        return jobs.isEmpty() ? 0 : times.readyTime() + mean;
    }

    /** The time that the machine has for its load: from its ready time to the due date or the end of its shift. */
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

    double riskAt(double dueDate) {
        return jobs.isEmpty() ? 0 : Risk.of(mean, variance, thirdCumulant, times.window(dueDate));
    }

    /** The chance that this machine finishes by the due date. */
    public double serviceLevel() {
        return StrictMath.exp(-risk);
    }

    @Override
    public String toString() {
        return jobs.toString();
    }
}
