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
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Whether two solvers differ by more than chance. Seeds are averaged first, as only instances are independent. */
final class PairedTests {
    private static final double SIGNIFICANCE = 0.05;

    /** With more solvers than this, the pairs are too many to read or to correct for, so each meets only the first. */
    private static final int MOST_FOR_ALL_PAIRS = 12;

    private record Pair(String first, String second, int instances, SignedRanks test) {}

    private final Results results;
    private final Table table =
            new Table(4, List.of("Measure", "First", "Second", "Better", "First better", "Tied", "Second better", "p"));
    private final List<Block> shortages = new ArrayList<>();

    PairedTests(Results results) {
        this.results = results;
        addTests("Schedule quality", results.solvers(), new Quality(results)::shortfall);
        List<SolverInfo> provers = results.solvers().stream()
                .filter(solver -> Rows.proofs(results.rowsOf(solver)) > 0)
                .toList();
        addTests(
                "Time to proof",
                provers,
                row -> Math.log(
                        Math.min(Summaries.secondsToProof(row), row.solver().timeLimit()) + Summaries.TIME_SHIFT));
    }

    /** A sentence for each measure in which no test could have been significant, whatever the runs had found. */
    List<Block> shortOfInstances() {
        return shortages;
    }

    List<Block> blocks() {
        return table.isEmpty()
                ? List.of()
                : List.of(
                        Block.heading("Paired tests"),
                        table,
                        Block.note(
                                "Wilcoxon's signed-rank test over instances, two-sided, on the primal gap and on the logarithm of"
                                        + " the shifted time. p has Holm's correction within each measure, and a solver is named if it is below "
                                        + SIGNIFICANCE
                                        + ". Tied instances do not count, and more seeds cannot make up for too few instances."));
    }

    private void addTests(String measure, List<SolverInfo> solvers, ToDoubleFunction<Row> figure) {
        List<Pair> pairs = pairs(solvers, figure);
        double[] p = SignedRanks.corrected(
                pairs.stream().mapToDouble(pair -> pair.test().p()).toArray());
        int needed = SignedRanks.fewestPairs(pairs.size(), SIGNIFICANCE);
        for (int index = 0; index < p.length; index++) {
            Pair pair = pairs.get(index);
            SignedRanks test = pair.test();
            String undecided = pair.instances() < needed ? "too few instances" : "not shown";
            table.add(List.of(
                    measure,
                    pair.first(),
                    pair.second(),
                    p[index] >= SIGNIFICANCE ? undecided : test.firstLeads() ? pair.first() : pair.second(),
                    Figures.count(test.lower()),
                    Figures.count(test.ties()),
                    Figures.count(test.higher()),
                    Figures.number(p[index])));
        }
        int most = pairs.stream().mapToInt(Pair::instances).max().orElse(needed);
        if (most < needed) {
            shortages.add(Block.note("There are too few instances for a difference in "
                    + measure.toLowerCase(Locale.ROOT) + " to be significant: the paired test needs at least " + needed
                    + ", and has " + most + "."));
        }
    }

    private List<Pair> pairs(List<SolverInfo> solvers, ToDoubleFunction<Row> figure) {
        List<Map<String, List<Row>>> runs = solvers.stream()
                .map(solver -> Rows.byInstance(results.rowsOf(solver)))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < (solvers.size() > MOST_FOR_ALL_PAIRS ? 1 : solvers.size()); first++) {
            for (int second = first + 1; second < solvers.size(); second++) {
                double[] differences = differences(runs.get(first), runs.get(second), figure);
                if (differences.length > 0) {
                    pairs.add(new Pair(
                            solvers.get(first).name(),
                            solvers.get(second).name(),
                            differences.length,
                            SignedRanks.of(differences)));
                }
            }
        }
        return pairs;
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
