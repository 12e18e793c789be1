package dev.ontime.solver.partition.lp;

import java.util.Arrays;

/**
 * A growing list of paths, packed into flat arrays. A path is the rows of its jobs in order, and has a risk. Identical
 * jobs share a row, so a row may come more than once. The empty path is an idle machine.
 */
public final class Columns {
    /** A row takes one byte. */
    public static final int MOST_ROWS = 256;

    private byte[] rows = new byte[256];
    private int[] starts = new int[33];
    private double[] risks = new double[32];
    private int count;

    public int count() {
        return count;
    }

    /** Adds the first {@code length} of these rows as a path, and returns its number. */
    public int add(int[] path, int length, double risk) {
        int start = append(length, risk);
        for (int at = 0; at < length; at++) {
            rows[start + at] = (byte) path[at];
        }
        return count - 1;
    }

    /** Adds a copy of a path from another list. */
    public void add(Columns other, int column) {
        int start = append(other.length(column), other.risks[column]);
        System.arraycopy(other.rows, other.starts[column], rows, start, other.length(column));
    }

    public void addAll(Columns other) {
        for (int column = 0; column < other.count; column++) {
            add(other, column);
        }
    }

    private int append(int length, double risk) {
        if (count == risks.length) {
            risks = Arrays.copyOf(risks, count + count / 2);
            starts = Arrays.copyOf(starts, risks.length + 1);
        }
        int start = starts[count];
        if (start + length > rows.length) {
            rows = Arrays.copyOf(rows, start + start / 2 + length);
        }
        risks[count] = risk;
        starts[++count] = start + length;
        return start;
    }

    /** Overwrites a path with another of the same length. */
    public void replace(int column, int[] path, double risk) {
        for (int at = 0; at < length(column); at++) {
            rows[starts[column] + at] = (byte) path[at];
        }
        risks[column] = risk;
    }

    public void clear() {
        count = 0;
    }

    public int length(int column) {
        return starts[column + 1] - starts[column];
    }

    public int row(int column, int position) {
        return rows[starts[column] + position] & 0xFF;
    }

    public int[] path(int column) {
        int[] path = new int[length(column)];
        Arrays.setAll(path, position -> row(column, position));
        return path;
    }

    public double risk(int column) {
        return risks[column];
    }

    /** The sum of a value for each row along a path. */
    public double sum(int column, double[] byRow) {
        double sum = 0;
        for (int at = starts[column], end = starts[column + 1]; at < end; at++) {
            sum += byRow[rows[at] & 0xFF];
        }
        return sum;
    }

    /** Never above 0. */
    public double leastReducedRisk(double[] prices) {
        double least = 0;
        for (int column = 0; column < count; column++) {
            least = Math.min(least, reducedRisk(column, prices));
        }
        return least;
    }

    /** A path's risk less the prices of its jobs and of a machine, which is the last price. */
    public double reducedRisk(int column, double[] prices) {
        return risks[column] - sum(column, prices) - prices[prices.length - 1];
    }
}
