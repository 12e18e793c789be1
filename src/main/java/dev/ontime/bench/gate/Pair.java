package dev.ontime.bench.gate;

import dev.ontime.bench.gate.Baseline.Timing;
import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.run.Load;

/**
 * A timed run beside the baseline's run of the same instance, solver and seed.
 *
 * @param value the run's objective at the moment at which it is judged
 * @param bound its bound at that moment
 */
record Pair(Baseline.Entry old, Row row, double value, double bound) {
    Pair(Baseline.Entry old, Row row) {
        this(old, row, row.result().value(), row.result().bound());
    }

    /**
     * What the run was given, as a multiple of what the baseline's was. That is CPU time, which a busy machine takes away. Less work in the same CPU time is the solver's own doing, and
     * so no excuse. But on another processor a second may be worth more, and then more work counts as more effort.
     */
    private double effort() {
        Timing before = old.timing();
        Double cpuSeconds = row.result().cpuSeconds();
        if (before == null || cpuSeconds == null || before.cpuSeconds() == 0 || !row.endedByClock()) {
            return 1;
        }
        double work =
                hasSameProcessor() || before.work() == 0 ? 0 : row.result().work() / before.work();
        return Math.max(cpuSeconds / before.cpuSeconds(), work);
    }

    boolean hasSameProcessor() {
        Timing before = old.timing();
        return before != null && before.processor().equals(row.environment().getOrDefault(Row.PROCESSOR, ""));
    }

    /**
     * If the run was given clearly more than the baseline's, this goes back in its trace to where it had had about as much.
     * Otherwise a baseline from a busy or slow machine would let a worse solver through.
     */
    Pair atEqualEffort() {
        if (effort() <= Load.SAME_TIME) {
            return this;
        }
        double seconds = row.result().seconds() * Load.SAME_TIME / effort();
        Moment known = row.result().trace().stream()
                .filter(moment -> moment.seconds() <= seconds)
                .reduce(new Moment(0, Double.POSITIVE_INFINITY, 0), (earlier, later) -> later);
        return new Pair(old, row, known.value(), known.bound());
    }
}
