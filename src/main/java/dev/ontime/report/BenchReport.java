package dev.ontime.report;

import dev.ontime.bench.results.Results;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.page.Block;
import dev.ontime.io.page.Chart;
import dev.ontime.io.page.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files of a benchmark's report: a page, a table of every run, and a summary for a CI page. */
public final class BenchReport {
    private final Results results;

    public BenchReport(Results results) {
        this.results = results;
    }

    /** The answer and the scores, in Markdown. */
    public String summary() {
        return page(opening()).markdown();
    }

    /** Writes {@code report.html}, {@code runs.csv}, {@code summary.md} and {@code cactus.svg}. */
    public void saveTo(Path folder) {
        AtomicFile.at(folder.resolve("report.html")).write(writer -> writer.write(html()));
        AtomicFile.at(folder.resolve("runs.csv")).write(writer -> RunsCsv.write(results, writer));
        AtomicFile.at(folder.resolve("summary.md")).write(writer -> writer.write(summary()));
        AtomicFile.at(folder.resolve("cactus.svg"))
                .write(writer -> writer.write(new Charts(results).cactus().svg()));
    }

    private List<Block> opening() {
        List<Block> blocks = new ArrayList<>(ReportWarnings.about(results));
        if (results.criterion().isDate()) {
            blocks.add(Block.paragraph(
                    "Each run quotes the earliest date for a service level of " + results.serviceLevel() + "."));
        } else if (!results.criterion().isRisk()) {
            blocks.add(Block.paragraph("Each run minimises the " + results.criterion() + "."));
        }
        blocks.addAll(new Winners(results).blocks());
        blocks.addAll(new Scores(results).scoreboard());
        blocks.addAll(AgainstKnown.of(results));
        results.refusals().forEach(refusal -> blocks.add(Block.paragraph(refusal)));
        return blocks;
    }

    String html() {
        Charts charts = new Charts(results);
        Scores scores = new Scores(results);
        List<Block> blocks = opening();
        gallery(blocks, "Proofs and schedules", charts.cactus(), charts.timeProfile(), charts.qualityProfile());
        gallery(blocks, "Growth with size", charts.timeBySize(), charts.qualityBySize(), charts.memoryBySize());
        blocks.addAll(scores.frontier());
        blocks.addAll(Convergence.of(results));
        blocks.addAll(scores.spreadOverSeeds());
        blocks.addAll(PairedTests.of(results));
        blocks.addAll(Details.of(results));
        return page(blocks).html();
    }

    private static void gallery(List<Block> blocks, String heading, Chart... charts) {
        List<Chart> drawn = Stream.of(charts).filter(chart -> !chart.isEmpty()).toList();
        if (!drawn.isEmpty()) {
            blocks.add(Block.heading(heading));
            blocks.add(Block.gallery(drawn));
        }
    }

    private Page page(List<Block> blocks) {
        return new Page("Benchmark: " + results.title(), blocks);
    }
}
