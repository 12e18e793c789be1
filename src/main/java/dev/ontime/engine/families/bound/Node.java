package dev.ontime.engine.families.bound;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import java.util.List;

/**
 * An open node of the {@link FamilyTree}. It stands for the schedules that meet all its branching rows.
 *
 * @param duals where column generation starts. Like the columns, they may be the parent's, and are never changed
 * @param distance how far the last branching row moves its count from the solution of the parent
 * @param bound a lower bound on the node's schedules that are below the cutoff
 * @param level starts at 1. At a higher level, the node gets more rounds, more knapsack nodes and a finer tolerance
 */
record Node(List<BranchingRow> branches, Duals duals, Columns columns, double distance, double bound, int level) {
    boolean isRoot() {
        return branches.isEmpty();
    }
}
