package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Chart;
import dev.ontime.io.page.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of a benchmark's report: a page, its figures, its main tables in LaTeX, every run in CSV, and a summary. */
public final class BenchReport {
    /** A table by instance with more results than this is folded, so that it does not bury the rest of the page. */
    private static final int MOST_UNFOLDED = 120;

    private final Results results;
    private final List<Block> warnings;
    private final PairedTests tests;
    private final List<Block> byKind;
    private final List<Block> byInstance;
    private final Map<String, Chart> profiles;
    private final Map<String, Chart> growth;
    private final List<Chart> convergence;

    public BenchReport(Results results) {
        this.results = results;
        warnings = ReportWarnings.about(results);
        tests = new PairedTests(results);
        Breakdowns breakdowns = new Breakdowns(results);
        byKind = breakdowns.byKind();
        byInstance = breakdowns.byInstance();
        Charts charts = new Charts(results);
        profiles = charts.profiles();
        growth = charts.growth();
        convergence = Convergence.of(results);
    }

    /** The answer and the scores, in Markdown. */
    public String summary() {
        return page(opening()).markdown();
    }

    /** Writes every file. A figure with nothing to show is written too, so that none is left from an earlier report. */
    public void saveTo(Path folder) {
        write(folder.resolve("report.html"), html());
        AtomicFile.at(folder.resolve("runs.csv")).write(writer -> RunsCsv.write(results, writer));
        write(folder.resolve("summary.md"), summary());
        write(folder.resolve("by-kind.tex"), latex(byKind));
        write(folder.resolve("by-instance.tex"), latex(byInstance));
        Stream.of(profiles, growth)
                .forEach(charts -> charts.forEach((name, chart) -> write(folder.resolve(name + ".svg"), chart.svg())));
        for (int index = 0; index < Convergence.MOST_CHARTS; index++) {
            Path file = folder.resolve("convergence-" + (index + 1) + ".svg");
            if (index < convergence.size()) {
                write(file, convergence.get(index).svg());
            } else {
                removeOutdated(file);
            }
        }
    }

    private static void write(Path file, String text) {
        AtomicFile.at(file).write(writer -> writer.write(text));
    }

    private static void removeOutdated(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(FileProblems.cannotWrite(file, e), e);
        }
    }

    private List<Block> opening() {
        List<Block> blocks = new ArrayList<>(warnings);
        if (results.criterion().isDate()) {
            blocks.add(Block.paragraph(
                    "Each run quotes the earliest date for a service level of " + results.serviceLevel() + "."));
        } else if (!results.criterion().isRisk()) {
            blocks.add(Block.paragraph("Each run minimises the " + results.criterion() + "."));
        }
        blocks.addAll(new Winners(results).blocks());
        blocks.addAll(tests.shortOfInstances());
        blocks.addAll(new Scores(results).scoreboard());
        blocks.addAll(new Quality(results).noteOnZeros());
        blocks.addAll(AgainstKnown.of(results));
        results.refusals().forEach(refusal -> blocks.add(Block.paragraph(refusal)));
        return blocks;
    }

    private String html() {
        Scores scores = new Scores(results);
        List<Block> blocks = opening();
        gallery(blocks, "Proofs and schedules", profiles.values());
        gallery(blocks, "Growth with size", growth.values());
        blocks.addAll(scores.frontier());
        blocks.add(Block.heading("By kind"));
        blocks.addAll(byKind);
        blocks.add(Block.heading("By instance"));
        boolean isLong = results.instances().size() * results.solvers().size() > MOST_UNFOLDED;
        blocks.addAll(isLong ? List.of(Block.folded("Every instance", byInstance)) : byInstance);
        gallery(blocks, "Convergence", convergence);
        if (!convergence.isEmpty()) {
            blocks.add(Block.note("The first seed on " + convergence.size() + " of the "
                    + results.instances().size() + " instances."));
        }
        blocks.addAll(scores.spreadOverSeeds());
        blocks.addAll(tests.blocks());
        blocks.addAll(Details.of(results));
        return page(blocks).html();
    }

    /** The warnings go along as comments, since a table is easily copied without its report. */
    private String latex(List<Block> table) {
        return page(Stream.concat(warnings.stream(), table.stream()).toList()).latex();
    }

    private static void gallery(List<Block> blocks, String heading, Collection<Chart> charts) {
        List<Chart> drawn = charts.stream().filter(chart -> !chart.isEmpty()).toList();
        if (!drawn.isEmpty()) {
            blocks.add(Block.heading(heading));
            blocks.add(Block.gallery(drawn));
        }
    }

    private Page page(List<Block> blocks) {
        return new Page("Benchmark: " + results.title(), blocks);
    }
}
