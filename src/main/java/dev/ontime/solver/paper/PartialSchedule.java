package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Schedule;
import java.util.stream.IntStream;

/**
 * The search's current node: a sequence of first jobs for each machine. A job can be added or taken back in constant
 * time.
 *
 * <p>A machine is <em>open</em> while it can take more jobs, and <em>closed</em> after that. Step s records the state
 * after the s-th job was added, and step 0 stands for an empty machine. Taking a job back returns to the previous step
 * and subtracts nothing, so rounding errors do not accumulate as the search moves between nodes.
 */
final class PartialSchedule {
    private final MachineType type;
    private final int machines;
    private final boolean closesMachines;
    private final JobSet assigned;
    private final int[] lastStepOf;
    private final Step[] steps;
    private int size;

    /** One added job with its machine, the state of that machine afterwards, and the totals over all machines. */
    private static final class Step {
        int job;
        int machine;
        int previousOnMachine;
        double load;
        double variance;
        double varianceRoundingError;
        int busyMachines;
        double closedRisk;
        double closedLoad;
        double closedVariance;
        double setupTime;
        double assignedVariance;
    }

    /** Creates the root node. {@code closesMachines} must be the value of {@link Branching#closesMachines}. */
    PartialSchedule(MachineType type, boolean closesMachines) {
        this.type = type;
        this.closesMachines = closesMachines;
        machines = type.count();
        assigned = new JobSet(type.jobs());
        lastStepOf = new int[machines];
        steps = IntStream.rangeClosed(0, type.jobs())
                .mapToObj(step -> new Step())
                .toArray(Step[]::new);
        steps[0].job = type.depot();
    }

    /** Puts an unassigned job at the end of an open machine. */
    void add(int job, int machine) {
        Step parent = steps[size];
        Step before = steps[lastStepOf[machine]];
        Step step = steps[++size];
        step.job = job;
        step.machine = machine;
        step.previousOnMachine = lastStepOf[machine];
        step.load = before.load + type.arc(before.job, job);
        addVariance(before, type.variance(job), step);
        step.busyMachines = parent.busyMachines + (step.previousOnMachine == 0 ? 1 : 0);
        step.closedRisk = parent.closedRisk;
        step.closedLoad = parent.closedLoad;
        step.closedVariance = parent.closedVariance;
        step.setupTime = parent.setupTime + type.setup(before.job, job);
        step.assignedVariance = parent.assignedVariance + type.variance(job);
        if (closesMachines && machine != parent.machine) {
            step.closedRisk += finalRisk(parent.machine);
            step.closedLoad += finalLoad(parent.machine);
            step.closedVariance += variance(parent.machine);
            step.setupTime += type.setup(parent.job, type.depot());
        }
        lastStepOf[machine] = size;
        assigned.flip(job);
    }

    /**
     * Adds a variance by compensated summation, because dominance 2 needs the same jobs to give exactly the same
     * variance in any order.
     */
    private static void addVariance(Step before, double variance, Step step) {
        double sum = before.variance + variance;
        double added = sum - before.variance;
        double roundingError = (before.variance - (sum - added)) + (variance - added) + before.varianceRoundingError;
        step.variance = sum + roundingError;
        step.varianceRoundingError = roundingError - (step.variance - sum);
    }

    /** Takes back the latest job. */
    void removeLast() {
        Step step = steps[size--];
        lastStepOf[step.machine] = step.previousOnMachine;
        assigned.flip(step.job);
    }

    /** Goes back to the root. */
    void clear() {
        while (size > 0) {
            removeLast();
        }
    }

    int jobAt(int step) {
        return steps[step].job;
    }

    int machineAt(int step) {
        return steps[step].machine;
    }

    /** The number of assigned jobs: the node's level in the tree. */
    int size() {
        return size;
    }

    JobSet assigned() {
        return assigned;
    }

    int unassignedJobs() {
        return type.jobs() - size;
    }

    /**
     * The total variance of the unassigned jobs. It is rounded up, because the difference of two sums can lose a small
     * variance altogether.
     */
    double unassignedVariance() {
        return type.totalVariance() * (1 + (size + 1) * Math.ulp(2.0)) - steps[size].assignedVariance;
    }

    int machines() {
        return machines;
    }

    /** The machine of the latest job; the first machine at the root. */
    int currentMachine() {
        return steps[size].machine;
    }

    /** The lowest open machine. All above it are open too. */
    int firstOpenMachine() {
        return closesMachines ? currentMachine() : 0;
    }

    /** No machine above this one has a job. */
    int lastBusyMachine() {
        return closesMachines ? currentMachine() : machines - 1;
    }

    /** The number of open machines without a job. */
    int emptyMachines() {
        return machines - (closesMachines && size > 0 ? currentMachine() + 1 : steps[size].busyMachines);
    }

    boolean isBusy(int machine) {
        return lastStepOf[machine] > 0;
    }

    /** The last job on a machine, or the depot if the machine is empty. */
    int lastJob(int machine) {
        return steps[lastStepOf[machine]].job;
    }

    /** The sum of a machine's means and setups so far, without its final setup. */
    double load(int machine) {
        return steps[lastStepOf[machine]].load;
    }

    double variance(int machine) {
        return steps[lastStepOf[machine]].variance;
    }

    /** Whether the latest job is the first on its machine. */
    boolean beginsMachine() {
        return steps[size].previousOnMachine == 0;
    }

    /** The variance of the current machine without its last job. */
    double varianceBeforeLatestJob() {
        return steps[steps[size].previousOnMachine].variance;
    }

    /** The total time, over all machines, of the setups that no completion can change. */
    double setupTime() {
        return steps[size].setupTime;
    }

    /** The risk of the closed machines, which no completion changes. */
    double closedRisk() {
        return steps[size].closedRisk;
    }

    double closedLoad() {
        return steps[size].closedLoad;
    }

    double closedVariance() {
        return steps[size].closedVariance;
    }

    /** The risk if no machine took another job. For a complete schedule, that is its risk. */
    double risk() {
        double risk = closedRisk();
        for (int machine = firstOpenMachine(); machine <= lastBusyMachine(); machine++) {
            risk += finalRisk(machine);
        }
        return risk;
    }

    private double finalRisk(int machine) {
        return type.normalRisk().leastRisk(finalLoad(machine), variance(machine));
    }

    private double finalLoad(int machine) {
        return load(machine) + type.arc(lastJob(machine), type.depot());
    }

    /** The schedule, once every job is assigned. */
    Schedule toSchedule() {
        int[] unfilled = new int[machines];
        for (int step = 1; step <= size; step++) {
            unfilled[steps[step].machine]++;
        }
        int[][] sequences = IntStream.of(unfilled).mapToObj(int[]::new).toArray(int[][]::new);
        for (int step = size; step > 0; step--) {
            int machine = steps[step].machine;
            sequences[machine][--unfilled[machine]] = steps[step].job;
        }
        return Schedule.of(type.instance(), sequences);
    }
}
