package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import dev.ontime.solver.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Each solver against the suite's table of known values, by size. Unlike the scores, it shows what a run gains on them. */
final class AgainstKnown {
    private AgainstKnown() {}

    static List<Block> of(Results results) {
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
                    double[] above = rows.stream()
                            .mapToDouble(row -> aboveKnown(results, row))
                            .toArray();
                    table.add(List.of(
                            Figures.count(jobs),
                            solver.name(),
                            Figures.count(rows.size()),
                            Figures.count((double) Rows.proofs(rows)),
                            rows.stream().anyMatch(row -> row.result().bound() > 0)
                                    ? Figures.percent(Rows.mean(rows, Rows::gap))
                                    : Figures.NOTHING,
                            Figures.percent(Arrays.stream(above).average().orElseThrow()),
                            Figures.count((double) Arrays.stream(above)
                                    .filter(share -> share < 0)
                                    .count()),
                            Figures.count((double) Arrays.stream(above)
                                    .filter(share -> share > 0)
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
                                + ". Better and worse count runs."));
    }

    private static double aboveKnown(Results results, Row row) {
        double value = row.result().value();
        double known = Objects.requireNonNull(results.known().get(row.instance().name()));
        return Tolerance.exceeds(value, known) || Tolerance.exceeds(known, value) ? value / known - 1 : 0;
    }
}
