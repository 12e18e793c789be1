package dev.ontime.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What a run minimises. A solver is given an instance only if it supports the instance's goal. Later releases may add
 * goals, which is why this is not an enum.
 *
 * <pre>{@code
 * Instance shortest = instance.toBuilder().goal(Goal.MAKESPAN).build();
 * double makespan = OnTime.solve(shortest).objective();
 * }</pre>
 */
public final class Goal {

    /** Minus the logarithm of the chance that every machine is on time. This is the default. */
    public static final Goal RISK = new Goal("risk", MachinePlan::risk, DoubleStream::sum);

    /**
     * The latest expected end of a machine. The ends of shifts are constraints: the objective is infinite if a machine is
     * expected to work past the end of its shift. The instance needs no due date.
     */
    public static final Goal MAKESPAN = new Goal(
            "makespan",
            machine -> machine.overrun() > 0 ? Double.POSITIVE_INFINITY : machine.expectedFinish(),
            costs -> costs.max().orElse(0));

    /**
     * The sum over jobs of the weight times the expected time past the due date, on the clock. With certain times this is the
     * total weighted tardiness. It is the default if any job has a due date of its own.
     */
    public static final Goal TARDINESS = new Goal("tardiness", MachinePlan::weightedTardiness, DoubleStream::sum);

    /**
     * The sum over jobs of the weight times the chance of ending after the due date. With certain times this is the weighted
     * number of tardy jobs.
     */
    public static final Goal TARDY_JOBS = new Goal("tardy-jobs", MachinePlan::weightedTardyJobs, DoubleStream::sum);

    private static final List<Goal> ALL = List.of(RISK, MAKESPAN, TARDINESS, TARDY_JOBS);

    private final String name;
    private final ToDoubleFunction<MachinePlan> machineCost;
    private final ToDoubleFunction<DoubleStream> combination;
    private final Comparator<Evaluation> ranking;

    /** A goal is a cost for each machine, and a rule that combines those costs into the objective. */
    private Goal(String name, ToDoubleFunction<MachinePlan> machineCost, ToDoubleFunction<DoubleStream> combination) {
        this.name = name;
        this.machineCost = machineCost;
        this.combination = combination;
        ranking = Comparator.comparingDouble(this::rankOf)
                .thenComparingDouble(schedule -> this == TARDY_JOBS ? TARDINESS.objectiveOf(schedule) : 0)
                .thenComparingDouble(Goal::overrunOfShifts)
                .thenComparingDouble(Evaluation::makespan)
                .thenComparingDouble(Goal::setupTime);
    }

    /** Every goal, with the default first. */
    public static List<Goal> all() {
        return ALL;
    }

    /**
     * The goal with this name, in any letter case.
     *
     * @throws InvalidInputException if there is none
     */
    public static Goal named(String name) {
        return ALL.stream()
                .filter(goal -> goal.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no goal '" + name + "'; use one of "
                        + ALL.stream().map(Goal::name).collect(Collectors.joining(", ")) + "."));
    }

    /** The name in files and after {@code --minimise}, such as {@code makespan}. */
    public String name() {
        return name;
    }

    /** Whether an instance with this goal must have a due date. */
    public boolean needsDueDate() {
        return this != MAKESPAN;
    }

    /** Whether the objective is a sum of costs of jobs, each of which depends on the job's due date and weight. */
    public boolean isByJob() {
        return this == TARDINESS || this == TARDY_JOBS;
    }

    /** A schedule's objective under this goal, whichever goal its instance has. It is never negative, and may be infinite. */
    public double objectiveOf(Evaluation schedule) {
        return combine(schedule.machines().stream().mapToDouble(machineCost));
    }

    double costOf(MachinePlan machine) {
        return machineCost.applyAsDouble(machine);
    }

    double combine(DoubleStream costs) {
        return combination.applyAsDouble(costs);
    }

    /**
     * Orders schedules from best to worst. Of two with the same objective, the better one overruns a shift by less, or
     * else has the shorter makespan, or else spends less time on setups. Under {@link #TARDY_JOBS}, less tardiness comes before
     * all of those.
     */
    public Comparator<Evaluation> ranking() {
        return ranking;
    }

    /**
     * A job that is sure to be late has a chance of 0.99999999 or so, whose last digits would decide the order of such jobs. So tardy
     * jobs are compared to seven digits only, which is well within what a proof tolerates.
     */
    private double rankOf(Evaluation schedule) {
        double objective = schedule.instance().goal() == this ? schedule.objective() : objectiveOf(schedule);
        return this == TARDY_JOBS ? (float) objective : objective;
    }

    private static double overrunOfShifts(Evaluation schedule) {
        return schedule.machines().stream()
                .mapToDouble(MachinePlan::overrun)
                .max()
                .orElse(0);
    }

    private static double setupTime(Evaluation schedule) {
        return schedule.machines().stream().mapToDouble(MachinePlan::setupTime).sum();
    }

    @Override
    public String toString() {
        return name;
    }
}
