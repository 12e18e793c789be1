package dev.ontime.io.table;

import dev.ontime.io.internal.Excerpt;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names in a log. Those that differ only in letter case or spacing are one name, under its commonest spelling. */
final class Spellings {
    private final Map<String, Map<String, Long>> counts = new LinkedHashMap<>();

    void count(String name) {
        counts.computeIfAbsent(Labels.plain(name), key -> new LinkedHashMap<>()).merge(name, 1L, Long::sum);
    }

    String usual(String name) {
        Map<String, Long> spellings = counts.get(Labels.plain(name));
        return spellings == null ? name : commonest(spellings);
    }

    /** For a notice; empty if each name has one spelling. */
    String merged() {
        List<String> names = counts.values().stream()
                .filter(spellings -> spellings.size() > 1)
                .map(Spellings::commonest)
                .toList();
        return names.isEmpty()
                ? ""
                : " Also written in another letter case or spacing, and counted as one: " + Excerpt.listed(names, 5)
                        + ".";
    }

    private static String commonest(Map<String, Long> spellings) {
        return Collections.max(spellings.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
