package dev.ontime.engine.subsets;

import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.core.Sequence;
import dev.ontime.solver.Run;

/**
 * Finds and proves the least risk of a few jobs. {@link ShortestPaths} finds the best order of every set that could be part of a schedule
 * better than the incumbent. On identical machines with normal times, {@link Partitions} then finds the best partition into such sets, and
 * prunes by pooling the machines. Otherwise {@link MachineByMachine} finds it, from a table for each machine type.
 */
public final class LeastRisk {
    /** Beyond this, the worst case takes more than seconds. */
    public static final int MOST_JOBS = 20;

    private LeastRisk() {}

    /** The most memory that the method needs: the loads while their array grows, and five tables by set. */
    private static long bytesNeeded(int jobs) {
        return (6L * jobs + 32) << jobs;
    }

    /** Whether the problem is within this method's reach and the run's memory. */
    public static boolean fits(Problem problem, Run run) {
        return !canPool(problem)
                ? TypeTables.fit(problem, run)
                : problem.jobs() <= MOST_JOBS && bytesNeeded(problem.jobs()) <= MemoryBudget.bytes(run);
    }

    public static void solve(Problem problem, Run run) {
        if (canPool(problem)) {
            solveIdentical(problem, run);
            return;
        }
        double cutoff = run.bestRisk();
        TypeTables tables = new TypeTables(problem);
        if (tables.build(cutoff, run)) {
            tables.bestPartition((type, paths) -> paths.risks(), true, cutoff, run)
                    .ifPresent(partition -> {
                        if (!partition.sequences().isEmpty()) {
                            run.offer(problem.scheduleOf(partition.sequences()));
                        }
                        Proofs.claim(run, partition.cost());
                    });
        }
    }

    private static boolean canPool(Problem problem) {
        return problem.types().size() == 1 && problem.isNormal();
    }

    private static void solveIdentical(Problem problem, Run run) {
        MachineType type = problem.onlyType();
        double cutoff = run.bestRisk();
        ShortestPaths paths = new ShortestPaths(type);
        if (!paths.build(cutoff, run)) {
            return;
        }
        Partitions partitions = new Partitions(paths.risks(), type.count(), new PooledBound(problem), cutoff, run);
        double least = partitions.solve();
        if (least < cutoff) {
            run.offer(problem.scheduleOf(partitions.bestPartition().stream()
                    .map(set -> new Sequence(type, paths.order(set)))
                    .toList()));
        }
        if (partitions.isComplete()) {
            Proofs.claim(run, Math.min(least, cutoff));
        }
    }
}
