/**
 * A lower bound for few families on long machines, by branch and price. See docs/method.md.
 *
 * <p>A <i>band</i> is a range of a machine's standard deviation, and a <i>plane</i> is a linear lower bound on the risk
 * of the machines in a band, with a slope λ in the load. A <i>cell</i> holds the machines of one type and one band that
 * visit exactly one set of families. The pricing problem of a cell is a knapsack. The <i>value</i> of a machine is its
 * reduced cost before the dual of its machine type is subtracted: its risk, less the duals of its jobs and of the
 * branching rows that count it.
 */
@NullMarked
package dev.ontime.engine.families.bound;

import org.jspecify.annotations.NullMarked;
