package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.stats.Profiles;
import dev.ontime.bench.stats.Summaries;
import dev.ontime.io.page.Axis.Scale;
import dev.ontime.io.page.Chart;
import dev.ontime.io.page.Chart.Point;
import dev.ontime.io.page.Chart.Style;
import dev.ontime.io.page.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The charts with a line for each solver. */
final class Charts {
    /** A logarithmic axis has no 0, so what is nearer the best than this is drawn here. */
    private static final double AS_GOOD = 1e-4;

    private static final Scale JOBS = Scale.log("Jobs", Figures::number);
    private static final Scale SHARE_OF_RUNS = Scale.fromZero("Share of runs", Figures::percent);

    private final Results results;
    private final Quality quality;

    Charts(Results results) {
        this.results = results;
        quality = new Quality(results);
    }

    /** The charts of proofs and schedules, by the names of their files. */
    Map<String, Chart> profiles() {
        Map<String, Chart> charts = new LinkedHashMap<>();
        charts.put("cactus", cactus());
        charts.put("time-profile", timeProfile());
        charts.put("quality-profile", qualityProfile());
        return charts;
    }

    /** The same for growth with size. */
    Map<String, Chart> growth() {
        Map<String, Chart> charts = new LinkedHashMap<>();
        charts.put("time-by-size", timeBySize());
        charts.put("quality-by-size", qualityBySize());
        charts.put("memory-by-size", memoryBySize());
        return charts;
    }

    private Chart cactus() {
        Chart chart = new Chart(
                        "Proofs within a time",
                        Scale.log("Seconds", Figures::number),
                        Scale.fromZero("Runs proven", tick -> tick == Math.rint(tick) ? Figures.count(tick) : ""))
                .caption(
                        "A cactus plot: how many runs each solver had proven after this long. Higher and further left is better.");
        return draw(chart, Style.STEPS, rows -> {
            double[] times = rows.stream()
                    .filter(row -> row.result().proven())
                    .mapToDouble(row -> row.result().seconds())
                    .sorted()
                    .toArray();
            return rising(times, 1, rows.get(0).solver().timeLimit());
        });
    }

    private Chart timeProfile() {
        List<Row> all = results.rows();
        double end = 1.5 * Arrays.stream(Profiles.ratios(all, all)).max().orElse(1);
        Chart chart = new Chart(
                        "Performance profile: time to proof",
                        Scale.log("Times the fastest", Figures::number),
                        SHARE_OF_RUNS)
                .caption("The share of a solver's runs that it proved within this factor of the fastest proof.");
        return draw(chart, Style.STEPS, rows -> rising(Profiles.ratios(rows, all), 1.0 / rows.size(), end));
    }

    private Chart qualityProfile() {
        double end = Math.max(100 * AS_GOOD, excesses(results.rows()).max().orElse(0));
        Chart chart = new Chart("Performance profile: schedules", aboveBest(), SHARE_OF_RUNS)
                .caption("The share of a solver's runs that ended within this much of the least known "
                        + results.criterion() + ".");
        return draw(chart, Style.STEPS, rows -> rising(excesses(rows).sorted().toArray(), 1.0 / rows.size(), end));
    }

    private DoubleStream excesses(List<Row> rows) {
        return rows.stream()
                .mapToDouble(row -> Math.max(AS_GOOD, results.aboveBest(row)))
                .filter(Double::isFinite);
    }

    private Scale aboveBest() {
        return Scale.log(
                results.criterion().capitalised() + " above the best known",
                tick -> (tick <= 1.01 * AS_GOOD ? "≤" : "") + Figures.percent(Math.max(AS_GOOD, tick)));
    }

    private Chart timeBySize() {
        Chart chart = new Chart("Time to proof", JOBS, Scale.log("Seconds", Figures::number))
                .caption(
                        "Shifted geometric means, at the sizes where a solver proved any run. A run without a proof counts with its limit.");
        return bySize(chart, rows -> Rows.proofs(rows) > 0 ? Summaries.typicalSeconds(rows) : Double.NaN);
    }

    private Chart qualityBySize() {
        Chart chart = new Chart("Quality of schedules", JOBS, aboveBest())
                .caption("The mean over the runs that found a schedule.");
        return bySize(chart, rows -> Math.max(AS_GOOD, quality.meanAboveBest(rows)));
    }

    private Chart memoryBySize() {
        Chart chart = new Chart("Peak memory", JOBS, Scale.fromZero("Megabytes", Figures::number))
                .caption("The most that any run's process held, the JVM and native libraries included.");
        return bySize(
                chart,
                rows -> rows.stream()
                        .mapToDouble(row -> row.result().peakMegabytes())
                        .filter(peak -> peak > 0)
                        .max()
                        .orElse(Double.NaN));
    }

    private Chart bySize(Chart chart, ToDoubleFunction<List<Row>> figure) {
        return draw(
                chart,
                Style.DOTS,
                rows -> Rows.byJobs(rows).entrySet().stream()
                        .map(size -> new Point(size.getKey(), figure.applyAsDouble(size.getValue())))
                        .toList());
    }

    /** A staircase from 0 that rises by one step at each sorted value, and runs on to the end. */
    private static List<Point> rising(double[] values, double step, double end) {
        List<Point> points = new ArrayList<>();
        if (values.length > 0) {
            points.add(new Point(values[0], 0));
            for (double value : values) {
                points.add(new Point(value, points.size() * step));
            }
            points.add(new Point(Math.max(end, values[values.length - 1]), values.length * step));
        }
        return points;
    }

    private Chart draw(Chart chart, Style style, Function<List<Row>, List<Point>> points) {
        List<SolverInfo> solvers = results.solvers();
        for (int index = 0; index < solvers.size(); index++) {
            List<Row> rows = results.rowsOf(solvers.get(index));
            if (!rows.isEmpty()) {
                chart.add(solvers.get(index).name(), index, style, points.apply(rows));
            }
        }
        return chart;
    }
}
