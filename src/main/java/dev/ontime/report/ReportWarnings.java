package dev.ontime.report;

import dev.ontime.bench.gate.Failure;
import dev.ontime.bench.gate.Gate;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a reader must know before trusting a report. */
final class ReportWarnings {
    private static final int MOST_SHOWN = 8;

    /** A solver on an idle machine keeps at least one core busy, however many threads it may use. */
    private static final double LEAST_CPU_SHARE = 0.75;

    /** The system counts CPU time in ticks of about 10 ms, which is too coarse for a shorter run. */
    private static final double LEAST_SECONDS = 0.2;

    private ReportWarnings() {}

    static List<Block> about(Results results) {
        List<String> warnings = new ArrayList<>();
        Gate.alone(results).failures().stream()
                .collect(Collectors.groupingBy(Failure::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, found) -> {
                    int shown = Math.min(found.size(), kind == Failure.Kind.MISSING ? 1 : MOST_SHOWN);
                    found.subList(0, shown).forEach(failure -> warnings.add(failure.toString()));
                    if (shown < found.size()) {
                        warnings.add(kind + ": " + (found.size() - shown) + " more.");
                    }
                });
        if (results.solvers().stream()
                                .map(solver -> List.of(solver.timeLimit(), solver.gap(), solver.threads()))
                                .distinct()
                                .count()
                        > 1
                || results.conditions().size() > 1) {
            warnings.add("The solvers' limits or threads are not equal.");
        }
        if (results.rows().stream().map(Row::environment).distinct().count() > 1) {
            warnings.add("The runs were made with more than one kind of machine or build.");
        }
        results.rows().stream()
                .filter(row -> !row.result().failed()
                        && row.result().seconds() > 1.1 * row.solver().timeLimit() + 1)
                .map(row -> row.solver().name())
                .distinct()
                .forEach(solver -> warnings.add("The solver " + solver + " ran well past its time limit."));
        warnings.addAll(lackOfCpu(results));
        return warnings.stream().map(Block::warning).toList();
    }

    /** On a busy machine, the clock runs while a solver does not. */
    private static List<String> lackOfCpu(Results results) {
        // A solver need not count its work, so a count of 0 says something only if another run of it has more.
        Set<String> counting = results.rows().stream()
                .filter(row -> row.result().work() > 0)
                .map(row -> row.solver().solver())
                .collect(Collectors.toSet());
        List<Row> starved = results.rows().stream()
                .filter(row -> cpuShare(row) < LEAST_CPU_SHARE)
                .toList();
        List<Row> idle = results.rows().stream()
                .filter(row -> row.result().timedOut()
                        && row.result().work() == 0
                        && counting.contains(row.solver().solver()))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!starved.isEmpty()) {
            double least =
                    starved.stream().mapToDouble(ReportWarnings::cpuShare).min().orElseThrow();
            warnings.add(count(starved, results) + " had a CPU for less than " + Figures.percent(LEAST_CPU_SHARE)
                    + " of their time, and as little as " + Figures.percent(Math.rint(100 * least) / 100)
                    + ". If the machine was busy, their"
                    + " times and ranks mislead; repeat the suite on an idle one. " + names(starved));
        }
        if (!idle.isEmpty()) {
            warnings.add(count(idle, results) + " reached the time limit before they had searched at all (their work is"
                    + " 0), so their ranks say nothing about the search. Use an idle machine, a longer timeLimit or"
                    + " warmUp, or a workLimit. " + names(idle));
        }
        return warnings;
    }

    /** CPU time over elapsed time; NaN if the run does not tell. */
    private static double cpuShare(Row row) {
        Double cpuSeconds = row.result().cpuSeconds();
        return cpuSeconds == null || Rows.seconds(row) < LEAST_SECONDS ? Double.NaN : cpuSeconds / Rows.seconds(row);
    }

    private static String count(List<Row> some, Results results) {
        return some.size() + " of the " + results.rows().size() + " runs";
    }

    private static String names(List<Row> rows) {
        Set<String> solvers = Rows.bySolver(rows).keySet();
        return solvers.stream()
                .limit(MOST_SHOWN)
                .collect(Collectors.joining(", ", "This affects ", solvers.size() > MOST_SHOWN ? " and others." : "."));
    }
}
