package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.stats.SignedRanks;
import dev.ontime.bench.stats.Summaries;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Whether two solvers differ by more than chance. Seeds are averaged first, as only instances are independent. */
final class PairedTests {
    private static final double SIGNIFICANCE = 0.05;

    private record Pair(String first, String second, SignedRanks test) {}

    private PairedTests() {}

    static List<Block> of(Results results) {
        Table table = new Table(
                4, List.of("Measure", "First", "Second", "Better", "First better", "Tied", "Second better", "p"));
        addTests(table, "Schedule", results, results.solvers(), row -> Rows.primalGap(results, row));
        List<SolverInfo> provers = results.solvers().stream()
                .filter(solver -> Rows.proofs(results.rowsOf(solver)) > 0)
                .toList();
        addTests(
                table,
                "Time to proof",
                results,
                provers,
                row -> Math.log(Math.min(row.secondsCharged(), row.solver().timeLimit()) + Summaries.TIME_SHIFT));
        return table.isEmpty()
                ? List.of()
                : List.of(
                        Block.heading("Paired tests"),
                        table,
                        Block.note(
                                "Wilcoxon's signed-rank test over instances, two-sided, on the primal gap and on the logarithm of"
                                        + " the shifted time. p has Holm's correction within each measure, and a solver is named if it is below "
                                        + SIGNIFICANCE + "."));
    }

    private static void addTests(
            Table table, String measure, Results results, List<SolverInfo> solvers, ToDoubleFunction<Row> figure) {
        List<Map<String, List<Row>>> runs = solvers.stream()
                .map(solver -> Rows.byInstance(results.rowsOf(solver)))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < solvers.size(); first++) {
            for (int second = first + 1; second < solvers.size(); second++) {
                double[] differences = differences(runs.get(first), runs.get(second), figure);
                if (differences.length > 0) {
                    pairs.add(new Pair(
                            solvers.get(first).name(), solvers.get(second).name(), SignedRanks.of(differences)));
                }
            }
        }
        double[] p = SignedRanks.corrected(
                pairs.stream().mapToDouble(pair -> pair.test().p()).toArray());
        for (int index = 0; index < p.length; index++) {
            Pair pair = pairs.get(index);
            SignedRanks test = pair.test();
            String better = p[index] >= SIGNIFICANCE ? "not shown" : test.firstLeads() ? pair.first() : pair.second();
            table.add(List.of(
                    measure,
                    pair.first(),
                    pair.second(),
                    better,
                    Figures.count(test.lower()),
                    Figures.count(test.ties()),
                    Figures.count(test.higher()),
                    Figures.number(p[index])));
        }
    }

    private static double[] differences(
            Map<String, List<Row>> first, Map<String, List<Row>> second, ToDoubleFunction<Row> figure) {
        return first.entrySet().stream()
                .mapToDouble(own -> Rows.mean(own.getValue(), figure)
                        - Rows.mean(second.getOrDefault(own.getKey(), List.of()), figure))
                .filter(difference -> !Double.isNaN(difference))
                .map(difference -> Math.abs(difference) < 1e-9 ? 0 : difference)
                .toArray();
    }
}
