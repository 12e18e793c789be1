package dev.ontime.testing;

import dev.ontime.model.Break;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** An instance's times, worked out from what was given and without {@code MachineTimes}, so that oracles check that too. */
public final class ReferenceModel {
    /** In place of a job: the start or the end. */
    public static final int NONE = -1;

    private final Instance instance;
    private final MachineSpec machine;
    private final List<Break> breaks = new ArrayList<>();

    public ReferenceModel(Instance instance, int machine) {
        this.instance = instance;
        this.machine = instance.machine(machine);
        List<Break> given = new ArrayList<>(this.machine.breaks().orElse(instance.breaks()));
        given.sort(Comparator.comparingDouble(Break::from));
        double covered = readyTime();
        for (Break pause : given) {
            if (pause.to() > Math.max(covered, pause.from())) {
                breaks.add(new Break(Math.max(covered, pause.from()), pause.to()));
                covered = pause.to();
            }
        }
    }

    public static double firstReadyTime(Instance instance) {
        return IntStream.range(0, instance.machines())
                .mapToDouble(machine -> instance.machine(machine).readyTime())
                .min()
                .orElseThrow();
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

    /** The breaks from the ready time on, in order and cut so that none overlap. */
    List<Break> breaks() {
        return breaks;
    }

    /** The working time before a time on the clock, whatever the shift's end. */
    public double workingTimeBy(double clock) {
        double worked = 0;
        double since = readyTime();
        for (Break pause : breaks) {
            if (pause.from() < clock) {
                worked += pause.from() - since;
                since = Math.min(clock, pause.to());
            }
        }
        return worked + (clock - since);
    }

    /** When a load is done. Like a due date, the start of a break may be passed by one part in a billion. */
    public double endOf(double load) {
        double since = readyTime();
        for (Break pause : breaks) {
            if (load <= workingTimeBy(pause.from()) * (1 + 1e-9)) {
                return Math.min(pause.from(), since + (load - workingTimeBy(since)));
            }
            since = pause.to();
        }
        return since + (load - workingTimeBy(since));
    }

    public double availableUntil() {
        return machine.availableUntil().orElse(Double.POSITIVE_INFINITY);
    }

    /** The working time in the shift. */
    public double shiftLength() {
        return workingTimeBy(availableUntil());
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
        return Double.isInfinite(load)
                ? load
                : workingTime(load, work, variance, third)
                        .risk(workingTimeBy(Math.min(instance.dueDate(), availableUntil())));
    }

    ReferenceTime workingTime(double load, double work, double variance, double third) {
        double pace2 = instance.paceSpread() * instance.paceSpread();
        double pace3 = third(1, pace2);
        double total2 = variance + pace2 * (variance + work * work);
        double total3 = third
                + 3 * pace2 * (third + 2 * work * variance)
                + pace3 * (third + 3 * work * variance + Math.pow(work, 3));
        boolean symmetric = instance.law() == TimeLaw.NORMAL || total2 == 0;
        return new ReferenceTime(load, total2, symmetric ? 0 : total3 / total2 / Math.sqrt(total2));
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
