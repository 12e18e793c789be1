package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import java.util.Arrays;

/**
 * The paths that a cover may use, each with a bit set of its jobs for quick tests of overlap.
 *
 * <p>A row has one bit for each of its identical jobs. A path sets a row's bits from the lowest upwards, while the jobs
 * already placed set them from the highest downwards. So the two bit sets are disjoint exactly when every row has
 * enough jobs left for the path.
 *
 * <p>If there are several machine types, each type has one bit for each of its machines, used in the same way. With a
 * single type those bits are not needed, because every search stops when no machine is left.
 */
final class ColumnPool {
    final Columns columns;

    /** The number of job rows. The rows of the machine types follow them. */
    final int rows;

    final int types;
    final int words;
    private final int[] firstBit;
    private final long[] bits;

    ColumnPool(Columns columns, int[] demands, int types) {
        this.columns = columns;
        this.types = types;
        rows = demands.length - types;
        firstBit = new int[demands.length + 1];
        for (int row = 0; row < demands.length; row++) {
            firstBit[row + 1] = firstBit[row] + demands[row];
        }
        words = (firstBit[types > 1 ? demands.length : rows] + Long.SIZE - 1) / Long.SIZE;
        bits = new long[words * columns.count()];
        for (int column = 0; column < columns.count(); column++) {
            for (int entry = 0; entry < entries(column); entry++) {
                int bit = firstBit[rowOf(column, entry)];
                while (hasBit(column, bit)) {
                    bit++;
                }
                bits[column * words + bit / Long.SIZE] |= 1L << bit;
            }
        }
    }

    /** The number of bits that a path sets: one for each job, and one for its machine if there are several types. */
    private int entries(int column) {
        return columns.length(column) + (types > 1 ? 1 : 0);
    }

    private int rowOf(int column, int entry) {
        return entry < columns.length(column) ? columns.row(column, entry) : rows + columns.type(column);
    }

    int machinesIn(int[] demands) {
        int machines = 0;
        for (int row = rows; row < demands.length; row++) {
            machines += demands[row];
        }
        return machines;
    }

    private boolean hasBit(int column, int bit) {
        return (bits[column * words + bit / Long.SIZE] & (1L << bit)) != 0;
    }

    /** Copies the first {@code count} of the chosen paths into a new list. */
    Columns paths(int[] chosen, int count) {
        Columns paths = new Columns();
        Arrays.stream(chosen, 0, count).forEach(column -> paths.add(columns, column));
        return paths;
    }

    double risk(int[] chosen, int count) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += columns.cost(chosen[index]);
        }
        return sum;
    }

    boolean covers(int column, int row) {
        return hasBit(column, firstBit[row]);
    }

    boolean fits(int column, long[] placed) {
        long clash = 0;
        for (int word = 0; word < words; word++) {
            clash |= bits[column * words + word] & placed[word];
        }
        return clash == 0;
    }

    /** Subtracts a path's jobs and its machine from the demands, and marks them as placed. */
    void place(int column, int[] demands, long[] placed) {
        for (int position = 0; position < columns.length(column); position++) {
            int row = columns.row(column, position);
            flip(placed, firstBit[row] + --demands[row]);
        }
        int row = rows + columns.type(column);
        demands[row]--;
        if (types > 1) {
            flip(placed, firstBit[row] + demands[row]);
        }
    }

    /** Undoes {@link #place}. */
    void unplace(int column, int[] demands, long[] placed) {
        for (int position = 0; position < columns.length(column); position++) {
            int row = columns.row(column, position);
            flip(placed, firstBit[row] + demands[row]++);
        }
        int row = rows + columns.type(column);
        if (types > 1) {
            flip(placed, firstBit[row] + demands[row]);
        }
        demands[row]++;
    }

    /** Undoes the effect of {@link #place} on the demands only, for callers that keep a copy of the bit set. */
    void restoreDemands(int column, int[] demands) {
        for (int position = 0; position < columns.length(column); position++) {
            demands[columns.row(column, position)]++;
        }
        demands[rows + columns.type(column)]++;
    }

    private static void flip(long[] words, int bit) {
        words[bit / Long.SIZE] ^= 1L << bit;
    }
}
