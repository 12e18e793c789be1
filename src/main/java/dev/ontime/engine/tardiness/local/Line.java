package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.tardiness.JobCosts;
import java.util.Arrays;

/**
 * One machine's jobs during a search, with the running sums and the running cost after each of them. A change is scored from its
 * first position on, and only for as long as it can still be accepted.
 */
final class Line {

    private static final double SAME_LOAD = 1e-12;

    final MachineType type;
    private final JobCosts costs;
    int[] jobs = new int[16];
    int size;

    // By number of jobs done, from 0 to the size.
    private double[] loads = new double[17];
    private double[] processings = new double[17];
    private double[] variances = new double[17];
    private double[] thirds = new double[17];
    private double[] runningCosts = new double[17];

    /** How many jobs have been scored, which measures the work. */
    long scored;

    Line(JobCosts costs) {
        this.costs = costs;
        type = costs.type();
    }

    double cost() {
        return runningCosts[size];
    }

    /** The load after this many jobs. */
    double load(int count) {
        return loads[count];
    }

    /** The job at a position, or the depot before the first and after the last. */
    int node(int position) {
        return position >= 0 && position < size ? jobs[position] : type.depot();
    }

    /** How many jobs are done within a load. */
    int jobsWithin(double load) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (loads[middle] <= load) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The cost of the jobs from a position on, which is the most that a change from there can save. */
    double costFrom(int position) {
        return runningCosts[size] - runningCosts[position];
    }

    /**
     * The change in cost if the jobs in a range of positions are replaced by others. It is infinite if that is not allowed, and may
     * also be if it exceeds the limit.
     */
    double riseIfReplaced(int from, int to, int[] others, int count, double limit) {
        double load = loads[from];
        double processing = processings[from];
        double variance = variances[from];
        double third = thirds[from];
        double cost = runningCosts[from];
        double ceiling = cost() + limit;

        // The loads come first, since they show at little cost whether the jobs after the change move later or earlier.
        int last = node(from - 1);
        double shift = load - loads[Math.min(to + 1, size)];
        for (int at = 0; at < count; at++) {
            shift += type.arc(last, others[at]);
            last = others[at];
        }
        double closing = type.arc(last, node(to));
        if (!(shift + closing < Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        shift += to < size ? closing : 0;
        // Jobs that move later seldom cost less, so their old cost counts as a bound. This only steers the search.
        boolean isDelayed = shift >= -SAME_LOAD * loads[size];
        double rest = isDelayed ? costFrom(to) : 0;

        last = node(from - 1);
        int length = count + size - to;
        for (int at = 0; at < length; at++) {
            int old = to + at - count;
            int job = at < count ? others[at] : jobs[old];
            load += type.arc(last, job);
            processing += type.mean(job);
            variance += type.variance(job);
            third += type.third(job);
            cost += costs.at(job, load, processing, variance, third);
            last = job;
            if (at >= count) {
                double oldRest = costFrom(old + 1);
                boolean isUnmoved = at == count && isDelayed && hasSums(old + 1, load, processing, variance);
                if (isUnmoved || (!isDelayed && oldRest == 0)) {
                    scored += at + 1;
                    return cost + oldRest - cost();
                }
                rest = isDelayed ? oldRest : 0;
            }
            if (cost + rest > ceiling) {
                scored += at + 1;
                return Double.POSITIVE_INFINITY;
            }
        }
        scored += length;
        return cost - cost();
    }

    /** Whether the sums after this many jobs are these, so that all later jobs cost what they did. */
    private boolean hasSums(int count, double load, double processing, double variance) {
        return isSame(load, loads[count])
                && isSame(variance, variances[count])
                && isSame(processing, processings[count]);
    }

    private static boolean isSame(double sum, double other) {
        return Math.abs(sum - other) <= SAME_LOAD * other;
    }

    void replace(int from, int to, int[] others, int count) {
        int newSize = size - (to - from) + count;
        if (newSize > jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * newSize);
            loads = Arrays.copyOf(loads, jobs.length + 1);
            processings = Arrays.copyOf(processings, loads.length);
            variances = Arrays.copyOf(variances, loads.length);
            thirds = Arrays.copyOf(thirds, loads.length);
            runningCosts = Arrays.copyOf(runningCosts, loads.length);
        }
        boolean keepsPositions = newSize == size;
        System.arraycopy(jobs, to, jobs, from + count, size - to);
        System.arraycopy(others, 0, jobs, from, count);
        size = newSize;
        for (int at = from; at < size; at++) {
            int job = jobs[at];
            double load = loads[at] + type.arc(node(at - 1), job);
            double processing = processings[at] + type.mean(job);
            double variance = variances[at] + type.variance(job);
            double third = thirds[at] + type.third(job);
            double cost = runningCosts[at] + costs.at(job, load, processing, variance, third);
            scored++;
            if (keepsPositions && at == to && hasSums(at + 1, load, processing, variance)) {
                double change = cost - runningCosts[at + 1];
                for (int later = at + 1; later <= size; later++) {
                    runningCosts[later] = Math.max(runningCosts[later - 1], runningCosts[later] + change);
                }
                return;
            }
            loads[at + 1] = load;
            processings[at + 1] = processing;
            variances[at + 1] = variance;
            thirds[at + 1] = third;
            runningCosts[at + 1] = cost;
        }
    }

    Sequence sequence() {
        return new Sequence(type, Arrays.copyOf(jobs, size));
    }
}
