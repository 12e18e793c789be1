package dev.ontime.report;

import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The two tables that a paper prints: the results by kind of instance, and by instance. */
final class Breakdowns {
    /** More would be wider than a page, so further solvers get another table. */
    private static final int SOLVERS_ACROSS = 3;

    /** A name up to its size, as in {@code paper-n30-m5}, or else up to its first digit, as in {@code ftv33}. */
    private static final Pattern KIND = Pattern.compile("(.+?)-n\\d|(\\D*\\p{L})\\P{L}*\\d");

    private final Results results;
    private final Quality quality;
    private final Map<String, List<Row>> rowsByInstance;

    Breakdowns(Results results) {
        this.results = results;
        quality = new Quality(results);
        rowsByInstance = Rows.byInstance(results.rows());
    }

    static String kindOf(InstanceInfo instance) {
        Matcher name = KIND.matcher(instance.name());
        return name.lookingAt() ? name.group(name.group(1) == null ? 2 : 1) : instance.name();
    }

    List<Block> byKind() {
        Table table = new Table(
                2,
                List.of(
                        "Kind",
                        "Solver",
                        "Runs",
                        "Feasible",
                        "Proven",
                        "At best",
                        "Excess (%)",
                        "Gap (%)",
                        "Time (s)"));
        Map<String, List<Row>> kinds = results.rows().stream()
                .collect(Collectors.groupingBy(row -> kindOf(row.instance()), LinkedHashMap::new, Collectors.toList()));
        kinds.forEach((kind, rows) -> addKind(table, kind, rows));
        if (kinds.size() > 1) {
            addKind(table, "All", results.rows());
        }
        List<Block> blocks = new ArrayList<>(
                List.of(
                        table,
                        Block.note(
                                "An instance's kind is its name up to its size, or else up to its first digit. Feasible counts"
                                        + " the runs that found a schedule, and at best those that matched the best known. The excess"
                                        + " over the best known, the gap and the time to proof are means, as in the report's scores.")));
        blocks.addAll(quality.noteOnZeros());
        return blocks;
    }

    private void addKind(Table table, String kind, List<Row> rows) {
        table.startSection();
        Map<String, List<Row>> bySolver = Rows.bySolver(rows);
        for (SolverInfo solver : results.solvers()) {
            List<Row> own = bySolver.get(solver.name());
            if (own != null) {
                table.add(List.of(
                        kind,
                        solver.name(),
                        Figures.count(own.size()),
                        Figures.count((double) own.stream()
                                .filter(row -> row.result().hasSchedule())
                                .count()),
                        Figures.count((double) Rows.proofs(own)),
                        Figures.count((double) quality.runsAtBest(own)),
                        Figures.fixed(100 * quality.meanAboveBest(own)),
                        Figures.fixed(100 * quality.meanGap(own)),
                        Figures.fixed(Rows.timeToProof(own))));
            }
        }
    }

    List<Block> byInstance() {
        List<String> solvers = results.solvers().stream().map(SolverInfo::name).toList();
        List<Block> blocks = new ArrayList<>();
        // The tables share the solvers evenly, so that four become two and two.
        int tables = (solvers.size() + SOLVERS_ACROSS - 1) / SOLVERS_ACROSS;
        for (int table = tables; table > 0; table--) {
            blocks.add(byInstance(solvers.subList(
                    solvers.size() - table * solvers.size() / tables,
                    solvers.size() - (table - 1) * solvers.size() / tables)));
        }
        blocks.add(Block.note("Each solver's " + results.criterion() + " and running time are means over the seeds."
                + " The least mean of all the solvers is in bold, and * marks one that every seed proved."
                + " ∞ means that some run has no schedule of finite value, and " + Figures.NOTHING
                + " that none was made."));
        return blocks;
    }

    private Table byInstance(List<String> solvers) {
        Table table = new Table(1, List.of("Instance", "Best known"), solvers, List.of("Mean", "Time (s)"));
        for (InstanceInfo instance : results.instances()) {
            Map<String, List<Row>> bySolver = Rows.bySolver(rowsByInstance.getOrDefault(instance.name(), List.of()));
            double least = bySolver.values().stream()
                    .mapToDouble(Breakdowns::meanValue)
                    .min()
                    .orElse(Double.NaN);
            List<String> cells = new ArrayList<>(List.of(
                    instance.name(),
                    results.isInfeasible(instance) ? "infeasible" : Figures.precise(results.bestValue(instance))));
            Set<Integer> bold = new HashSet<>();
            for (String solver : solvers) {
                List<Row> own = bySolver.getOrDefault(solver, List.of());
                double mean = meanValue(own);
                if (Double.isFinite(mean) && !results.scaleOf(instance).isClearlyAbove(mean, least)) {
                    bold.add(cells.size());
                }
                // The star comes first, so that the digits of a column stay in line.
                cells.add((!own.isEmpty() && Rows.proofs(own) == own.size() ? "*" : "") + Figures.precise(mean));
                cells.add(Figures.fixed(Rows.mean(own, Rows::seconds)));
            }
            table.add(cells, bold);
        }
        return table;
    }

    private static double meanValue(List<Row> rows) {
        return Rows.mean(rows, row -> row.result().value());
    }
}
