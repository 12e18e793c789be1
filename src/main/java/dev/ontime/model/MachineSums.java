package dev.ontime.model;

/**
 * The sums over some consecutive jobs of one machine, with the setups between them. Sums are only ever added to, because a
 * subtraction would fail on a forbidden step, and could leave a trace of variance on a machine whose jobs are all certain.
 */
final class MachineSums {
    private static final int NONE = -1;

    private final MachineTimes times;
    private final TimeLaw law;
    private int first = NONE;
    private int last = NONE;
    private double setups;
    private double processing;
    private double jobVariance;
    private double jobThird;

    MachineSums(MachineTimes times, TimeLaw law) {
        this.times = times;
        this.law = law;
    }

    void clear() {
        first = last = NONE;
        setups = processing = jobVariance = jobThird = 0;
    }

    void copy(MachineSums other) {
        clear();
        append(other);
    }

    void append(int job) {
        link(job, job);
        processing += times.mean(job);
        jobVariance += times.variance(job);
        jobThird += law.thirdCumulant(times.mean(job), times.variance(job));
    }

    void append(MachineSums next) {
        if (!next.isEmpty()) {
            link(next.first, next.last);
            setups += next.setups;
            processing += next.processing;
            jobVariance += next.jobVariance;
            jobThird += next.jobThird;
        }
    }

    private void link(int nextFirst, int nextLast) {
        if (isEmpty()) {
            first = nextFirst;
        } else {
            setups += times.setup(last, nextFirst);
        }
        last = nextLast;
    }

    boolean isEmpty() {
        return first == NONE;
    }

    /** The load of a machine that runs these jobs alone, with its initial and final setups; infinite if that is not allowed. */
    double load() {
        return isEmpty() ? 0 : processing + (times.initialSetup(first) + setups + times.finalSetup(last));
    }

    /** The same up to the end of the last job, without the final setup. */
    double loadToLastEnd() {
        return processing + (times.initialSetup(first) + setups);
    }

    double variance(Pace pace) {
        return pace.varianceOf(processing, jobVariance);
    }

    double thirdCumulant(Pace pace) {
        return pace.thirdCumulantOf(processing, jobVariance, jobThird);
    }
}
