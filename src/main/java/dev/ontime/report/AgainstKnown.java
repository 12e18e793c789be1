package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.List;
import java.util.Objects;

/** Each solver against the suite's table of known values, by size. Unlike the scores, it shows what a run gains on them. */
final class AgainstKnown {
    private AgainstKnown() {}

    static List<Block> of(Results results) {
        Quality quality = new Quality(results);
        Table table = new Table(
                2, List.of("Jobs", "Solver", "Runs", "Proven", "Mean gap", "Mean above known", "Better", "Worse"));
        for (int jobs : Rows.byJobs(results.rows()).keySet()) {
            for (SolverInfo solver : results.solvers()) {
                List<Row> rows = results.rowsOf(solver).stream()
                        .filter(row -> row.instance().jobs() == jobs
                                && row.result().hasSchedule()
                                && results.known().containsKey(row.instance().name()))
                        .toList();
                if (!rows.isEmpty()) {
                    List<Row> withShare = rows.stream()
                            .filter(row -> !results.scaleOf(row.instance()).isZero(known(results, row)))
                            .toList();
                    table.add(List.of(
                            Figures.count(jobs),
                            solver.name(),
                            Figures.count(rows.size()),
                            Figures.count((double) Rows.proofs(rows)),
                            Figures.percent(quality.meanGap(rows)),
                            Figures.percent(Rows.mean(withShare, row -> aboveKnown(results, row))),
                            Figures.count((double) rows.stream()
                                    .filter(row -> aboveKnown(results, row) < 0)
                                    .count()),
                            Figures.count((double) rows.stream()
                                    .filter(row -> aboveKnown(results, row) > 0)
                                    .count())));
                }
            }
        }
        return table.isEmpty()
                ? List.of()
                : List.of(
                        Block.heading("Against the known values"),
                        table,
                        Block.note("The runs that have a schedule, on the instances with a known " + results.criterion()
                                + ". Better and worse count runs, and the mean leaves out known values of 0."));
    }

    private static double known(Results results, Row row) {
        return Objects.requireNonNull(results.known().get(row.instance().name()));
    }

    private static double aboveKnown(Results results, Row row) {
        double value = row.result().value();
        double known = known(results, row);
        ObjectiveScale scale = results.scaleOf(row.instance());
        return scale.isClearlyAbove(known, value)
                ? scale.sizeOf(value) / scale.sizeOf(known) - 1
                : scale.shareAbove(value, known);
    }
}
