package dev.ontime.analysis;

import dev.ontime.engine.core.FinishTimes;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import dev.ontime.model.internal.WorkingTime;
import dev.ontime.solver.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Gives an instance other due dates, and works out the dates that a quote needs. The instance's own date and goal play no part. */
final class QuoteDates {
    /** Where the chance hardly changes with the date, a proof treats dates within this share of a load as equal. */
    private static final double COARSE_PRECISION = 1e-5;

    /** With this many standard deviations of slack, the risk of a normal time rounds to 0. */
    private static final double SURE = 40;

    /** A skewed tail is far longer. By Cantelli's inequality, this many leave a risk below 10⁻¹⁸ under any law. */
    private static final double SURE_IF_SKEWED = 1e9;

    private final Instance instance;

    /** The times of one machine of each type, where a type is a set of interchangeable machines. */
    private final List<MachineTimes> machineTypes;

    private final double firstReadyTime;
    private final double firstShiftEnd;
    private final FinishTimes finishTimes;
    private final ShopClock clock;

    QuoteDates(Instance instance) {
        this.instance = instance;
        machineTypes = Fleet.kinds(instance);
        firstReadyTime = Fleet.firstReadyTime(instance);
        firstShiftEnd = IntStream.range(0, instance.machines())
                .mapToDouble(this::shiftEnd)
                .min()
                .orElseThrow();
        finishTimes = new FinishTimes(instance);
        clock = new ShopClock(instance);
    }

    ShopClock clock() {
        return clock;
    }

    Instance instance() {
        return instance;
    }

    List<MachineTimes> machineTypes() {
        return machineTypes;
    }

    /** The instance with this due date, and with risk as its goal. */
    Instance at(double date) {
        return instance.toBuilder().goal(Goal.RISK).dueDate(date).build();
    }

    /** The instance with the makespan as its goal. Its due date is one that no schedule can miss except by overrunning a shift. */
    Instance withMakespanGoal() {
        return instance.toBuilder()
                .goal(Goal.MAKESPAN)
                .dueDate(horizonWithinLimit())
                .build();
    }

    /** A date for the log. */
    static String text(double date) {
        return BigDecimal.valueOf(date)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    double firstReadyTime() {
        return firstReadyTime;
    }

    /** The sum of the jobs' means, each on its fastest machine. */
    double leastProcessing() {
        return IntStream.range(0, instance.jobCount())
                .mapToDouble(job -> machineTypes.stream()
                        .mapToDouble(times -> times.mean(job))
                        .min()
                        .orElseThrow())
                .sum();
    }

    /** About the date at which the machines would finish if they shared the processing time equally. */
    double balanced() {
        return Math.min(clock.dateAt(leastProcessing() / instance.machines()), Limits.MAX_TIME);
    }

    /** The horizon is a date after which no schedule's chance rises, because each machine is either sure to be done or past its shift. */
    double horizon() {
        IdentityHashMap<Setups, Double> longestSetups = new IdentityHashMap<>();
        IdentityHashMap<MachineTimes, Double> sureDates = new IdentityHashMap<>();
        for (MachineTimes times : machineTypes) {
            double setup = longestSetups.computeIfAbsent(times.setups(), QuoteDates::longestSetup);
            double load = 0;
            double processing = 0;
            double variance = 0;
            for (int job = 0; job < instance.jobCount(); job++) {
                load += finite(times.mean(job) + setup)
                        + finite(times.initialSetup(job))
                        + finite(times.finalSetup(job));
                processing += finite(times.mean(job));
                variance += times.variance(job);
            }
            double spare = (instance.law() == TimeLaw.NORMAL ? SURE : SURE_IF_SKEWED)
                    * Math.sqrt(instance.pace().varianceOf(processing, variance));
            // A load that passes the start of a break only by the allowance for rounding would count as done there.
            double most = (load + spare) * (1 + 2 * WorkingTime.ROUNDING_ALLOWANCE);
            sureDates.put(times, Math.ceil(Math.nextUp(times.endOf(most))));
        }
        return IntStream.range(0, instance.machines())
                .mapToDouble(machine ->
                        Math.min(shiftEnd(machine), Objects.requireNonNull(sureDates.get(instance.timesOn(machine)))))
                .max()
                .orElseThrow();
    }

    double horizonWithinLimit() {
        return Math.min(horizon(), Limits.MAX_TIME);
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

    /** Whether every machine's window grows in step with the date over this last stretch of time before a date. */
    boolean windowsGrowUpTo(double date, double stretch) {
        return firstShiftEnd >= date
                && machineTypes.stream()
                        .flatMap(times -> times.breaks().stream())
                        .noneMatch(pause -> pause.from() < date && pause.to() >= date - stretch);
    }

    private double shiftEnd(int machine) {
        return instance.machine(machine).availableUntil().orElse(Double.POSITIVE_INFINITY);
    }

    /** The span of a schedule that is scored at its promise. */
    static double span(Evaluation schedule) {
        return span(schedule.instance().dueDate(), schedule);
    }

    /**
     * A schedule's span is its longest load, which is the scale for the precision of its promise. The promise itself would not
     * do, since it may be a timestamp.
     */
    static double span(double promise, Evaluation schedule) {
        double longest = schedule.machines().stream()
                .mapToDouble(plan -> plan.mean() + plan.stdDev())
                .max()
                .orElseThrow();
        return Math.min(promise, longest);
    }

    /** The latest date that counts as earlier than a schedule's promise. With whole-number times it is nearly a unit earlier. */
    double justBefore(double promise, Evaluation schedule) {
        return finishTimes.justBefore(promise, span(promise, schedule));
    }

    /** The earliest date that a proof may treat as equal to the one at which a schedule is scored. */
    static double earliestEquivalentDate(Evaluation schedule) {
        return schedule.instance().dueDate() - COARSE_PRECISION * span(schedule);
    }

    /** How far a solver's bound on the makespan may be too high without its run objecting; see {@link Tolerance}. */
    double allowanceOfMakespan(double makespan) {
        return Tolerance.RELATIVE * Math.max(0, makespan - firstReadyTime) + 1e-9 + 8 * Math.ulp(makespan);
    }

    /** The first date, from this one on, at which a machine can finish. */
    double roundUp(double date) {
        return finishTimes.roundUp(date);
    }
}
