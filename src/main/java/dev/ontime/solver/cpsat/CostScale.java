package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.Granularity;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Risk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Working times and the costs of jobs as whole numbers, for certain times. Working time is counted in <i>ticks</i>, and cost in
 * <i>units</i>. If the instance's numbers are multiples of a tick and a unit that are not too small, those are used, and the model is
 * exact. Otherwise times and costs are rounded down and due dates up, so that no schedule costs more in the model than in truth.
 */
final class CostScale {
    private static final int TICK_BITS = 32;

    /** The greatest costs of all jobs together have so many bits, which is safely below the 62 at which CP-SAT overflows. */
    private static final int COST_BITS = 58;

    /** No end comes after this tick, because the span has 32 bits and a model has fewer than 2¹⁶ jobs. */
    private static final double NEVER = 0x1p50;

    /** The ceiling lies this share above the incumbent's objective, so that no rounding can leave the incumbent out. */
    private static final double MARGIN = 1e-6;

    /** A job that ends after this tick costs so many units more. */
    record Step(long after, long cost) {}

    /** A job's cost on one type: the slope for each tick after {@code due}, and the steps. It never falls as the end grows. */
    record Curve(long due, long slope, List<Step> steps) {}

    private final Instance instance;
    private final boolean countsJobs;
    private final double ceiling;

    /** No cost changes after this much working time, in any schedule that is as good as the incumbent. */
    private final double span;

    private final List<List<Pause>> pauses;
    private final double tick;
    private final double unit;
    private final boolean hasExactTicks;
    private final boolean hasExactUnits;

    /** @param incumbent the objective of a known schedule, above 0 */
    CostScale(Problem problem, double incumbent) {
        instance = problem.instance();
        countsJobs = instance.goal() == Goal.TARDY_JOBS;
        ceiling = incumbent * (1 + MARGIN);
        span = problem.types().stream().mapToDouble(this::spanOn).max().orElseThrow();
        pauses = problem.types().stream()
                .map(type -> countsJobs ? List.<Pause>of() : Pause.within(type, span))
                .toList();
        double finestTick = Math.scalb(1.0, Math.getExponent(span) + 1 - TICK_BITS);
        double commonTick = commonTick(problem);
        hasExactTicks = commonTick >= finestTick;
        tick = Math.max(commonTick, finestTick);
        double[] weights = instance.jobs().stream().mapToDouble(Job::weight).toArray();
        double perWeight = new Granularity(new double[][] {weights}).unit();
        double commonUnit = countsJobs ? perWeight : hasExactTicks ? perWeight * tick : 0;
        // Each job has a term for its slope, and its steps add up to at most twice the ceiling.
        double finestUnit =
                Math.scalb(ceiling * 3 * problem.jobs() * problem.types().size(), -COST_BITS);
        hasExactUnits = commonUnit >= finestUnit;
        unit = Math.max(commonUnit, finestUnit);
    }

    private double spanOn(MachineType type) {
        double latest = Arrays.stream(ModelSize.jobsAllowedOn(type))
                .filter(job -> weight(job) > 0)
                .mapToDouble(job -> Math.max(0, limit(type, job)) + (countsJobs ? 0 : ceiling / weight(job)))
                .max()
                .orElse(0);
        return Math.max(1e-100, Math.min(latest, type.mostLoad()) * (1 + MARGIN));
    }

    private double commonTick(Problem problem) {
        List<double[]> times = Granularity.timesOf(instance, Fleet.kinds(instance));
        for (MachineType type : problem.types()) {
            times.add(Arrays.stream(problem.allJobs())
                    .mapToDouble(job -> Math.abs(limit(type, job)))
                    .toArray());
            for (int job : type.times().breaks().isEmpty() || countsJobs ? new int[0] : problem.allJobs()) {
                times.add(new double[] {Math.abs(date(type, job))});
            }
            pausesOn(type)
                    .forEach(pause -> times.add(
                            new double[] {pause.workedBefore(), Math.abs(pause.from()), Math.abs(pause.to())}));
        }
        return new Granularity(times.toArray(double[][]::new)).unit();
    }

    List<Pause> pausesOn(MachineType type) {
        return pauses.get(type.index());
    }

    private double weight(int job) {
        return instance.job(job).weight();
    }

    private double date(MachineType type, int job) {
        return Math.min(instance.dueDateOf(job), type.times().availableUntil());
    }

    private double limit(MachineType type, int job) {
        return type.times().window(instance.dueDateOf(job));
    }

    /** Rounds down. A longer time than the span is cut to just over it, so that sums cannot overflow. */
    long ticks(double time) {
        double ticks = Math.min(time, span + 3 * tick) / tick;
        return hasExactTicks ? Math.round(ticks) : (long) ticks;
    }

    /** No sequence on a type has more ticks, since each job adds a setup and a mean, and each of those is cut. */
    long latestEndOn(MachineType type) {
        return (long) Math.min(
                2.0 * type.jobs() * ticks(Double.POSITIVE_INFINITY), type.mostLoad() / tick + 2.0 * type.jobs());
    }

    /** The last tick that may still be within a working time. Half a tick is far more than the error in any sum of times. */
    long lastTickWithin(double workingTime) {
        return workingTime < 0 ? -1 : (long) Math.min(Risk.certainCapacity(workingTime) / tick + 0.5, NEVER);
    }

    /** Rounds down, and cuts a cost that no schedule of the model can bear. */
    private long units(double cost) {
        double units = Math.min(cost / unit, mostUnits() + 1.0);
        return hasExactUnits ? Math.round(units) : (long) units;
    }

    /** The ceiling. The model leaves out the schedules that cost more. */
    long mostUnits() {
        return (long) (ceiling / unit);
    }

    /** The objective that so many units stand for, less the error of the arithmetic here. */
    double value(double units) {
        return units * unit * (1 - 1e-12);
    }

    /**
     * A tardy job costs its weight. Tardiness is the work that is left at the due date, and a step for each later break that the job
     * runs into. A due date before the ready time adds a step that every end has passed.
     */
    Curve curve(MachineType type, int job) {
        double limit = limit(type, job);
        long due = lastTickWithin(limit);
        if (countsJobs) {
            return new Curve(due, 0, List.of(new Step(due, units(weight(job)))));
        }
        List<Step> steps = new ArrayList<>();
        long total = units(weight(job) * Math.max(0, -limit));
        steps.add(new Step(-1, total));
        for (Pause pause : pausesOn(type)) {
            if (pause.to() > date(type, job) && total <= mostUnits()) {
                long cost = units(weight(job) * (pause.to() - Math.max(pause.from(), date(type, job))));
                steps.add(new Step(lastTickWithin(pause.workedBefore()), cost));
                total += cost;
            }
        }
        return new Curve(Math.max(0, hasExactTicks ? due : due + 1), units(weight(job) * tick), steps);
    }
}
