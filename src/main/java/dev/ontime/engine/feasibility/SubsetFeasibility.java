package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Decides whether any schedule is allowed, by dynamic programming over the subsets of a few jobs. It adds one machine
 * at a time, and marks every set of jobs that the machines so far can run between them. Unlike that of the searches,
 * its running time is predictable.
 */
final class SubsetFeasibility {
    private static final int MAX_JOBS = 22;
    private static final int NEVER = Integer.MAX_VALUE;

    private final int jobs;
    private final Effort effort;
    private final List<MachineType> machines;

    /**
     * For each set of jobs, as a bit mask, the least k such that the first k machines can run it; or {@link #NEVER}.
     */
    private final int[] machinesNeeded;

    /**
     * For each set, a bit mask of the jobs that can be last on the current machine when exactly that set has been run.
     */
    private final int[] lastJobs;

    SubsetFeasibility(Problem problem, Effort effort) {
        this.effort = effort;
        jobs = problem.jobs();
        machines = problem.types().stream()
                .flatMap(type -> Collections.nCopies(type.count(), type).stream())
                .toList();
        machinesNeeded = new int[1 << jobs];
        lastJobs = new int[1 << jobs];
        Arrays.fill(machinesNeeded, 1, machinesNeeded.length, NEVER);
    }

    static boolean fits(Problem problem, long bytes) {
        return problem.jobs() <= MAX_JOBS && ((2L * Integer.BYTES) << problem.jobs()) <= bytes;
    }

    Decision decide() {
        int set = machinesNeeded.length - 1;
        for (int machine = 0; machine < machines.size() && machinesNeeded[set] == NEVER; machine++) {
            extend(machine);
        }
        if (machinesNeeded[set] == NEVER) {
            return Decision.NO_ORDER;
        }
        List<Sequence> sequences = new ArrayList<>();
        while (set != 0) {
            int machine = machinesNeeded[set] - 1;
            int[] predecessors = extend(machine);
            int[] order = new int[jobs];
            int at = jobs;
            int job = jobs;
            do {
                job = Integer.numberOfTrailingZeros(lastJobs[set] & predecessors[job]);
                order[--at] = job;
                set ^= 1 << job;
            } while (!canStart(machine, set, predecessors[job]));
            sequences.add(new Sequence(machines.get(machine), Arrays.copyOfRange(order, at, jobs)));
        }
        return new Decision.Allowed(sequences);
    }

    /**
     * Updates the tables for one more machine. Returns, for each job and for the depot, a bit mask of the nodes that
     * may precede it on that machine.
     */
    private int[] extend(int machine) {
        int[] predecessors = new int[jobs + 1];
        for (int to = 0; to <= jobs; to++) {
            for (int from = 0; from <= jobs; from++) {
                predecessors[to] |= from != to && StepGraph.allows(machines.get(machine), from, to) ? 1 << from : 0;
            }
        }
        Arrays.fill(lastJobs, 0);
        for (int set = 0; set < machinesNeeded.length; set++) {
            if ((lastJobs[set] & predecessors[jobs]) != 0) {
                machinesNeeded[set] = Math.min(machinesNeeded[set], machine + 1);
            }
            int nodes = lastJobs[set] | (machinesNeeded[set] <= machine ? 1 << jobs : 0);
            for (int unplaced = nodes == 0 ? 0 : machinesNeeded.length - 1 - set;
                    unplaced != 0;
                    unplaced &= unplaced - 1) {
                int job = Integer.numberOfTrailingZeros(unplaced);
                lastJobs[set | 1 << job] |= (nodes & predecessors[job]) != 0 ? 1 << job : 0;
            }
            effort.spend(nodes == 0 ? 1 : 4);
        }
        return predecessors;
    }

    private boolean canStart(int machine, int doneBefore, int nodesBeforeJob) {
        return machinesNeeded[doneBefore] <= machine && (nodesBeforeJob >> jobs & 1) == 1;
    }
}
