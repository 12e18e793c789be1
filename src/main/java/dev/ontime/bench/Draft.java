package dev.ontime.bench;

import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance while its {@link Trait}s are being drawn. It has no due date yet, and its times are working times of the {@link Calendar}. */
final class Draft {
    final InstanceKind kind;
    final List<Job> jobs;
    final List<MachineSpec> machines = new ArrayList<>();
    Setups setups;

    /** How long before the due date each machine's shift ends; 0 if it has no end. */
    final double[] earlyEnds;

    /** The working time in one day; 0 if the machines work around the clock. */
    double day;

    /** A stop for maintenance, by the number of its machine. */
    final Map<Integer, Break> stops = new HashMap<>();

    /** A schedule that must stay allowed, once a trait has needed one. */
    private @Nullable Schedule planted;

    /** Whether a shape has replaced the kind's jobs and setups. */
    boolean isReshaped;

    private Instance plain;

    Draft(InstanceKind kind, Instance plain) {
        this.kind = kind;
        this.plain = plain;
        jobs = new ArrayList<>(plain.jobs());
        setups = plain.setups();
        earlyEnds = new double[plain.machines()];
        for (int number = 1; number <= plain.machines(); number++) {
            machines.add(MachineSpec.named("M" + number));
        }
    }

    void reshape(List<Job> newJobs, Setups newSetups) {
        jobs.clear();
        jobs.addAll(newJobs);
        setups = newSetups;
        isReshaped = true;
        plain = undated();
    }

    /** The work of one machine, if all were alike and shared it evenly. */
    double evenLoad() {
        return plain.jobs().stream().mapToDouble(Job::mean).sum() / Math.min(machines.size(), jobs.size());
    }

    /** The standard deviation of that work. */
    double evenSpread() {
        return Math.sqrt(
                plain.jobs().stream().mapToDouble(Job::variance).sum() / Math.min(machines.size(), jobs.size()));
    }

    Schedule planted() {
        if (planted == null) {
            planted = RoughSchedule.greedy(undated(), evenSpread());
        }
        return planted;
    }

    /** The planted schedule after a search, in working time. */
    Evaluation rough() {
        Instance undated = undated();
        return Evaluation.of(undated, RoughSchedule.improved(undated, planted(), evenSpread()));
    }

    /** A stop or a shift that ends early takes as much from a machine as a start that is as late, and that needs no due date. */
    Instance undated() {
        return with(jobs, index -> {
                    MachineSpec machine = machines.get(index);
                    Break stop = stops.get(index);
                    double lost = earlyEnds[index] + (stop == null ? 0 : stop.to() - stop.from());
                    return machine.withReadyTime(machine.readyTime() + lost);
                })
                .dueDate(0)
                .build();
    }

    /**
     * The finished instance, with its times on the clock.
     *
     * @param horizon the working time by which the work should end. It is the due date, unless the jobs have their own
     */
    Instance endingAt(double horizon) {
        Calendar calendar = new Calendar(day, horizon);
        boolean hasJobDates = jobs.get(0).dueDate().isPresent();
        List<Job> dated = jobs.stream()
                .map(job -> hasJobDates
                        ? job.withDueDate(calendar.clock(job.dueDate().orElseThrow()))
                        : job)
                .toList();
        Instance.Builder builder =
                with(dated, index -> onTheClock(index, calendar, horizon)).breaks(calendar.breaks());
        return (hasJobDates ? builder : builder.dueDate(calendar.clock(horizon))).build();
    }

    private MachineSpec onTheClock(int index, Calendar calendar, double horizon) {
        MachineSpec machine = machines.get(index);
        double ready = machine.readyTime();
        machine = machine.withReadyTime(calendar.clock(ready));
        if (earlyEnds[index] > 0) {
            machine = machine.withAvailableUntil(calendar.clock(Math.max(ready, horizon - earlyEnds[index])));
        }
        Break stop = stops.get(index);
        if (stop == null) {
            return machine;
        }
        List<Break> own = new ArrayList<>(calendar.breaks());
        own.add(new Break(calendar.clock(stop.from()), calendar.clock(stop.to())));
        return machine.withBreaks(own);
    }

    private Instance.Builder with(List<Job> list, IntFunction<MachineSpec> machine) {
        return Instance.builder()
                .name(plain.name())
                .law(plain.law())
                .paceSpread(plain.paceSpread())
                .addJobs(list)
                .setups(setups)
                .machines(IntStream.range(0, machines.size()).mapToObj(machine).toList());
    }
}
