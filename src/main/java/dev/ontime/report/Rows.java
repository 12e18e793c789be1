package dev.ontime.report;

import dev.ontime.bench.results.Row;
import dev.ontime.bench.stats.Summaries;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Ways to group and average runs. */
final class Rows {
    private Rows() {}

    /** The runs for each value of a key, in the key's order. */
    static <K extends Comparable<K>> Map<K, List<Row>> by(List<Row> rows, Function<Row, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    static Map<Integer, List<Row>> byJobs(List<Row> rows) {
        return by(rows, row -> row.instance().jobs());
    }

    static Map<String, List<Row>> byInstance(List<Row> rows) {
        return by(rows, row -> row.instance().name());
    }

    static Map<String, List<Row>> bySolver(List<Row> rows) {
        return by(rows, row -> row.solver().name());
    }

    /** NaN of no runs. */
    static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    static double seconds(Row row) {
        return row.result().seconds();
    }

    static double nodes(Row row) {
        return row.result().nodes();
    }

    static double serviceLevel(Row row) {
        return Math.exp(-row.result().value());
    }

    static long proofs(List<Row> rows) {
        return rows.stream().filter(row -> row.result().proven()).count();
    }

    /** The typical time to proof in seconds; NaN for a solver that gives no bounds. */
    static double timeToProof(List<Row> rows) {
        return rows.stream().anyMatch(Rows::hasBound) ? Summaries.typicalSeconds(rows) : Double.NaN;
    }

    /** A bound of 0 counts only with a proof, since that is also how the lack of one is stored. */
    static boolean hasBound(Row row) {
        return row.result().bound() > 0 || row.result().proven();
    }
}
