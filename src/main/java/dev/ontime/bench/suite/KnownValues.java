package dev.ontime.bench.suite;

import dev.ontime.bench.results.Criterion;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.Numbers;
import dev.ontime.io.internal.Place;
import dev.ontime.io.internal.Spelling;
import dev.ontime.io.sheet.Cell;
import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a suite says of its instances' values: their {@code optima}, and a table of {@code known} ones. */
final class KnownValues {
    private record Optimum(double given, Place place) {}

    private final Map<String, Optimum> optima = new LinkedHashMap<>();
    private @Nullable Path table;
    private @Nullable String column;

    void readOptima(JsonInput json) throws IOException {
        json.expectObject("{monday: -0.0483}");
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            optima.put(key, new Optimum(Values.one(json, Numbers::toDouble), json.place()));
        }
    }

    void readKnown(JsonInput json) throws IOException {
        if (!json.isObject()) {
            table = Values.path(json);
            return;
        }
        new Keys(List.of("file", "column"), "{file: values.csv, column: best}").forEach(json, key -> {
            if (key.equals("file")) {
                table = Values.path(json);
            } else {
                column = json.name();
            }
        });
        if (table == null) {
            throw json.error("needs a file, such as {file: values.csv, column: best}.");
        }
    }

    Map<String, Double> optima(Set<String> instances, Criterion criterion) {
        Map<String, Double> values = new LinkedHashMap<>();
        optima.forEach((instance, optimum) -> {
            values.put(instance, optimum.place().get(() -> valueOf(optimum.given(), criterion)));
            if (!instances.contains(instance)) {
                throw optimum.place()
                        .error("The suite has no instance '" + instance + "'; use a name such as '"
                                + Spelling.nearest(instance, instances)
                                        .orElse(instances.iterator().next()) + "'.");
            }
        });
        return values;
    }

    private static double valueOf(double given, Criterion criterion) {
        double value = criterion.isRisk() ? 0 - given : given;
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("The value is " + given + "; give the "
                    + (criterion.isRisk()
                            ? "logServiceLevel, which is 0 or less."
                            : (criterion.isDate() ? "due date" : criterion) + ", which is 0 or more."));
        }
        return value;
    }

    /** Under a header, the first column names the instances. The table may list more than the suite has. */
    Map<String, Double> known(Set<String> instances, Criterion criterion, Consumer<String> notices) {
        Map<String, Double> values = new LinkedHashMap<>();
        if (table == null) {
            return values;
        }
        Sheet sheet = Sheet.allIn(InputFile.of(table, notices)).stream()
                .filter(any -> !any.head().isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException(table + " is empty; give it a header, and a row for each instance."));
        Line header = sheet.head().get(0);
        if (instances.contains(header.text(0))) {
            throw sheet.error(
                    header,
                    0,
                    "'" + header.text(0) + "' is an instance; put a header above it, such as instance,best.");
        }
        int at = columnIn(sheet, header);
        sheet.forEachAfter(header.number(), line -> {
            sheet.checkWidth(line, header.cells().size());
            String instance = sheet.nameIn(line, 0);
            if (instances.contains(instance)
                    && !line.cell(at).isEmpty()
                    && values.put(instance, valueIn(sheet, line, at, criterion)) != null) {
                throw sheet.error(line, 0, "'" + instance + "' has a second row; keep one.");
            }
        });
        if (values.isEmpty()) {
            throw sheet.error("no row has a value for an instance of the suite; put names such as '"
                    + instances.iterator().next() + "' in the first column.");
        }
        sheet.notice("'" + Excerpt.of(header.text(at)) + "' has known values for " + values.size() + " of "
                + instances.size() + " instances.");
        return values;
    }

    private int columnIn(Sheet sheet, Line header) {
        List<String> names = header.cells().stream().map(Cell::text).toList();
        int at = column == null ? 1 : names.indexOf(column);
        if (at < 1 || header.cell(at).isEmpty()) {
            throw sheet.error("there is no " + (column == null ? "second column" : "column '" + column + "'")
                    + "; the values need one after the names, and the header has "
                    + Excerpt.of(String.join(", ", names)) + ".");
        }
        return at;
    }

    private static double valueIn(Sheet sheet, Line line, int column, Criterion criterion) {
        Cell cell = line.cell(column);
        try {
            return valueOf(Double.isNaN(cell.number()) ? Numbers.toDouble(cell.text()) : cell.number(), criterion);
        } catch (InvalidInputException e) {
            throw sheet.error(line, column, String.valueOf(e.getMessage()));
        }
    }
}
