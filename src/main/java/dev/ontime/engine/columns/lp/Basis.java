package dev.ontime.engine.columns.lp;

import java.util.Arrays;

/**
 * A simplex basis with an explicit, dense inverse. At a few hundred rows that beats a factorisation, because every
 * update is a loop that the compiler vectorises, and a copy for a branch is cheap. A <i>position</i> is the index of a
 * basic variable.
 */
final class Basis {
    private final int size;

    /** By row of the program, then by position in the basis. */
    private final double[][] inverse;

    /** The squared length of each position's row of the inverse, for the dual steepest-edge rule. */
    private final double[] norms;

    private final double[] values;
    private final double[] entering;

    Basis(int size) {
        this.size = size;
        inverse = new double[size][size];
        norms = new double[size];
        values = new double[size];
        entering = new double[size];
    }

    void resetToIdentity() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
        }
        Arrays.fill(norms, 1);
    }

    void copyFrom(Basis other) {
        for (int row = 0; row < size; row++) {
            System.arraycopy(other.inverse[row], 0, inverse[row], 0, size);
        }
        System.arraycopy(other.norms, 0, norms, 0, size);
    }

    /** Works out the value at each position for this right-hand side. */
    void solveFor(int[] demands) {
        Arrays.fill(values, 0);
        for (int row = 0; row < size; row++) {
            addScaled(values, inverse[row], demands[row]);
        }
    }

    double value(int position) {
        return values[position];
    }

    void setValue(int position, double value) {
        values[position] = value;
    }

    /** Works out the duals at which each basic variable has a reduced cost of 0, given their costs by position. */
    void solveForDuals(double[] costs, double[] duals) {
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int position = 0; position < size; position++) {
                sum += inverse[row][position] * costs[position];
            }
            duals[row] = sum;
        }
    }

    double norm(int position) {
        return norms[position];
    }

    /** Writes a position's row of the inverse, times a sign. */
    void rowOfInverse(int position, double sign, double[] into) {
        for (int row = 0; row < size; row++) {
            into[row] = sign * inverse[row][position];
        }
    }

    /** Adds to the column that will enter at the next {@link #pivot}. */
    void addToEntering(int row, double coefficient) {
        addScaled(entering, inverse[row], coefficient);
    }

    /** Makes a column of a list the entering one. The rows of the machine types start at {@code jobRows}. */
    void addToEntering(Columns columns, int column, int jobRows) {
        for (int position = 0; position < columns.length(column); position++) {
            addToEntering(columns.row(column, position), columns.coefficient(column, position));
        }
        addToEntering(jobRows + columns.type(column), 1);
    }

    /** How fast the value at a position falls as the entering variable rises. */
    double entering(int position) {
        return entering[position];
    }

    void clearEntering() {
        Arrays.fill(entering, 0);
    }

    /** Puts the entering column at this position. Only the dual simplex needs the norms. */
    void pivot(int position, boolean updatesNorms) {
        double scale = -1 / entering[position];
        entering[position] -= 1;
        addScaled(values, entering, values[position] * scale);
        Arrays.fill(norms, 0);
        for (double[] column : inverse) {
            addScaled(column, entering, column[position] * scale);
            if (updatesNorms) {
                addSquares(norms, column);
            }
        }
        clearEntering();
    }

    private static void addScaled(double[] sum, double[] term, double factor) {
        if (factor != 0) {
            for (int at = 0; at < sum.length; at++) {
                sum[at] += factor * term[at];
            }
        }
    }

    private static void addSquares(double[] sum, double[] term) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += term[at] * term[at];
        }
    }
}
