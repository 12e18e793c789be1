package dev.ontime.solver.paper;

import dev.ontime.solver.Run;

/**
 * The search's node counts. Every node that is created ends up as exactly one of: expanded, a complete schedule, pruned
 * by a dominance rule, or left open.
 */
final class NodeCounts {
    long created;
    long expanded;
    long expandedDepthFirst;
    long complete;
    long prunedByDominance1;
    long prunedByDominance2;

    /**
     * For each upper bound, how many new nodes dominance 1 pruned because that bound was the first to reach the cutoff.
     */
    final long[] prunedByBound = new long[3];

    void reportTo(Run run) {
        run.statistic("nodes", created);
        run.statistic("expanded", expanded);
        run.statistic("expandedDepthFirst", expandedDepthFirst);
        run.statistic("complete", complete);
        for (int bound = 0; bound < prunedByBound.length; bound++) {
            run.statistic("prunedByBound" + (bound + 1), prunedByBound[bound]);
        }
        run.statistic("prunedByDominance1", prunedByDominance1);
        run.statistic("prunedByDominance2", prunedByDominance2);
        run.statistic("leftOpen", created - expanded - complete - prunedByDominance1 - prunedByDominance2);
    }
}
