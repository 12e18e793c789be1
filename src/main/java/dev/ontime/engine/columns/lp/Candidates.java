package dev.ontime.engine.columns.lp;

import java.util.Arrays;

/**
 * The columns that may enter the basis of a {@link DualSimplex}, with their reduced costs, and the ratio test that
 * picks one.
 */
public final class Candidates {
    private final Columns copies = new Columns();
    private int[] numbers = new int[64];
    private double[] reduced = new double[64];
    private double[] rates = new double[64];
    private int[] blocking = new int[64];
    private int chosen;
    private long entries;
    private long work;

    public void clear() {
        copies.clear();
        entries = 0;
    }

    public int count() {
        return copies.count();
    }

    /** Copies a column, so that the ratio test reads memory in order. */
    public void add(Columns columns, int column) {
        int at = copies.count();
        if (at == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * at);
            reduced = new double[2 * at];
            rates = new double[2 * at];
            blocking = new int[2 * at];
        }
        numbers[at] = column;
        copies.add(columns, column);
        entries += columns.length(column) + 3;
    }

    /** Computes the reduced costs. One below 0 is taken as 0. */
    void priceAt(Duals duals) {
        for (int at = 0; at < copies.count(); at++) {
            reduced[at] = Math.max(0, copies.reducedCost(at, duals));
        }
    }

    /**
     * How far the duals can move in a direction before a reduced cost falls to 0. Of the columns that get there within
     * the tolerance, the one that falls fastest is chosen, since it makes the safest pivot (Harris's rule).
     */
    double longestStep(double[] direction, int jobRows, double leastPivot, double tolerance) {
        double limit = Double.MAX_VALUE;
        int count = 0;
        for (int at = 0; at < copies.count(); at++) {
            double rate = copies.sum(at, direction) + direction[jobRows + copies.type(at)];
            rates[at] = rate;
            if (reduced[at] < limit * rate && rate > leastPivot) {
                limit = Math.min(limit, (Math.max(0, reduced[at]) + tolerance) / rate);
                blocking[count++] = at;
            }
        }
        work += entries + (long) direction.length * direction.length / 2;
        chosen = -1;
        for (int index = 0; index < count; index++) {
            int at = blocking[index];
            if (reduced[at] / rates[at] <= limit && (chosen < 0 || rates[at] > rates[chosen])) {
                chosen = at;
            }
        }
        return chosen < 0 ? Double.POSITIVE_INFINITY : Math.max(0, reduced[chosen]) / rates[chosen];
    }

    void move(double step) {
        for (int at = 0; at < copies.count(); at++) {
            reduced[at] -= step * rates[at];
        }
    }

    /** Makes the chosen column the entering one, and returns its number. */
    int enter(Basis basis, int jobRows) {
        basis.addToEntering(copies, chosen, jobRows);
        return numbers[chosen];
    }

    /** The units of work done since the last call. */
    long takeWork() {
        long units = work / 128;
        work = 0;
        return units;
    }
}
