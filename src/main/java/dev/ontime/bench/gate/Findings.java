package dev.ontime.bench.gate;

import dev.ontime.bench.gate.Failure.Kind;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Page;
import dev.ontime.io.page.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a gate found, and its wording. */
public final class Findings {
    private final String suite;
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();

    Findings(String suite) {
        this.suite = suite;
    }

    void fail(Kind kind, String detail) {
        failures.add(new Failure(kind, detail));
    }

    /** Adds what is worth knowing, but no reason to fail. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Adds a line to those that end the text, and begin the Markdown. */
    void sumUp(String sentence) {
        summary.add(sentence);
    }

    /** The reasons to fail, the gravest first. */
    public List<Failure> failures() {
        return failures.stream().sorted(Comparator.comparing(Failure::kind)).toList();
    }

    public boolean passed() {
        return failures.isEmpty();
    }

    /** The outcome comes last, where a terminal leaves it in sight. */
    public String text() {
        return Stream.of(notes, failures(), summary)
                .flatMap(List::stream)
                .map(line -> PlainText.of(line.toString()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public String markdown() {
        List<Block> blocks = new ArrayList<>(List.of(Block.lead(summary.get(summary.size() - 1))));
        summary.subList(0, summary.size() - 1).forEach(line -> blocks.add(Block.paragraph(line)));
        Table table = new Table(2, List.of("Finding", "Detail"));
        failures().forEach(failure -> table.add(List.of(failure.kind().toString(), failure.detail())));
        notes.forEach(note -> table.add(List.of("Note", note)));
        if (!table.isEmpty()) {
            blocks.add(table);
        }
        return new Page("Benchmark gate: " + suite, blocks).markdown();
    }
}
