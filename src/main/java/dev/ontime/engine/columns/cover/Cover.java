package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.core.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Solves the set partitioning problem over a list of paths, by branch and bound on its linear relaxation.
 *
 * <p>It branches on the path with the greatest value in the linear program. One child uses that path once more, and the
 * other never uses it again, so every cover belongs to one of the two. Nodes are bounded by {@link CoverRelaxation},
 * and small ones are finished by {@link Backtracking}.
 */
public final class Cover {
    /** A node with fewer allowed paths than this is first tried by backtracking, with a limit on the steps. */
    private static final int FEW_PATHS = 400;

    private static final long BACKTRACKING_STEPS = 50000;

    /** With fewer paths than this, threads cost more than they save. */
    private static final int LEAST_PATHS_FOR_THREADS = 2000;

    private final ColumnPool pool;
    private final int machines;
    private final CoverIncumbent incumbent;
    private final WorkBudget budget;
    private final OpenNodes open;

    private Cover(
            Columns columns, int[] demands, Duals duals, CoverIncumbent incumbent, WorkBudget budget, int workers) {
        this.incumbent = incumbent;
        this.budget = budget;
        pool = new ColumnPool(columns, demands, duals.types());
        machines = pool.machinesIn(demands);
        CoverNode root = new CoverNode(pool, machines);
        System.arraycopy(demands, 0, root.demands, 0, demands.length);
        root.jobsLeft = Arrays.stream(demands).sum() - machines;
        root.allowed = new int[columns.count()];
        root.reducedCosts = new double[columns.count()];
        for (int column = 0; column < columns.count(); column++) {
            root.allow(column, columns.reducedCost(column, duals));
        }
        root.lp.startFrom(duals);
        root.bound = duals.objective(demands);
        open = new OpenNodes(workers, root);
    }

    /**
     * Searches for covers below the incumbent's target, and offers each one to the incumbent.
     *
     * @param columns the paths, beginning with the empty path of each type
     * @param demands the number of jobs in each row, followed by the number of machines of each type
     * @param duals the duals from which the linear program starts
     * @return whether the search finished, which proves that no cover is below the incumbent's final target
     */
    public static boolean search(
            Columns columns, int[] demands, Duals duals, CoverIncumbent incumbent, WorkBudget budget, int threads) {
        int workers = columns.count() < LEAST_PATHS_FOR_THREADS ? 1 : threads;
        Workers.run(budget.run(), workers, new Cover(columns, demands, duals, incumbent, budget, workers)::runWorker);
        return !budget.isUsedUp();
    }

    /**
     * Estimates the memory that each listed path needs: the path itself, its bit set, and its entries in the lists of
     * open nodes. A child node keeps the paths that are disjoint from the chosen one, so short paths appear in more
     * lists than long ones.
     */
    public static long bytesPerPath(int jobs, int machines, int threads) {
        double length = (double) jobs / machines;
        double copies = Math.min(machines, 1 + jobs / (length * length));
        return (long) (40 + 2 * length + jobs / 8.0 + 4 * copies * threads);
    }

    private void runWorker(int worker) {
        try {
            CoverRelaxation relaxation = new CoverRelaxation(pool, budget);
            Backtracking backtracking = new Backtracking(pool, machines, incumbent);
            Deque<CoverNode> spare = new ArrayDeque<>();
            CoverNode node = open.next(worker);
            while (node != null && budget.spend(1 + backtracking.takeWork())) {
                int column = pathToBranchOn(node, relaxation, backtracking);
                if (column < 0) {
                    spare.push(node);
                    node = open.next(worker);
                } else {
                    CoverNode child = spare.isEmpty() ? new CoverNode(pool, machines) : spare.pop();
                    child.choose(node, column);
                    node.forbid(column);
                    open.add(worker, node);
                    node = child;
                }
            }
        } finally {
            open.close();
        }
    }

    /** Bounds a node and returns the path to branch on, or -1 if the node is solved or pruned. */
    private int pathToBranchOn(CoverNode node, CoverRelaxation relaxation, Backtracking backtracking) {
        if (node.jobsLeft == 0) {
            incumbent.offer(pool.paths(node.chosen, node.chosenCount), node.chosenRisk);
            return -1;
        }
        if (node.machinesLeft() == 0 || !relaxation.tighten(node, incumbent.target())) {
            return -1;
        }
        return node.count < FEW_PATHS && backtracking.finish(node, BACKTRACKING_STEPS)
                ? -1
                : node.pathOfGreatestValue();
    }
}
