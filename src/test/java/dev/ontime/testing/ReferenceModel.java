package dev.ontime.testing;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.util.Arrays;

/** An instance's times, worked out from what was given and without {@code MachineTimes}, so that oracles check that too. */
public final class ReferenceModel {
    /** In place of a job: the start or the end. */
    public static final int NONE = -1;

    private final Instance instance;
    private final MachineSpec machine;

    public ReferenceModel(Instance instance, int machine) {
        this.instance = instance;
        this.machine = instance.machine(machine);
    }

    public boolean allows(int index) {
        Job job = instance.job(index);
        return job.machines().map(ids -> ids.contains(machine.id())).orElse(true)
                && (job.usualTime().isPresent() || job.ownTimes().containsKey(machine.id()));
    }

    public double mean(int index) {
        JobTime own = instance.job(index).ownTimes().get(machine.id());
        return !allows(index)
                ? Double.POSITIVE_INFINITY
                : own != null ? own.mean() : instance.job(index).mean() / machine.speed();
    }

    public double variance(int index) {
        JobTime own = instance.job(index).ownTimes().get(machine.id());
        return !allows(index)
                ? 0
                : own != null ? own.variance() : instance.job(index).variance() / machine.speed() / machine.speed();
    }

    /** Infinite if the step is forbidden, or either job may not run here. */
    public double setup(int from, int to) {
        if ((from != NONE && !allows(from)) || (to != NONE && !allows(to))) {
            return Double.POSITIVE_INFINITY;
        }
        Setups table = machine.setups().orElse(instance.setups());
        if (to == NONE) {
            return machine.finalSetups().orElseGet(instance::defaultFinalSetups)[from];
        }
        if (from != NONE) {
            return table.between(rowOf(table, from), rowOf(table, to));
        }
        return machine.initialFamily()
                .map(family -> table.between(table.families().indexOf(family), rowOf(table, to)))
                .orElseGet(() -> machine.initialSetups().orElseGet(instance::defaultInitialSetups)[to]);
    }

    private int rowOf(Setups table, int job) {
        return switch (table.kind()) {
            case NONE -> 0;
            case MATRIX -> job;
            case FAMILY -> table.families().indexOf(instance.job(job).family().orElseThrow());
        };
    }

    public double shiftLength() {
        return machine.availableUntil().orElse(Double.POSITIVE_INFINITY) - machine.readyTime();
    }

    public double readyTime() {
        return machine.readyTime();
    }

    /** The third cumulant of a job's time. */
    public double third(int index) {
        return third(mean(index), variance(index));
    }

    private double third(double mean, double variance) {
        double skewness = variance == 0
                ? 0
                : switch (instance.law()) {
                    case NORMAL -> 0;
                    case GAMMA -> 2 * Math.sqrt(variance) / mean;
                    case LOGNORMAL -> (3 + variance / mean / mean) * Math.sqrt(variance) / mean;
                };
        return skewness * Math.pow(variance, 1.5);
    }

    /** The risk of a busy machine from its load, and the sums of its jobs' cumulants; infinite for an infinite load. */
    public double risk(double load, double work, double variance, double third) {
        if (Double.isInfinite(load)) {
            return load;
        }
        double window =
                Math.min(instance.dueDate(), machine.availableUntil().orElse(instance.dueDate())) - machine.readyTime();
        double pace2 = instance.paceSpread() * instance.paceSpread();
        double pace3 = third(1, pace2);
        double total2 = variance + pace2 * (variance + work * work);
        double total3 = third
                + 3 * pace2 * (third + 2 * work * variance)
                + pace3 * (third + 3 * work * variance + Math.pow(work, 3));
        return instance.law() == TimeLaw.NORMAL || total2 == 0
                ? ReferenceRisk.of(load, total2, window)
                : ReferenceRisk.skewed((window - load) / Math.sqrt(total2), total3 / total2 / Math.sqrt(total2));
    }

    /** The risk of these jobs in this order. */
    public double risk(int[] jobs) {
        double load = 0;
        for (int at = 0; at < jobs.length; at++) {
            load += setup(at == 0 ? NONE : jobs[at - 1], jobs[at]) + mean(jobs[at]);
        }
        return jobs.length == 0
                ? 0
                : risk(
                        load + setup(jobs[jobs.length - 1], NONE),
                        Arrays.stream(jobs).mapToDouble(this::mean).sum(),
                        Arrays.stream(jobs).mapToDouble(this::variance).sum(),
                        Arrays.stream(jobs).mapToDouble(this::third).sum());
    }
}
