package dev.ontime.bench.stats;

import dev.ontime.bench.results.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Dolan and Moré's performance profiles, of the time to proof. */
public final class Profiles {
    /** Shorter times are noise, and count as this one. */
    private static final double LEAST_SECONDS = 0.001;

    private record Task(String instance, long seed) {
        static Task of(Row row) {
            return new Task(row.instance().name(), row.seed());
        }
    }

    private Profiles() {}

    /** For each of one solver's proofs, its time over that of the fastest proof by anyone; sorted. */
    public static double[] ratios(List<Row> own, List<Row> all) {
        Map<Task, Double> fastest = new HashMap<>();
        all.stream()
                .filter(row -> row.result().proven())
                .forEach(row -> fastest.merge(Task.of(row), seconds(row), Math::min));
        return own.stream()
                .filter(row -> row.result().proven())
                .mapToDouble(row -> seconds(row) / fastest.getOrDefault(Task.of(row), seconds(row)))
                .sorted()
                .toArray();
    }

    private static double seconds(Row row) {
        return Math.max(LEAST_SECONDS, row.result().seconds());
    }
}
