package dev.ontime.bench.stats;

import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Row;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.List;
import java.util.stream.DoubleStream;

/** Single figures that sum up runs. */
public final class Summaries {
    /** In seconds. It keeps a millisecond's noise from weighing as much as a minute. */
    public static final double TIME_SHIFT = 0.1;

    private Summaries() {}

    /** The geometric mean of the values plus the shift, less the shift. */
    public static double shiftedGeometricMean(DoubleStream values, double shift) {
        return Math.exp(values.map(value -> Math.log(value + shift)).average().orElse(Double.NaN)) - shift;
    }

    /** A run without a proof counts with its time limit, whether it gave up sooner or overran. */
    public static double secondsToProof(Row row) {
        return row.result().proven() ? row.result().seconds() : row.solver().timeLimit();
    }

    /** The shifted geometric mean of the times to proof. */
    public static double typicalSeconds(List<Row> rows) {
        return shiftedGeometricMean(rows.stream().mapToDouble(Summaries::secondsToProof), TIME_SHIFT);
    }

    /** NaN of nothing. Unlike a library's, it does not turn two infinite values into NaN. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The share of a value that the best known schedule saves: from 0 to 1, which it is without a schedule. */
    public static double primalGap(ObjectiveScale scale, double value, double bestValue) {
        return 1 - 1 / (1 + scale.shareAbove(value, bestValue));
    }

    /** Berthold's primal integral, over the time limit: the primal gap averaged from the start to the limit. */
    public static double primalIntegral(ObjectiveScale scale, List<Moment> trace, double bestValue, double limit) {
        double area = 0;
        double since = 0;
        double gap = 1;
        for (Moment moment : trace) {
            double now = Math.min(moment.seconds(), limit);
            area += gap * (now - since);
            since = now;
            gap = primalGap(scale, moment.value(), bestValue);
        }
        return (area + gap * (limit - since)) / limit;
    }
}
