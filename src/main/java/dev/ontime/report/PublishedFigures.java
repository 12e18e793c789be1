package dev.ontime.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The figures in the tables of Liu and Zhang, from {@code published.csv}. */
final class PublishedFigures {
    private final Map<String, Double> values = new HashMap<>();

    PublishedFigures() {
        try (InputStream csv = PublishedFigures.class.getResourceAsStream("published.csv")) {
            new String(Objects.requireNonNull(csv).readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .forEach(line -> {
                        int last = line.lastIndexOf(',');
                        values.put(line.substring(0, last), Double.parseDouble(line.substring(last + 1)));
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** NaN if the paper has none. */
    double get(int table, String series, int jobs, int machines) {
        return values.getOrDefault(table + "," + series + "," + jobs + "," + machines, Double.NaN);
    }
}
