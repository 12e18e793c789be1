package dev.ontime.report;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.io.internal.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Every run as a row of CSV. A figure that a run does not have is an empty cell. */
final class RunsCsv {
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
                "peakMegabytes");
    }

    static void write(Results results, Writer writer) throws IOException {
        boolean isRisk = results.criterion().isRisk();
        CsvOutput csv = new CsvOutput(writer, header(results.criterion()));
        for (Row row : results.saved()) {
            Measurement result = row.result();
            boolean bounded = result.bound() > 0 || result.proven();
            csv.row(List.of(
                    row.instance().name(),
                    row.instance().jobs(),
                    row.instance().machines(),
                    row.solver().name(),
                    row.seed(),
                    result.status(),
                    result.stoppedBy(),
                    onlyIf(result.hasSchedule(), isRisk ? 0 - result.value() : result.value()),
                    onlyIf(bounded, isRisk ? 0 - result.bound() : result.bound()),
                    onlyIf(bounded && result.hasSchedule(), Rows.gap(row)),
                    onlyIf(result.hasSchedule(), results.aboveBest(row)),
                    onlyIf(!result.refused(), Rows.primalIntegral(results, row)),
                    result.seconds(),
                    onlyIf(result.hasSchedule(), result.secondsToBest()),
                    result.statistics().getOrDefault("nodes", Double.NaN),
                    result.statistics().getOrDefault("work", Double.NaN),
                    onlyIf(result.peakMegabytes() > 0, result.peakMegabytes())));
        }
    }

    private static double onlyIf(boolean known, double value) {
        return known ? value : Double.NaN;
    }
}
