package dev.ontime.model.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the clock and a machine's working time, which counts from its ready time and stands still during its breaks.
 * The breaks are kept merged and in order, without any part before the ready time.
 */
public final class WorkingTime {

    /** A certain load may pass a limit by this share and still count as within it, so that rounding cannot make it late. */
    public static final double ROUNDING_ALLOWANCE = 1e-9;

    private final double readyTime;

    // By break: its start and end on the clock, and the working time before it.
    private final double[] starts;
    private final double[] ends;
    private final double[] workedBefore;

    /** @param breaks pairs of start and end, in any order, which may overlap */
    public WorkingTime(double readyTime, double[][] breaks) {
        this.readyTime = readyTime;
        double[][] sorted = breaks.clone();
        Arrays.sort(sorted, Comparator.comparingDouble(pair -> pair[0]));
        double[] from = new double[sorted.length];
        double[] to = new double[sorted.length];
        int count = 0;
        for (double[] pair : sorted) {
            if (count > 0 && pair[0] <= to[count - 1]) {
                to[count - 1] = Math.max(to[count - 1], pair[1]);
            } else if (pair[1] > Math.max(pair[0], readyTime)) {
                from[count] = Math.max(pair[0], readyTime);
                to[count++] = pair[1];
            }
        }
        starts = Arrays.copyOf(from, count);
        ends = Arrays.copyOf(to, count);
        workedBefore = new double[count];
        for (int at = 0; at < count; at++) {
            workedBefore[at] = at == 0 ? starts[0] - readyTime : workedBefore[at - 1] + (starts[at] - ends[at - 1]);
        }
    }

    /** The greatest certain load that counts as done within this much working time. */
    public static double capacity(double workingTime) {
        return workingTime + ROUNDING_ALLOWANCE * workingTime;
    }

    public int breaks() {
        return starts.length;
    }

    public double start(int index) {
        return starts[index];
    }

    public double end(int index) {
        return ends[index];
    }

    /** The working time before a break begins. */
    public double before(int index) {
        return workedBefore[index];
    }

    /** The working time before a time on the clock. It is negative if the machine is not ready by then. */
    public double by(double clock) {
        int next = firstEndingAfter(clock);
        if (next < starts.length && clock >= starts[next]) {
            return workedBefore[next];
        }
        return next == 0 ? clock - readyTime : workedBefore[next - 1] + (clock - ends[next - 1]);
    }

    /** The number of the first break that ends after this time on the clock, or the number of breaks if none does. */
    public int firstEndingAfter(double clock) {
        int found = Arrays.binarySearch(ends, clock + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The number of the first break, from this one on, that does not interrupt a load; or the number of breaks. */
    public int firstAfter(double load, int from) {
        int low = from;
        int high = starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (load <= capacity(workedBefore[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** When a load is done, on the clock. Work that ends just as a break begins is done before that break. */
    public double endOf(double load) {
        int next = firstAfter(load, 0);
        double end = clockAt(load, next);
        return next < starts.length ? Math.min(end, starts[next]) : end;
    }

    /** When the work after a load begins, on the clock. That is after any break which begins just as the load is done. */
    public double startAfter(double load) {
        int next = firstAfter(load, 0);
        return next < starts.length && capacity(load) >= workedBefore[next] ? ends[next] : clockAt(load, next);
    }

    private double clockAt(double load, int nextBreak) {
        return nextBreak == 0 ? readyTime + load : ends[nextBreak - 1] + (load - workedBefore[nextBreak - 1]);
    }

    /** The total length of the breaks from {@code first} up to, but not including, {@code next}. */
    public double pausedBetween(int first, int next) {
        return next <= first ? 0 : ends[next - 1] - starts[first] - (workedBefore[next - 1] - workedBefore[first]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkingTime time
                && readyTime == time.readyTime
                && Arrays.equals(starts, time.starts)
                && Arrays.equals(ends, time.ends);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(readyTime) + Arrays.hashCode(starts);
    }
}
