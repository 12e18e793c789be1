package dev.ontime.report;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.io.internal.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Every run as a row of CSV. A figure that a run does not have is an empty cell. Scripts rely on the order of the columns, so new ones go last. */
final class RunsCsv {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private RunsCsv() {}

    private static List<String> header(Criterion criterion) {
        return List.of(
                "instance",
                "jobs",
                "machines",
                "solver",
                "seed",
                "status",
                "stoppedBy",
                criterion.isRisk() ? "logServiceLevel" : criterion.valueKey(),
                criterion.isRisk() ? "logBound" : criterion.boundKey(),
                "gap",
                (criterion.isDate() ? "date" : criterion.valueKey()) + "AboveBest",
                "primalIntegral",
                "seconds",
                "secondsToBest",
                "nodes",
                "work",
                "peakMegabytes",
                "cpuSeconds",
                "kind",
                "baseSolver",
                "timeLimit",
                "workLimit",
                "threads");
    }

    static void write(Results results, Writer writer) throws IOException {
        boolean isRisk = results.criterion().isRisk();
        Quality quality = new Quality(results);
        List<String> options = keysOf(results, row -> row.solver().options());
        List<String> statistics =
                new ArrayList<>(keysOf(results, row -> row.result().statistics()));
        statistics.removeAll(List.of("nodes", "work"));
        List<String> header = new ArrayList<>(header(results.criterion()));
        options.forEach(name -> header.add("option." + name));
        statistics.forEach(name -> header.add("statistic." + name));
        CsvOutput csv = new CsvOutput(writer, header);
        for (Row row : results.saved()) {
            Measurement result = row.result();
            boolean bounded = Rows.hasBound(row);
            List<Object> cells = new ArrayList<>(List.of(
                    row.instance().name(),
                    row.instance().jobs(),
                    row.instance().machines(),
                    row.solver().name(),
                    row.seed(),
                    result.status(),
                    result.stoppedBy(),
                    onlyIf(result.hasSchedule(), isRisk ? 0 - result.value() : result.value()),
                    onlyIf(bounded, isRisk ? 0 - result.bound() : result.bound()),
                    onlyIf(bounded && result.hasSchedule(), quality.gap(row)),
                    onlyIf(result.hasSchedule(), results.aboveBest(row)),
                    onlyIf(!result.refused(), quality.primalIntegral(row)),
                    result.seconds(),
                    onlyIf(result.hasSchedule(), result.secondsToBest()),
                    result.statistics().getOrDefault("nodes", Double.NaN),
                    result.statistics().getOrDefault("work", Double.NaN),
                    onlyIf(result.peakMegabytes() > 0, result.peakMegabytes()),
                    Objects.requireNonNullElse(result.cpuSeconds(), Double.NaN),
                    Breakdowns.kindOf(row.instance()),
                    row.solver().solver(),
                    row.solver().timeLimit(),
                    row.solver().workLimit() > 0 ? row.solver().workLimit() : "",
                    row.solver().threads()));
            options.forEach(name -> cells.add(optionCell(row.solver().options().getOrDefault(name, ""))));
            statistics.forEach(name -> cells.add(result.statistics().getOrDefault(name, Double.NaN)));
            csv.row(cells);
        }
    }

    private static List<String> keysOf(Results results, Function<Row, Map<String, ?>> map) {
        return results.saved().stream()
                .flatMap(row -> map.apply(row).keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** An option such as -1 or 1e6 should be read as a number, so it does without the apostrophe that guards text. */
    private static Object optionCell(String text) {
        return NUMBER.matcher(text).matches() ? new CsvOutput.Unguarded(text) : text;
    }

    private static double onlyIf(boolean known, double value) {
        return known ? value : Double.NaN;
    }
}
