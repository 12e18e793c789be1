package dev.ontime.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one machine in order, for a search that tries many changes and accepts few. {@link Scorer#sequence} makes one, and
 * that class has an example. A sequence is mutable, and only one thread may use it at a time.
 *
 * <p>A <i>trial</i> returns the cost that the machine would have after a change, and leaves the sequence as it is. {@link #accept}
 * then makes the change of the latest trial. Trials allocate nothing. Under the risk and the makespan, their time does not depend
 * on the length of the sequence; under a goal that scores each job, it grows with the number of jobs after the change.
 *
 * <p>A sequence may hold steps that are not allowed, so that a search can pass through them. Its cost and its {@link #load} are
 * then both infinite. A machine that is only certain to be late has an infinite cost but a finite load. The load is also what to
 * steer by where costs are flat, as they are when all times are certain.
 *
 * <p>Costs agree with an {@link Evaluation} apart from rounding, usually to nine digits. A descent should ask for a gain of more
 * than that, or it may go round in circles. Nothing here checks that a job appears only once; {@link Schedule#of} does.
 */
public final class MachineSequence {
    private final Scorer scorer;
    private final MachineTimes times;
    private final TimeLaw law;

    /** Null unless the goal gives each job its own cost. */
    private final @Nullable JobScorer jobScorer;

    /** At each position, the cost of the jobs before it. */
    private double[] headCosts = {};

    private int[] jobs = {};
    private int size;
    private double cost;

    /** At each position, the sums over the jobs before it, and over the jobs from it to the end. */
    private MachineSums[] heads = {};

    private MachineSums[] tails = {};

    /** The latest trial replaces the positions from {@code trialFrom} up to {@code trialTo} by {@code trialCount} jobs. */
    private int[] trialJobs = new int[1];

    private int trialFrom;
    private int trialTo;
    private int trialCount;
    private boolean hasTrial;
    private final MachineSums trial;

    MachineSequence(Scorer scorer, MachineTimes times, TimeLaw law, @Nullable JobScorer jobScorer, int[] given) {
        this.scorer = scorer;
        this.times = times;
        this.law = law;
        this.jobScorer = jobScorer;
        trial = new MachineSums(times, law);
        reserve(given.length);
        System.arraycopy(given, 0, jobs, 0, given.length);
        size = given.length;
        addUp();
    }

    /** The number of jobs. */
    public int size() {
        return size;
    }

    /** The number of the job at a position, counted from 0. */
    public int job(int position) {
        return jobs[Objects.checkIndex(position, size)];
    }

    /** A copy of the jobs' numbers in order, as {@link Schedule#of} takes them. */
    public int[] jobs() {
        return Arrays.copyOf(jobs, size);
    }

    /** The machine's cost under the goal; 0 if it is idle. */
    public double cost() {
        return cost;
    }

    /** The sum of the jobs' expected times and all setups. It is infinite if and only if the sequence is not allowed. */
    public double load() {
        return heads[size].load();
    }

    /** The cost if this job were inserted before a position, which is {@link #size} for the end. */
    public double tryInsert(int position, int job) {
        trialJobs[0] = job;
        return score(position, position, 1);
    }

    /** The cost if the job at a position were removed. */
    public double tryRemove(int position) {
        return score(position, position + 1, 0);
    }

    /** The cost if this job took the place of the one at a position. */
    public double tryReplace(int position, int job) {
        trialJobs[0] = job;
        return score(position, position + 1, 1);
    }

    /**
     * The cost if the first {@code count} jobs of an array took the place of those from position {@code from} up to, but not
     * including, {@code to}. Any change can be put like this, such as a move within the machine or a reversal. The time grows with
     * the count, and the jobs are copied to a buffer that grows when it has to.
     */
    public double tryReplace(int from, int to, int[] replacement, int count) {
        if (count > trialJobs.length) {
            trialJobs = Arrays.copyOf(trialJobs, Math.max(count, 2 * trialJobs.length));
        }
        System.arraycopy(replacement, 0, trialJobs, 0, count);
        return score(from, to, count);
    }

    private double score(int from, int to, int count) {
        hasTrial = false;
        Objects.checkFromToIndex(from, to, size);
        trial.copy(heads[from]);
        double jobCosts = headCosts[from];
        for (int at = 0; at < count; at++) {
            jobCosts += append(trial, trialJobs[at]);
        }
        if (jobScorer == null) {
            trial.append(tails[to]);
        } else {
            for (int at = to; at < size; at++) {
                jobCosts += append(trial, jobs[at]);
            }
        }
        trialFrom = from;
        trialTo = to;
        trialCount = count;
        hasTrial = true;
        return jobCosts + scorer.costOf(times, trial);
    }

    /** Appends a job to some sums, and returns the job's own cost. A step that is not allowed shows in the sums instead. */
    private double append(MachineSums sums, int job) {
        sums.append(job);
        return jobScorer == null || sums.loadToLastEnd() == Double.POSITIVE_INFINITY ? 0 : jobScorer.costOf(job, sums);
    }

    /**
     * The {@link #load} after the change of the latest trial.
     *
     * @throws IllegalStateException if there has been no trial since the last change
     */
    public double trialLoad() {
        requireTrial();
        return trial.load();
    }

    /**
     * Makes the change of the latest trial, in a time that grows with the length of the sequence.
     *
     * @throws IllegalStateException if there has been no trial since the last change
     */
    public void accept() {
        requireTrial();
        hasTrial = false;
        int newSize = size - (trialTo - trialFrom) + trialCount;
        reserve(newSize);
        System.arraycopy(jobs, trialTo, jobs, trialFrom + trialCount, size - trialTo);
        System.arraycopy(trialJobs, 0, jobs, trialFrom, trialCount);
        size = newSize;
        addUp();
    }

    private void requireTrial() {
        if (!hasTrial) {
            throw new IllegalStateException(
                    "There has been no trial since the sequence last changed; call tryInsert, tryRemove or tryReplace first.");
        }
    }

    private void reserve(int count) {
        int had = heads.length;
        if (count >= had) {
            int capacity = Math.max(count + 1, 2 * had);
            jobs = Arrays.copyOf(jobs, capacity);
            heads = Arrays.copyOf(heads, capacity);
            headCosts = Arrays.copyOf(headCosts, capacity);
            tails = Arrays.copyOf(tails, capacity);
            for (int at = had; at < capacity; at++) {
                heads[at] = new MachineSums(times, law);
                tails[at] = new MachineSums(times, law);
            }
        }
    }

    private void addUp() {
        for (int at = 0; at < size; at++) {
            heads[at + 1].copy(heads[at]);
            headCosts[at + 1] = headCosts[at] + append(heads[at + 1], jobs[at]);
        }
        tails[size].clear();
        for (int at = size - 1; at >= 0; at--) {
            tails[at].clear();
            tails[at].append(jobs[at]);
            tails[at].append(tails[at + 1]);
        }
        cost = headCosts[size] + scorer.costOf(times, heads[size]);
    }

    @Override
    public String toString() {
        return Arrays.toString(jobs());
    }
}
