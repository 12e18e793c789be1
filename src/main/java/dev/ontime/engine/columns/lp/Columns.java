package dev.ontime.engine.columns.lp;

import java.util.Arrays;

/**
 * Columns of a master problem, packed into flat arrays. A column is what one machine runs: it has a machine type, a
 * list of rows and a cost. A column without rows is an idle machine.
 *
 * <p>Usually a column is a <i>path</i>, which lists the rows of its jobs in order, each with a coefficient of 1.
 * Identical jobs share a row, so a row may occur more than once.
 */
public final class Columns {
    /** The number of a row is stored in one byte. The rows of the machine types do not count. */
    public static final int MOST_ROWS = 256;

    private byte[] rows = new byte[256];
    private int[] starts = new int[33];
    private double[] costs = new double[32];
    private char[] types = new char[32];

    /**
     * The coefficient of each entry of {@link #rows}. It stays empty, which saves time, while all coefficients are 1.
     */
    private double[] coefficients = {};

    private int count;

    /** A list that starts with an idle machine of each type, so that a type's number is also that of its empty path. */
    public static Columns ofIdleMachines(int types) {
        Columns columns = new Columns();
        for (int type = 0; type < types; type++) {
            columns.add(type, new int[0], 0, 0);
        }
        return columns;
    }

    public int count() {
        return count;
    }

    /** Adds the first {@code length} of these rows as a path, and returns its number. */
    public int add(int type, int[] path, int length, double cost) {
        int start = append(type, length, cost);
        for (int at = 0; at < length; at++) {
            rows[start + at] = (byte) path[at];
        }
        return count - 1;
    }

    /**
     * Adds a column with a coefficient for each of its rows. All columns of the list that have rows must be of this
     * kind.
     */
    public void add(int type, int[] rowsUsed, double[] rowCoefficients, int length, double cost) {
        copyCoefficients(rowCoefficients, 0, add(type, rowsUsed, length, cost));
    }

    /** Adds a copy of a column from another list. */
    public void add(Columns other, int column) {
        int start = append(other.types[column], other.length(column), other.costs[column]);
        System.arraycopy(other.rows, other.starts[column], rows, start, other.length(column));
        if (other.coefficients.length > 0) {
            copyCoefficients(other.coefficients, other.starts[column], count - 1);
        }
    }

    private void copyCoefficients(double[] source, int from, int column) {
        if (coefficients.length < rows.length) {
            coefficients = Arrays.copyOf(coefficients, rows.length);
        }
        System.arraycopy(source, from, coefficients, starts[column], length(column));
    }

    public void addAll(Columns other) {
        for (int column = 0; column < other.count; column++) {
            add(other, column);
        }
    }

    private int append(int type, int length, double cost) {
        if (count == costs.length) {
            costs = Arrays.copyOf(costs, count + count / 2);
            types = Arrays.copyOf(types, costs.length);
            starts = Arrays.copyOf(starts, costs.length + 1);
        }
        int start = starts[count];
        if (start + length > rows.length) {
            rows = Arrays.copyOf(rows, start + start / 2 + length);
        }
        costs[count] = cost;
        types[count] = (char) type;
        starts[++count] = start + length;
        return start;
    }

    /** Overwrites a path with another of the same length. */
    public void replace(int column, int[] path, double cost) {
        for (int at = 0; at < length(column); at++) {
            rows[starts[column] + at] = (byte) path[at];
        }
        costs[column] = cost;
    }

    public long bytes() {
        return rows.length + 8L * coefficients.length + 14L * costs.length;
    }

    public void clear() {
        count = 0;
    }

    public int type(int column) {
        return types[column];
    }

    public int length(int column) {
        return starts[column + 1] - starts[column];
    }

    public int row(int column, int position) {
        return rows[starts[column] + position] & 0xFF;
    }

    public double coefficient(int column, int position) {
        return coefficients.length == 0 ? 1 : coefficients[starts[column] + position];
    }

    public int[] path(int column) {
        int[] path = new int[length(column)];
        Arrays.setAll(path, position -> row(column, position));
        return path;
    }

    public double cost(int column) {
        return costs[column];
    }

    /** The product of a column with a vector, without the row of its machine type. */
    double sum(int column, double[] byRow) {
        double sum = 0;
        int end = starts[column + 1];
        if (coefficients.length == 0) {
            for (int at = starts[column]; at < end; at++) {
                sum += byRow[rows[at] & 0xFF];
            }
        } else {
            for (int at = starts[column]; at < end; at++) {
                sum += coefficients[at] * byRow[rows[at] & 0xFF];
            }
        }
        return sum;
    }

    /** By type: the least reduced cost of its columns in this list, or 0 if none is negative. */
    public double[] leastReducedCosts(Duals duals) {
        double[] least = new double[duals.types()];
        for (int column = 0; column < count; column++) {
            least[types[column]] = Math.min(least[types[column]], reducedCost(column, duals));
        }
        return least;
    }

    /** A column's cost, less the duals of its rows and of its machine type. */
    public double reducedCost(int column, Duals duals) {
        return costs[column] - sum(column, duals.values) - duals.machine(types[column]);
    }

    /** Takes a path's jobs and its machine off the demands, and returns whether they were all there. */
    public boolean subtractFrom(int[] demands, int column, int jobRows) {
        boolean fits = --demands[jobRows + types[column]] >= 0;
        for (int position = 0; position < length(column); position++) {
            fits &= --demands[row(column, position)] >= 0;
        }
        return fits;
    }
}
