package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a referee needs to check a report or repeat it: the settings, the machines and the runs. */
final class Details {
    /** A browser slows down on more, and the CSV file has them all. */
    private static final int MOST_RUNS = 2000;

    private Details() {}

    static List<Block> of(Results results) {
        Table solvers =
                new Table(3, List.of("Name", "Solver", "Options", "Time limit", "Work limit", "Gap", "Threads"));
        for (SolverInfo solver : results.solvers()) {
            solvers.add(List.of(
                    solver.name(),
                    solver.solver(),
                    describe(solver.options(), "="),
                    Figures.seconds(solver.timeLimit()),
                    solver.workLimit() == 0 ? Figures.NOTHING : Figures.count((double) solver.workLimit()),
                    Figures.percent(solver.gap()),
                    Figures.count(solver.threads())));
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.heading("Setup"), solvers));
        results.conditions()
                .forEach(conditions -> blocks.add(Block.note("Each run had a JVM of its own: " + conditions + ".")));
        results.rows().stream()
                .map(Row::environment)
                .distinct()
                .forEach(facts -> blocks.add(Block.note(describe(facts, ": ") + ".")));
        blocks.add(Block.folded(
                results.saved().size() > MOST_RUNS ? "The first " + MOST_RUNS + " runs" : "Every run",
                List.of(runs(results))));
        return blocks;
    }

    private static String describe(Map<String, String> pairs, String between) {
        return pairs.entrySet().stream()
                .map(pair -> pair.getKey() + between + pair.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Table runs(Results results) {
        Quality quality = new Quality(results);
        Table table = new Table(
                4,
                List.of(
                        "Instance",
                        "Solver",
                        "Status",
                        "Stopped by",
                        "Seed",
                        results.criterion().capitalised(),
                        "Above best",
                        "Gap",
                        "Time",
                        "Nodes"));
        results.saved().stream()
                .limit(MOST_RUNS)
                .forEach(row -> table.add(List.of(
                        row.instance().name(),
                        row.solver().name(),
                        row.result().status(),
                        row.result().stoppedBy(),
                        Long.toString(row.seed()),
                        row.result().refused()
                                ? Figures.NOTHING
                                : Figures.number(row.result().value()),
                        row.result().refused() ? Figures.NOTHING : Figures.percent(results.aboveBest(row)),
                        Figures.percent(quality.meanGap(List.of(row))),
                        Figures.seconds(row.result().seconds()),
                        Figures.count(row.result().nodes()))));
        return table;
    }
}
