package dev.ontime.solver.bnb;

import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Proofs;

/** The method for few jobs: the best order of every set that could beat the incumbent, then the best split. */
final class SubsetMethod {
    /** Beyond this, the worst case takes more than seconds. */
    static final int MOST_JOBS = 20;

    private SubsetMethod() {}

    /** The most memory that the method needs: the loads while their array grows, and five tables by set. */
    static long bytesNeeded(int jobs) {
        return (6L * jobs + 32) << jobs;
    }

    static void solve(Problem problem, Run run) {
        double cutoff = run.bestRisk();
        ShortestPaths paths = new ShortestPaths(problem);
        if (!paths.build(cutoff, run)) {
            return;
        }
        Partitions partitions =
                new Partitions(paths.risks(), problem.machines(), new PooledBound(problem), cutoff, run);
        double least = partitions.solve();
        if (least < cutoff) {
            int[][] sequences =
                    partitions.bestSplit().stream().map(paths::order).toArray(int[][]::new);
            run.offer(Schedule.of(problem.instance(), sequences));
        }
        if (partitions.isComplete()) {
            Proofs.claim(run, Math.min(least, cutoff));
        }
    }
}
