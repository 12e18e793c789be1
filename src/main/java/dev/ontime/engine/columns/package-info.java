/**
 * Column generation on the set partitioning master problem, and the proof that closes its gap. See docs/method.md.
 *
 * <p>A <i>path</i> is one machine's jobs in order. Each path is a column of the master problem, and its cost is its
 * risk. A <i>partition</i> gives each machine of a subproblem a path, so that each of the subproblem's jobs is run
 * exactly once. The <i>cutoff</i> is the risk at or above which a partition is of no interest, and is usually the risk
 * of the incumbent.
 */
@NullMarked
package dev.ontime.engine.columns;

import org.jspecify.annotations.NullMarked;
