package dev.ontime.report;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Moment;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Axis.Scale;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Chart;
import dev.ontime.io.page.Chart.Point;
import dev.ontime.io.page.Chart.Style;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Svg;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each solver's schedule and bound over time, on instances spread from the smallest to the largest. */
final class Convergence {
    private static final int MOST_CHARTS = 8;

    /** Values further than this factor from the best are drawn at the edge, or the finish would be a flat line. */
    private static final double WINDOW = 2;

    private Convergence() {}

    static List<Block> of(Results results) {
        Map<String, List<Row>> rows = Rows.byInstance(results.rows());
        List<InstanceInfo> instances = results.instances().stream()
                .filter(instance -> results.bestValue(instance) > 0 && Double.isFinite(results.bestValue(instance)))
                .sorted(Comparator.comparingInt(InstanceInfo::jobs))
                .toList();
        int count = Math.min(MOST_CHARTS, instances.size());
        List<Chart> charts = IntStream.range(0, count)
                .mapToObj(index -> instances.get(index * (instances.size() - 1) / Math.max(1, count - 1)))
                .map(instance -> chart(results, instance, rows.getOrDefault(instance.name(), List.of())))
                .filter(chart -> !chart.isEmpty())
                .toList();
        if (charts.isEmpty()) {
            return List.of();
        }
        return List.of(
                Block.heading("Convergence"),
                Block.note("Solid lines are schedules and dashed ones bounds, for the first seed on " + charts.size()
                        + " of the " + results.instances().size()
                        + " instances. A line along the top is there or above."),
                Block.gallery(charts));
    }

    private static Chart chart(Results results, InstanceInfo instance, List<Row> rows) {
        Chart chart = new Chart(
                instance.name(),
                Scale.log("Seconds", Figures::number),
                Scale.fromZero(results.criterion().capitalised() + ", against the best known", Figures::percent));
        double best = results.bestValue(instance);
        List<SolverInfo> solvers = results.solvers();
        for (int index = 0; index < solvers.size(); index++) {
            String name = solvers.get(index).name();
            String colour = Svg.colour(index);
            rows.stream()
                    .filter(row -> row.solver().name().equals(name))
                    .findFirst()
                    .ifPresent(row -> {
                        chart.add(
                                name,
                                colour,
                                Style.STEPS,
                                curve(
                                        row,
                                        moment ->
                                                Double.isFinite(moment.value()) ? moment.value() / best : Double.NaN));
                        chart.add(
                                name + "'s bound",
                                colour,
                                Style.DASHED_STEPS,
                                curve(row, moment -> moment.bound() > 0 ? moment.bound() / best : Double.NaN));
                    });
        }
        return chart;
    }

    private static List<Point> curve(Row row, ToDoubleFunction<Moment> value) {
        Measurement result = row.result();
        return Stream.concat(
                        result.trace().stream(),
                        Stream.of(new Moment(result.seconds(), result.value(), result.bound())))
                .map(moment ->
                        new Point(Math.max(1e-4, moment.seconds()), Math.min(WINDOW, value.applyAsDouble(moment))))
                .toList();
    }
}
