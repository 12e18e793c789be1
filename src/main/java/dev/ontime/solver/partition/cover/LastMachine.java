package dev.ontime.solver.partition.cover;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.paths.Network;
import dev.ontime.solver.tour.OneMachine;
import java.util.Arrays;

/** Completes a cover by giving all jobs that are left to one machine, in their best order. */
final class LastMachine {
    private final Network network;
    private final Pool pool;
    private final Incumbent incumbent;
    private final Effort effort;
    private final int[] rowsByJob;
    private final int[] left;

    LastMachine(Network network, Pool pool, Incumbent incumbent, Effort effort) {
        this.network = network;
        this.pool = pool;
        this.incumbent = incumbent;
        this.effort = effort;
        rowsByJob = network.rowsByJob();
        left = new int[network.size()];
    }

    /** Returns false if the effort ran out. */
    boolean complete(int[] chosen, int[] demands) {
        int count = 0;
        for (int row = 0; row < pool.rows; row++) {
            for (int twin = 0; twin < demands[row]; twin++) {
                left[count++] = network.job(network.firstNodeOf(row) + twin);
            }
        }
        double chosenRisk = pool.risk(chosen, chosen.length);
        OneMachine machine = new OneMachine(network.problem(), Arrays.copyOf(left, count));
        if (chosenRisk + machine.leastRisk() >= incumbent.target()) {
            return effort.spend(4 + count * count / 16);
        }
        return machine.search(
                () -> incumbent.target() - chosenRisk, order -> offer(chosen, chosenRisk, order), bound -> {}, effort);
    }

    private void offer(int[] chosen, double chosenRisk, int[] order) {
        int[][] paths = Arrays.copyOf(pool.paths(chosen, chosen.length), chosen.length + 1);
        paths[chosen.length] = Arrays.stream(order).map(job -> rowsByJob[job]).toArray();
        incumbent.offer(paths, chosenRisk + network.problem().leastRisk(order));
    }
}
