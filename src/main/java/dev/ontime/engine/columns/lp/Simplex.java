package dev.ontime.engine.columns.lp;

import dev.ontime.engine.core.WorkBudget;

/**
 * A solver for the linear program of a restricted master problem: choose amounts x ≥ 0 of the columns, of least total cost, that
 * meet each row's demand. The last rows count the machines of each type, and every column has a 1 in one of them.
 *
 * <p>The dual of each other row is confined to an interval, the <i>box</i>. In primal terms, the row may be missed or exceeded at
 * a cost given by the ends of its interval, so the program always has a solution.
 *
 * <p>No proof rests on a simplex. Callers check its duals against the columns, so an error here can only weaken a bound.
 */
public interface Simplex {
    /** Confines a row's dual to an interval. An end at exactly 0 makes the row an inequality, and is no part of the box. */
    void confine(int row, double lowest, double highest);

    /**
     * Solves the program, or stops early if the work runs out.
     *
     * @param columns those of the last call, and perhaps more. They start with an idle machine of each type, at a cost of 0
     * @param start duals within the box, at which no column has a negative reduced cost. The solver may start from them
     * @param target the solver may stop once it has shown that the optimum is at least this
     */
    void solve(Columns columns, int[] demands, Duals start, double target, WorkBudget effort);

    /** Takes note that some columns outside the basis have been dropped. The array maps old numbers to new ones. */
    void renumber(int[] numbers);

    /** The current duals. The result is not a copy. */
    Duals duals();

    /** Whether the box holds some dual back, in which case the solution does not meet all demands. */
    boolean boxBinds();

    /** The column at a position of the basis, or a negative number if a slack variable is there. Each row has one position. */
    int column(int position);

    /** The amount x of the column at a position of the basis. */
    double primalValue(int position);
}
