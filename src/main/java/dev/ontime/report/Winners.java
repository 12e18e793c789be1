package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.bench.stats.Summaries;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import dev.ontime.io.page.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The answer with which a report opens: who proves and who schedules best, at each size. */
final class Winners {
    private static final String NOBODY = "nobody";

    /** Mean shortfalls closer than this are a tie. */
    private static final double TIE = 1e-4;

    private final Results results;
    private final Quality quality;

    Winners(Results results) {
        this.results = results;
        quality = new Quality(results);
    }

    List<Block> blocks() {
        Table table = new Table(3, List.of("Jobs", "Proves best", "Best schedules", "Instances"));
        Map<String, List<Integer>> provers = new LinkedHashMap<>();
        Map<String, List<Integer>> schedulers = new LinkedHashMap<>();
        Rows.byJobs(results.rows()).forEach((jobs, rows) -> {
            Map<String, List<Row>> bySolver = Rows.bySolver(rows);
            Optional<List<Row>> prover = bySolver.values().stream()
                    .filter(own -> Rows.proofs(own) > 0)
                    .min(Comparator.<List<Row>>comparingDouble(own -> -(double) Rows.proofs(own) / own.size())
                            .thenComparingDouble(Summaries::typicalSeconds));
            String schedules = bestSchedules(bySolver);
            provers.computeIfAbsent(
                            prover.map(own -> own.get(0).solver().name()).orElse(NOBODY), name -> new ArrayList<>())
                    .add(jobs);
            schedulers.computeIfAbsent(schedules, name -> new ArrayList<>()).add(jobs);
            table.add(List.of(
                    Figures.count(jobs),
                    prover.map(Winners::describe).orElse(NOBODY),
                    schedules,
                    Figures.count(Rows.byInstance(rows).size())));
        });
        if (table.isEmpty()) {
            return List.of(Block.paragraph("No run has finished yet."));
        }
        return List.of(
                Block.heading("Who wins where"),
                Block.paragraph("Proves best: " + sentence(provers)),
                Block.paragraph("Best schedules: " + sentence(schedulers)),
                table);
    }

    private static String describe(List<Row> own) {
        return own.get(0).solver().name() + ": " + Rows.proofs(own) + " of " + own.size() + ", in "
                + Figures.seconds(Summaries.typicalSeconds(own));
    }

    private String bestSchedules(Map<String, List<Row>> bySolver) {
        Map<String, Double> gaps = new HashMap<>();
        bySolver.forEach((solver, own) -> gaps.put(solver, Rows.mean(own, quality::shortfall)));
        double least = Collections.min(gaps.values());
        boolean isAnyFinite = bySolver.values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> Double.isFinite(row.result().value()));
        List<String> best = results.solvers().stream()
                .map(SolverInfo::name)
                .filter(solver -> (least < 1 || isAnyFinite) && gaps.getOrDefault(solver, 2.0) <= least + TIE)
                .toList();
        return best.isEmpty()
                ? NOBODY
                : best.size() > 1 && best.size() == gaps.size() ? "all alike" : String.join(", ", best);
    }

    private static String sentence(Map<String, List<Integer>> sizesByWinner) {
        return sizesByWinner.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (sizesByWinner.size() == 1
                                ? " at every size"
                                : entry.getValue().stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", ", " at ", " jobs"))))
                .collect(Collectors.joining("; ", "", "."));
    }
}
