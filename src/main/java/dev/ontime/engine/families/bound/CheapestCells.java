package dev.ontime.engine.families.bound;

import java.util.Arrays;

/**
 * Collects the cells whose bound is below a limit. Whenever they number more than twice the most that are wanted, it
 * lowers the limit. It always holds every cell that it was given whose bound is below the current limit.
 */
final class CheapestCells {
    private final int most;
    private long[] cells = new long[64];
    private double[] bounds = new double[64];
    private int count;
    private double limit;

    CheapestCells(double limit, int most) {
        this.limit = limit;
        this.most = most;
    }

    double limit() {
        return limit;
    }

    void add(int band, int set, double bound) {
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * count);
            bounds = Arrays.copyOf(bounds, cells.length);
        }
        cells[count] = (long) band << Integer.SIZE | set;
        bounds[count++] = bound;
        if (count > 2 * most) {
            limit = Arrays.stream(bounds, 0, count)
                    .sorted()
                    .skip(most)
                    .findFirst()
                    .orElseThrow();
            int kept = 0;
            for (int at = 0; at < count; at++) {
                cells[kept] = cells[at];
                bounds[kept] = bounds[at];
                kept += bounds[at] < limit ? 1 : 0;
            }
            count = kept;
        }
    }

    int[] setsOf(int band) {
        return Arrays.stream(cells, 0, count)
                .filter(cell -> cell >> Integer.SIZE == band)
                .mapToInt(cell -> (int) cell)
                .sorted()
                .toArray();
    }
}
