package dev.ontime.bench.suite;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.SettingsJson.Given;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code options} of a solver in a suite. Each may be a list, and every combination of the values is a variant. */
final class Sweep {
    /** No report can show more, and a few long lists are likely to be a mistake. */
    static final int MAX_VARIANTS = 256;

    private final Set<String> swept = new HashSet<>();
    private List<List<Given>> variants = List.of(List.of());

    /** Reads the options, on which the cursor stands. As in a config file, a key whose value is null counts as left out. */
    void read(JsonInput json) throws IOException {
        if (json.isNull()) {
            return;
        }
        json.expectObject("{dominance: false}, or {dominance: [true, false]} to run both");
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            if (json.isList()) {
                // A list of one value is labelled too, so that its runs keep their name when the list grows.
                swept.add(key);
                cross(readList(json, key));
            } else if (!json.isNull()) {
                cross(List.of(new Given(key, json.scalar(), json.place())));
            }
        }
    }

    private List<Given> readList(JsonInput json, String key) throws IOException {
        Map<String, Given> values = new LinkedHashMap<>();
        while (json.nextItem()) {
            if (json.isNull()) {
                throw json.error("has no value; give one, or remove it from the list.");
            }
            if (values.put(json.scalar(), new Given(key, json.scalar(), json.place())) != null) {
                throw json.repeatedKey();
            }
            if (variants.size() * values.size() > MAX_VARIANTS) {
                throw json.error("takes this solver past the limit of " + MAX_VARIANTS
                        + " combinations of options; shorten the lists, or sweep fewer options at a time.");
            }
        }
        if (values.isEmpty()) {
            throw json.error("is empty; give at least one value.");
        }
        return List.copyOf(values.values());
    }

    private void cross(List<Given> values) {
        variants = variants.stream()
                .flatMap(variant -> values.stream()
                        .map(value -> Stream.concat(variant.stream(), Stream.of(value))
                                .toList()))
                .toList();
    }

    /** A value for each option, in every combination. The last list varies fastest. */
    List<List<Given>> variants() {
        return variants;
    }

    /** Names a variant's values that came from lists, as in {@code " d=2"}. They are sorted, as the order of keys has no meaning. */
    String label(List<Given> variant) {
        return variant.stream()
                .filter(option -> swept.contains(option.key()))
                .sorted(Comparator.comparing(Given::key))
                .map(option -> " " + option.key() + "=" + option.text())
                .collect(Collectors.joining());
    }
}
