package dev.ontime.testing;

import dev.ontime.model.Break;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import java.util.Arrays;

/** The goals tardiness and tardy jobs, by trying every order of every set of jobs on every machine. For up to about 8 jobs. */
public final class OrdersOracle {
    /** The first jobs of a machine: the last of them, their sums and their weighted cost, which is infinite if a step is forbidden. */
    private record Path(int last, double load, double processing, double variance, double third, double cost) {}

    private static final Path EMPTY = new Path(ReferenceModel.NONE, 0, 0, 0, 0, 0);

    private final Instance instance;
    private final ReferenceModel machine;

    private OrdersOracle(Instance instance, int machine) {
        this.instance = instance;
        this.machine = new ReferenceModel(instance, machine);
    }

    /** The least objective of any schedule under the instance's goal; infinite if none is allowed. */
    public static double least(Instance instance) {
        return SubsetOracle.leastPartition(instance, machine -> costOfEachSet(instance, machine), Double::sum);
    }

    /** By set of jobs, as bits: the cost of its best order on a machine. */
    public static double[] costOfEachSet(Instance instance, int machine) {
        double[] costs = new double[1 << instance.jobCount()];
        Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
        new OrdersOracle(instance, machine).extendInEveryWay(EMPTY, 0, costs);
        return costs;
    }

    /** The objective of a schedule, given as job numbers by machine. */
    public static double objective(Instance instance, int[][] sequences) {
        double sum = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            OrdersOracle oracle = new OrdersOracle(instance, machine);
            Path path = EMPTY;
            for (int job : sequences[machine]) {
                path = oracle.extended(path, job);
            }
            sum += path == EMPTY ? 0 : oracle.finished(path);
        }
        return sum;
    }

    private void extendInEveryWay(Path path, int set, double[] costs) {
        for (int job = 0; job < instance.jobCount(); job++) {
            int larger = set | 1 << job;
            Path longer = larger == set ? null : extended(path, job);
            if (longer != null && Double.isFinite(longer.cost)) {
                costs[larger] = Math.min(costs[larger], finished(longer));
                extendInEveryWay(longer, larger, costs);
            }
        }
    }

    /** A final setup costs nothing, but may be forbidden. */
    private double finished(Path path) {
        return Double.isFinite(machine.setup(path.last, ReferenceModel.NONE)) ? path.cost : Double.POSITIVE_INFINITY;
    }

    private Path extended(Path path, int job) {
        double load = path.load + machine.setup(path.last, job) + machine.mean(job);
        double processing = path.processing + machine.mean(job);
        double variance = path.variance + machine.variance(job);
        double third = path.third + machine.third(job);
        double cost = Double.isInfinite(load)
                ? load
                : instance.job(job).weight() * cost(job, machine.workingTime(load, processing, variance, third));
        return new Path(job, load, processing, variance, third, path.cost + cost);
    }

    private double cost(int job, ReferenceTime time) {
        double given = instance.job(job)
                .dueDate()
                .orElseGet(() -> instance.commonDueDate().orElseThrow());
        double due = Math.min(given, machine.availableUntil());
        if (instance.goal() == Goal.TARDY_JOBS) {
            return time.chanceAbove(machine.workingTimeBy(due));
        }
        // On the clock, a job is late by the work that is left at the date, and by each later break that it runs into.
        double late = time.excessOver(machine.workingTimeBy(due));
        for (Break pause : machine.breaks()) {
            if (pause.to() > due) {
                late += (pause.to() - Math.max(pause.from(), due))
                        * time.chanceAbove(machine.workingTimeBy(pause.from()));
            }
        }
        return late;
    }
}
