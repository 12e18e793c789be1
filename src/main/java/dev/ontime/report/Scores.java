package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.stats.Summaries;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables with a row for each solver. */
final class Scores {
    private final Results results;
    private final Quality quality;

    Scores(Results results) {
        this.results = results;
        quality = new Quality(results);
    }

    List<Block> scoreboard() {
        Table table = new Table(
                1,
                List.of(
                        "Solver",
                        "Runs",
                        "Proven",
                        "Failed",
                        "Time to proof",
                        "Mean gap",
                        "Best known",
                        "Mean above best",
                        "Worst above best",
                        "Primal integral",
                        "Peak memory"));
        for (SolverInfo solver : results.solvers()) {
            List<Row> rows = results.rowsOf(solver);
            int peak = rows.stream()
                    .mapToInt(row -> row.result().peakMegabytes())
                    .max()
                    .orElse(0);
            table.add(List.of(
                    solver.name(),
                    Figures.count(rows.size()),
                    Figures.count((double) Rows.proofs(rows)),
                    Figures.count((double)
                            rows.stream().filter(row -> row.result().failed()).count()),
                    Figures.seconds(Rows.timeToProof(rows)),
                    Figures.percent(quality.meanGap(rows)),
                    Figures.count((double) quality.runsAtBest(rows)),
                    Figures.percent(quality.meanAboveBest(rows)),
                    Figures.percent(
                            rows.stream().mapToDouble(results::aboveBest).max().orElse(Double.NaN)),
                    Figures.percent(Rows.mean(rows, quality::primalIntegral)),
                    peak == 0 ? Figures.NOTHING : Figures.count(peak) + " MB"));
        }
        return List.of(
                Block.heading("Scores"),
                table,
                Block.note(String.format(
                        Locale.ROOT,
                        "Time to proof is a geometric mean shifted by %s s, in which a run without a proof"
                                + " counts with its limit. The gap is the share of a run's %2$s that its own bound leaves open. Above best is"
                                + " the %2$s over the least known; its mean leaves out runs without a schedule. The primal integral is the"
                                + " share of the %2$s that the best known schedule would save, averaged over the time limit.",
                        Summaries.TIME_SHIFT,
                        results.criterion())));
    }

    List<Block> frontier() {
        Set<Integer> machines =
                Rows.by(results.rows(), row -> row.instance().machines()).keySet();
        Table table = new Table(
                1,
                Stream.concat(Stream.of("Machines"), machines.stream().map(String::valueOf))
                        .toList());
        for (SolverInfo solver : results.solvers()) {
            Map<Integer, List<Row>> byMachines =
                    Rows.by(results.rowsOf(solver), row -> row.instance().machines());
            if (Rows.proofs(results.rowsOf(solver)) > 0) {
                table.add(Stream.concat(
                                Stream.of(solver.name()),
                                machines.stream()
                                        .map(count -> largestProven(byMachines.getOrDefault(count, List.of()))))
                        .toList());
            }
        }
        return table.isEmpty()
                ? List.of()
                : List.of(
                        Block.heading("Largest size proven"),
                        table,
                        Block.note(
                                "The most jobs at which a run was proven, and how many of the runs of that size were."));
    }

    private static String largestProven(List<Row> rows) {
        return Rows.byJobs(rows).entrySet().stream()
                .filter(size -> Rows.proofs(size.getValue()) > 0)
                .reduce((smaller, larger) -> larger)
                .map(size -> size.getKey() + " (" + Rows.proofs(size.getValue()) + "/"
                        + size.getValue().size() + ")")
                .orElse(Figures.NOTHING);
    }

    List<Block> spreadOverSeeds() {
        Table table = new Table(
                1,
                List.of(
                        "Solver",
                        "Instances",
                        "Median " + results.criterion() + " spread",
                        "Widest " + results.criterion() + " spread",
                        "Median time spread",
                        "Widest time spread"));
        for (SolverInfo solver : results.solvers()) {
            List<Row> scheduled = results.rowsOf(solver).stream()
                    .filter(row -> row.result().hasSchedule())
                    .toList();
            List<List<Row>> repeated = Rows.byInstance(scheduled).values().stream()
                    .filter(seeds -> seeds.size() > 1)
                    .toList();
            if (!repeated.isEmpty()) {
                List<String> cells = new ArrayList<>(List.of(solver.name(), Figures.count(repeated.size())));
                cells.addAll(spreads(
                        repeated,
                        row -> results.scaleOf(row.instance())
                                .sizeOf(row.result().value())));
                cells.addAll(spreads(repeated, row -> row.result().seconds()));
                table.add(cells);
            }
        }
        return List.of(
                Block.heading("Spread over seeds"),
                table.isEmpty() ? Block.paragraph("No instance was run with more than one seed.") : table,
                Block.note("An instance's spread is how far its worst seed is above its best."));
    }

    private List<String> spreads(List<List<Row>> instances, ToDoubleFunction<Row> figure) {
        ObjectiveScale fromZero = results.criterion().isRisk() ? ObjectiveScale.OF_RISK : ObjectiveScale.from(0);
        double[] spreads = instances.stream()
                .map(seeds -> seeds.stream().mapToDouble(figure).summaryStatistics())
                .mapToDouble(range -> fromZero.shareAbove(range.getMax(), range.getMin()))
                .sorted()
                .toArray();
        return List.of(
                Figures.percent(Summaries.median(Arrays.stream(spreads))),
                Figures.percent(spreads[spreads.length - 1]));
    }
}
