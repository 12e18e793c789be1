package dev.ontime.cli;

import dev.ontime.bench.results.Results;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.report.BenchReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Write report.html, runs.csv, summary.md, figures in SVG and tables in LaTeX, and print the summary.")
final class BenchReportCommand implements Runnable {
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders of runs: shards of one suite, or rivals.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report (default: the first DIR).")
    private @Nullable Path out;

    BenchReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        BenchReport report = new BenchReport(Results.read(folders));
        Path folder = Objects.requireNonNullElse(out, folders.get(0));
        FileProblems.createFolder(folder);
        console.interrupts().defer();
        report.saveTo(folder);
        console.print(report.summary());
        console.notice("Open " + folder.resolve("report.html") + " for the charts.");
    }
}
