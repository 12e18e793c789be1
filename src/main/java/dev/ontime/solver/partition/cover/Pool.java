package dev.ontime.solver.partition.cover;

import dev.ontime.solver.partition.lp.Columns;
import java.util.Arrays;

/**
 * The paths to choose from, with their jobs as bits. A row has one bit for each of its twins. A path takes a row's bits
 * from the bottom, and the jobs already placed take them from the top, so a path fits exactly if the two do not meet.
 */
final class Pool {
    /** The empty path, which comes first. */
    static final int IDLE = 0;

    final Columns columns;
    final int rows;
    final int words;

    private final int[] firstBit;
    private final long[] bits;

    Pool(Columns columns, int[] demands) {
        this.columns = columns;
        rows = demands.length - 1;
        firstBit = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            firstBit[row + 1] = firstBit[row] + demands[row];
        }
        words = (firstBit[rows] + Long.SIZE - 1) / Long.SIZE;
        bits = new long[words * columns.count()];
        for (int column = 0; column < columns.count(); column++) {
            for (int position = 0; position < columns.length(column); position++) {
                int bit = firstBit[columns.row(column, position)];
                while (hasBit(column, bit)) {
                    bit++;
                }
                bits[column * words + bit / Long.SIZE] |= 1L << bit;
            }
        }
    }

    private boolean hasBit(int column, int bit) {
        return (bits[column * words + bit / Long.SIZE] & (1L << bit)) != 0;
    }

    /** The first {@code count} of these paths. */
    int[][] paths(int[] chosen, int count) {
        return Arrays.stream(chosen, 0, count).mapToObj(columns::path).toArray(int[][]::new);
    }

    double risk(int[] chosen, int count) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += columns.risk(chosen[index]);
        }
        return sum;
    }

    boolean holds(int column, int row) {
        return hasBit(column, firstBit[row]);
    }

    boolean fits(int column, long[] placed) {
        long clash = 0;
        for (int word = 0; word < words; word++) {
            clash |= bits[column * words + word] & placed[word];
        }
        return clash == 0;
    }

    /** Takes a path's jobs and a machine off the demands, and marks the jobs as placed. */
    void place(int column, int[] demands, long[] placed) {
        for (int position = 0; position < columns.length(column); position++) {
            int row = columns.row(column, position);
            int bit = firstBit[row] + --demands[row];
            placed[bit / Long.SIZE] |= 1L << bit;
        }
        demands[rows]--;
    }

    /** Undoes {@link #place} for the demands alone. */
    void giveBack(int column, int[] demands) {
        for (int position = 0; position < columns.length(column); position++) {
            demands[columns.row(column, position)]++;
        }
        demands[rows]++;
    }

    /** Undoes {@link #place}. */
    void takeBack(int column, int[] demands, long[] placed) {
        for (int position = 0; position < columns.length(column); position++) {
            int row = columns.row(column, position);
            int bit = firstBit[row] + demands[row]++;
            placed[bit / Long.SIZE] &= ~(1L << bit);
        }
        demands[rows]++;
    }
}
