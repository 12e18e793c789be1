package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.pricing.Network;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tsp.OneMachine;
import java.util.Arrays;

/**
 * Completes one of the {@link NearCovers} by giving all remaining jobs to the one remaining machine, in their best
 * order.
 */
final class LastMachine {
    private final Subproblem subproblem;
    private final ColumnPool pool;
    private final CoverIncumbent incumbent;
    private final WorkBudget budget;
    private final int[] rowsByJob;
    private final int[] remainingJobs;

    LastMachine(Subproblem subproblem, ColumnPool pool, CoverIncumbent incumbent, WorkBudget budget) {
        this.subproblem = subproblem;
        this.pool = pool;
        this.incumbent = incumbent;
        this.budget = budget;
        rowsByJob = subproblem.rowsByJob();
        remainingJobs = new int[subproblem.size()];
    }

    /** Offers the completed cover to the incumbent if it is below the target. Returns false if the work ran out. */
    boolean complete(int[] chosen, int[] demands) {
        int count = 0;
        for (int row = 0; row < pool.rows; row++) {
            for (int copy = 0; copy < demands[row]; copy++) {
                remainingJobs[count++] = subproblem.job(row, copy);
            }
        }
        Network network = remainingNetwork(demands);
        double chosenRisk = pool.risk(chosen, chosen.length);
        OneMachine machine = new OneMachine(network.type(), Arrays.copyOf(remainingJobs, count));
        // The quick bound holds for every order of these jobs. If it reaches the target, none needs to be tried.
        if (chosenRisk + machine.leastRisk() >= incumbent.target()) {
            return budget.spend(4 + count * count / 16);
        }
        return machine.search(
                () -> incumbent.target() - chosenRisk,
                order -> offer(chosen, chosenRisk, network, order),
                bound -> {},
                budget);
    }

    private Network remainingNetwork(int[] demands) {
        int type = 0;
        while (demands[pool.rows + type] == 0) {
            type++;
        }
        return subproblem.networks().get(type);
    }

    private void offer(int[] chosen, double chosenRisk, Network network, int[] order) {
        double risk = network.type().leastRisk(order);
        Columns paths = pool.paths(chosen, chosen.length);
        paths.add(
                network.index(), Arrays.stream(order).map(job -> rowsByJob[job]).toArray(), order.length, risk);
        incumbent.offer(paths, chosenRisk + risk);
    }
}
