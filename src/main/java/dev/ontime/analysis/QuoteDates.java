package dev.ontime.analysis;

import dev.ontime.engine.core.FinishTimes;
import dev.ontime.engine.core.Fleet;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An instance at any due date, and the dates that matter to it. */
final class QuoteDates {
    /** Where the chance hardly moves with the date, a proof cannot tell apart dates within this share of a load. */
    private static final double COARSE_PRECISION = 1e-5;

    /** With so many standard deviations to spare, a risk rounds to 0. */
    private static final double SURE = 40;

    /** A skewed tail is far longer. By Cantelli's inequality, so many leave a risk below 10⁻¹⁸ under any law. */
    private static final double SURE_IF_SKEWED = 1e9;

    private final Instance instance;

    /** One of each kind. */
    private final List<MachineTimes> machines;

    private final double firstShiftEnd;
    private final FinishTimes finishTimes;

    QuoteDates(Instance instance) {
        this.instance = instance;
        machines = Fleet.kinds(instance);
        firstShiftEnd = IntStream.range(0, instance.machines())
                .mapToDouble(this::shiftEnd)
                .min()
                .orElseThrow();
        finishTimes = new FinishTimes(instance);
    }

    Instance instance() {
        return instance;
    }

    List<MachineTimes> machines() {
        return machines;
    }

    Instance at(double date) {
        return instance.toBuilder().dueDate(date).build();
    }

    double firstReadyTime() {
        return Fleet.firstReadyTime(instance);
    }

    /** The sum of the jobs' means, each on its fastest machine. */
    double leastWork() {
        return IntStream.range(0, instance.jobCount())
                .mapToDouble(job -> machines.stream()
                        .mapToDouble(times -> times.mean(job))
                        .min()
                        .orElseThrow())
                .sum();
    }

    /** About the date that a balanced load would need. */
    double balanced() {
        return Math.min(firstReadyTime() + leastWork() / instance.machines(), Limits.MAX_TIME);
    }

    /** After this date no schedule's chance rises any more: each machine is sure to be done, or its shift is over. */
    double horizon() {
        IdentityHashMap<Setups, Double> longestSetups = new IdentityHashMap<>();
        IdentityHashMap<MachineTimes, Double> sureDates = new IdentityHashMap<>();
        for (MachineTimes times : machines) {
            double setup = longestSetups.computeIfAbsent(times.setups(), QuoteDates::longestSetup);
            double load = 0;
            double work = 0;
            double variance = 0;
            for (int job = 0; job < instance.jobCount(); job++) {
                load += finite(times.mean(job) + setup)
                        + finite(times.initialSetup(job))
                        + finite(times.finalSetup(job));
                work += finite(times.mean(job));
                variance += times.variance(job);
            }
            double spare = (instance.law() == TimeLaw.NORMAL ? SURE : SURE_IF_SKEWED)
                    * Math.sqrt(instance.pace().varianceOf(work, variance));
            sureDates.put(times, Math.ceil(Math.nextUp(times.readyTime() + load + spare)));
        }
        return IntStream.range(0, instance.machines())
                .mapToDouble(machine ->
                        Math.min(shiftEnd(machine), Objects.requireNonNull(sureDates.get(instance.timesOn(machine)))))
                .max()
                .orElseThrow();
    }

    private static double longestSetup(Setups setups) {
        double longest = 0;
        for (int from = 0; from < setups.rows(); from++) {
            for (int to = 0; to < setups.rows(); to++) {
                longest = Math.max(longest, finite(setups.between(from, to)));
            }
        }
        return longest;
    }

    private static double finite(double time) {
        return Double.isFinite(time) ? time : 0;
    }

    boolean hasShiftEndBefore(double date) {
        return firstShiftEnd < date;
    }

    private double shiftEnd(int machine) {
        return instance.machine(machine).availableUntil().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The scale on which a schedule's date is measured: its longest load. The date itself would not do, since it may be a
     * timestamp.
     */
    static double span(Evaluation schedule) {
        double longest = schedule.machines().stream()
                .mapToDouble(plan -> plan.mean() + plan.stdDev())
                .max()
                .orElseThrow();
        return Math.min(schedule.instance().dueDate(), longest);
    }

    /** The latest date that counts as earlier than the schedule's. Without variance, all finishes may be whole units apart. */
    double justBefore(Evaluation schedule) {
        return finishTimes.justBefore(schedule.instance().dueDate(), span(schedule));
    }

    /** The earliest date that a proof may treat as the schedule's own. */
    static double earliestAlike(Evaluation schedule) {
        return schedule.instance().dueDate() - COARSE_PRECISION * span(schedule);
    }

    /** The first date, from this one on, at which a machine can finish. */
    double roundUp(double date) {
        return finishTimes.roundUp(date);
    }
}
