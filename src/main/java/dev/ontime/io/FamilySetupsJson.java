package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an instance's {@code familySetups} straight into rows of numbers, with NaN for a pair that is not given. */
final class FamilySetupsJson {
    private final Map<String, Integer> rowOfFamily = new LinkedHashMap<>();

    /** Each row is as long as there were families when it ended. */
    private final double[][] rows = new double[Limits.MAX_SETUP_ROWS][0];

    private FamilySetupsJson() {}

    static FamilySetupsJson read(JsonInput json) throws IOException {
        json.expectObject("{\"red\": {\"white\": 40}, \"white\": {\"red\": 10}}");
        FamilySetupsJson table = new FamilySetupsJson();
        double[] buffer = new double[Limits.MAX_SETUP_ROWS];
        Set<String> seen = new HashSet<>();
        for (String from = json.nextKey(seen); from != null; from = json.nextKey(seen)) {
            table.readRow(json, table.rowOf(from, json), buffer);
        }
        return table;
    }

    private void readRow(JsonInput json, int from, double[] buffer) throws IOException {
        json.expectObject("{\"white\": 40}, with the time to each other family");
        Arrays.fill(buffer, Double.NaN);
        for (String family = json.nextKey(); family != null; family = json.nextKey()) {
            int to = rowOf(family, json);
            if (!Double.isNaN(buffer[to])) {
                throw json.repeatedKey();
            }
            buffer[to] = json.number(Limits.MAX_TIME);
        }
        rows[from] = Arrays.copyOf(buffer, rowOfFamily.size());
    }

    private int rowOf(String family, JsonInput json) {
        Integer known = rowOfFamily.get(family);
        if (known != null) {
            return known;
        }
        int row = rowOfFamily.size();
        if (row == rows.length) {
            throw json.error("is past the limit of " + rows.length + " families; group the jobs into fewer.");
        }
        rowOfFamily.put(family, row);
        return row;
    }

    Setups toSetups(List<Job> jobs) {
        // Jobs of a single family never change over, so the table need not name it.
        Optional<String> first = jobs.get(0).family();
        if (first.isPresent()
                && !rowOfFamily.containsKey(first.get())
                && jobs.stream().allMatch(job -> job.family().equals(first))) {
            return Setups.byFamily(List.of(first.get()), new double[][] {{0}});
        }
        int size = rowOfFamily.size();
        for (int from = 0; from < size; from++) {
            int given = rows[from].length;
            rows[from] = Arrays.copyOf(rows[from], size);
            Arrays.fill(rows[from], given, size, Double.NaN);
        }
        return Setups.byFamily(List.copyOf(rowOfFamily.keySet()), Arrays.copyOf(rows, size));
    }
}
