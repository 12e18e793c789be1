package dev.ontime.model;

import java.util.Arrays;
import java.util.List;

/** One machine of an {@link Evaluation}: its jobs in order, its load and its chance to be on time. */
public final class MachinePlan {
    private final List<Job> jobs;
    private final double setupTime;
    private final double mean;
    private final double variance;
    private final double risk;

    MachinePlan(Instance instance, int[] sequence) {
        double setups = 0;
        double work = 0;
        double spread = 0;
        for (int position = 0; position < sequence.length; position++) {
            int job = sequence[position];
            setups += position == 0 ? instance.initialSetup(job) : instance.setup(sequence[position - 1], job);
            work += instance.job(job).mean();
            spread += instance.job(job).variance();
        }
        if (sequence.length > 0) {
            setups += instance.finalSetup(sequence[sequence.length - 1]);
        }
        jobs = Arrays.stream(sequence).mapToObj(instance::job).toList();
        setupTime = setups;
        mean = work + setups;
        variance = spread;
        risk = Risk.of(mean, variance, instance.dueDate());
    }

    /** The jobs in order; empty for an idle machine. */
    public List<Job> jobs() {
        return jobs;
    }

    /** The sum of all setups, initial and final included. */
    public double setupTime() {
        return setupTime;
    }

    /** The expected finishing time: means plus setups. */
    public double mean() {
        return mean;
    }

    /** The variance of the finishing time. */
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

    /** The chance that this machine finishes by the due date. */
    public double serviceLevel() {
        return StrictMath.exp(-risk);
    }

    @Override
    public String toString() {
        return jobs.toString();
    }
}
