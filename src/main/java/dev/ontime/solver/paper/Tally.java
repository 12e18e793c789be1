package dev.ontime.solver.paper;

import dev.ontime.solver.Run;

/** What became of the nodes. Each one created is expanded, complete, pruned by a dominance rule, or left open. */
final class Tally {
    long created;
    long expanded;
    long expandedDepthFirst;
    long complete;
    long prunedByDominance1;
    long prunedByDominance2;

    /** Of those that dominance 1 pruned as they were created, how many each bound was the first to reject. */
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
