package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;

/**
 * The paper's greedy heuristic, which gives its first lower bound on the service level. Each machine starts with one
 * job. Every further job, in the instance's order, goes to the machine with the least ρ, which is the machine's load
 * minus the average load, divided by the machine's standard deviation.
 */
final class GreedyHeuristic {
    private GreedyHeuristic() {}

    /** Offers the heuristic's schedule. Its service level is reported even if the user supplied a better start. */
    static void offer(MachineType type, Run run) {
        Schedule schedule = schedule(type);
        Evaluation value = Evaluation.of(type.instance(), schedule);
        run.statistic("heuristicServiceLevel", value.serviceLevel());
        if (Double.isFinite(value.logServiceLevel())) {
            run.statistic("heuristicLogServiceLevel", value.logServiceLevel());
        }
        run.offer(schedule);
    }

    private static Schedule schedule(MachineType type) {
        int machines = type.count();
        PartialSchedule schedule = new PartialSchedule(type, false);
        double[] loads = new double[machines];
        double[] stdDevs = new double[machines];
        double totalLoad = 0;
        for (int job = 0; job < type.jobs(); job++) {
            int machine = job < machines ? job : leastRho(loads, stdDevs, totalLoad / machines);
            totalLoad += type.arc(schedule.lastJob(machine), job);
            schedule.add(job, machine);
            loads[machine] = schedule.load(machine);
            stdDevs[machine] = Math.sqrt(schedule.variance(machine));
        }
        return schedule.toSchedule();
    }

    /**
     * The machine with the least ρ. Without variance, ρ is ±∞, or 0 if the load equals the average. Ties go to the
     * machine with less load, and then to the lower index.
     */
    private static int leastRho(double[] loads, double[] stdDevs, double averageLoad) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int machine = 0; machine < loads.length; machine++) {
            double excess = loads[machine] - averageLoad;
            double rho = excess == 0 ? 0 : excess / stdDevs[machine];
            if (rho < least || (rho == least && loads[machine] < loads[best])) {
                best = machine;
                least = rho;
            }
        }
        return best;
    }
}
