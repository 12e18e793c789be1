package dev.ontime.model;

import java.util.List;
import java.util.stream.IntStream;

/** A schedule with its score. This is the one evaluator: every number that a user sees comes from here. */
public final class Evaluation {
    private final Instance instance;
    private final Schedule schedule;
    private final List<MachinePlan> machines;
    private final double risk;
    private final double objective;

    private Evaluation(Instance instance, Schedule schedule) {
        this.instance = instance;
        this.schedule = schedule;
        machines = IntStream.range(0, schedule.machines())
                .mapToObj(machine -> new MachinePlan(instance, machine, schedule.sequence(machine)))
                .toList();
        risk = machines.stream().mapToDouble(MachinePlan::risk).sum();
        objective = instance.goal().objectiveOf(this);
    }

    /**
     * Scores a schedule.
     *
     * @throws InvalidInputException if the schedule does not fit the instance
     */
    public static Evaluation of(Instance instance, Schedule schedule) {
        return new Evaluation(instance, Schedule.of(instance, schedule.sequences()));
    }

    /** The instance that the schedule was scored on. */
    public Instance instance() {
        return instance;
    }

    /** The schedule. */
    public Schedule schedule() {
        return schedule;
    }

    /** Every machine of the instance, idle ones included. */
    public List<MachinePlan> machines() {
        return machines;
    }

    /** The value that the instance's {@link Goal} minimises. */
    public double objective() {
        return objective;
    }

    /** −ln of the service level; infinite if some machine is certainly late. */
    public double risk() {
        return risk;
    }

    /** The risk that this schedule would have with another common due date. It never rises with the date. */
    public double riskAt(double dueDate) {
        return machines.stream().mapToDouble(machine -> machine.riskAt(dueDate)).sum();
    }

    /** ln of the service level, which stays exact where the service level itself rounds to 0 or 1. */
    public double logServiceLevel() {
        return 0 - risk;
    }

    /** The chance that every machine finishes by the due date. If jobs have their own dates, it is a lower bound on the chance that all keep them. */
    public double serviceLevel() {
        return StrictMath.exp(-risk);
    }

    /** The latest expected finishing time of a machine. */
    public double makespan() {
        return machines.stream().mapToDouble(MachinePlan::expectedFinish).max().orElse(0);
    }

    @Override
    public String toString() {
        return machines + " with service level " + serviceLevel();
    }
}
