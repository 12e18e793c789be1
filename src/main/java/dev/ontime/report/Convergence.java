package dev.ontime.report;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Axis.Scale;
import dev.ontime.io.page.Chart;
import dev.ontime.io.page.Chart.Point;
import dev.ontime.io.page.Chart.Style;
import dev.ontime.io.page.Figures;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each solver's schedule and bound over time, on instances spread from the smallest to the largest. */
final class Convergence {
    static final int MOST_CHARTS = 8;

    /** Values further than this factor from the best are drawn at the edge, or the finish would be a flat line. */
    private static final double WINDOW = 2;

    private Convergence() {}

    /** At most {@link #MOST_CHARTS} charts, from the smallest instance to the largest. */
    static List<Chart> of(Results results) {
        Map<String, List<Row>> rows = Rows.byInstance(results.rows());
        List<InstanceInfo> instances = results.instances().stream()
                .filter(instance -> Double.isFinite(results.bestValue(instance)))
                .sorted(Comparator.comparingInt(InstanceInfo::jobs))
                .toList();
        int count = Math.min(MOST_CHARTS, instances.size());
        return IntStream.range(0, count)
                .mapToObj(index -> instances.get(index * (instances.size() - 1) / Math.max(1, count - 1)))
                .map(instance -> chart(results, instance, rows.getOrDefault(instance.name(), List.of())))
                .filter(chart -> !chart.isEmpty())
                .toList();
    }

    private static Chart chart(Results results, InstanceInfo instance, List<Row> rows) {
        // No share can be taken of a best value of 0, so the chart then shows the values themselves.
        ObjectiveScale scale = results.scaleOf(instance);
        double best = scale.sizeOf(results.bestValue(instance));
        boolean isZero = new Quality(results).isBestZero(instance);
        DoubleUnaryOperator height = value -> isZero ? value : Math.min(WINDOW, scale.sizeOf(value) / best);
        String measure = results.criterion().capitalised();
        Chart chart = new Chart(
                instance.name(),
                Scale.log("Seconds", Figures::number),
                isZero
                        ? Scale.fromZero(measure, Figures::number)
                        : Scale.fromZero(
                                measure + ", against the best known",
                                tick -> (tick >= WINDOW ? "≥" : "") + Figures.percent(tick)));
        Map<String, List<Row>> bySolver = Rows.bySolver(rows);
        List<SolverInfo> solvers = results.solvers();
        for (int index = 0; index < solvers.size(); index++) {
            String name = solvers.get(index).name();
            List<Row> seeds = bySolver.get(name);
            if (seeds != null) {
                Row row = seeds.get(0);
                chart.add(name, index, Style.STEPS, curve(row, Moment::value, Double::isFinite, height));
                chart.add(name + "'s bound", index, Style.BOUND, curve(row, Moment::bound, bound -> bound > 0, height));
            }
        }
        return chart;
    }

    private static List<Point> curve(
            Row row, ToDoubleFunction<Moment> value, DoublePredicate isKnown, DoubleUnaryOperator height) {
        Measurement result = row.result();
        return Stream.concat(
                        result.trace().stream(),
                        Stream.of(new Moment(result.seconds(), result.value(), result.bound())))
                .filter(moment -> isKnown.test(value.applyAsDouble(moment)))
                .map(moment ->
                        new Point(Math.max(1e-4, moment.seconds()), height.applyAsDouble(value.applyAsDouble(moment))))
                .toList();
    }
}
