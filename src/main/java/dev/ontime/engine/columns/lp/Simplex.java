package dev.ontime.engine.columns.lp;

import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;

/**
 * A solver for the linear program of a restricted master problem: choose amounts x ≥ 0 of the columns, of least total
 * cost, that meet each row's demand. The last rows count the machines of each type, and every column has a 1 in one of
 * them.
 *
 * <p>The dual of each other row is confined to an interval, the <i>box</i>. In primal terms, the row may be missed or
 * exceeded at a cost given by the ends of its interval, so the program always has a solution.
 *
 * <p>No proof rests on a simplex. Callers check its duals against the columns, so an error here can only weaken a
 * bound.
 */
public abstract class Simplex {
    static final double LEAST_PIVOT = 1e-7;
    static final int MOST_PIVOTS_PER_ROW = 30;

    final int rows;
    final Basis basis;
    final Duals duals;

    /** By position in the basis: a column, or a negative number for any other variable. */
    final int[] basic;

    // By row: the ends of its box.
    final double[] lowest;
    final double[] highest;

    Simplex(int jobRows, int types) {
        rows = jobRows + types;
        basis = new Basis(rows);
        duals = new Duals(jobRows, types);
        basic = new int[rows];
        lowest = new double[rows];
        highest = new double[rows];
        Arrays.fill(basic, -1);
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
    }

    /**
     * Confines a row's dual to an interval. An end at exactly 0 makes the row an inequality, and is no part of the box.
     */
    public void confine(int row, double low, double high) {
        lowest[row] = low;
        highest[row] = high;
    }

    /**
     * Solves the program. It may stop early if the work runs out.
     *
     * @param columns those of the last call, and perhaps more. They start with an idle machine of each type, at a cost
     *     of 0
     * @param start duals within the box, at which no column has a negative reduced cost. The solver may start from them
     * @param target the solver may stop once it has shown that the optimum is at least this
     */
    public abstract void solve(Columns columns, int[] demands, Duals start, double target, WorkBudget budget);

    /** Whether the box holds some dual back, in which case the solution does not meet all demands. */
    public abstract boolean boxBinds();

    /** Takes note that some columns outside the basis have been dropped. The array maps old numbers to new ones. */
    public void renumber(int[] numbers) {
        Arrays.setAll(basic, position -> basic[position] < 0 ? basic[position] : numbers[basic[position]]);
    }

    /** The current duals. The result is not a copy. */
    public Duals duals() {
        return duals;
    }

    /**
     * The column at a position of the basis, or a negative number if there is none. There are as many positions as
     * rows.
     */
    public int column(int position) {
        return basic[position];
    }

    /** The amount x of the column at a position of the basis. */
    public double primalValue(int position) {
        return basis.value(position);
    }
}
