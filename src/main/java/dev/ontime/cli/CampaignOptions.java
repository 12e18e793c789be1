package dev.ontime.cli;

import dev.ontime.bench.results.Row;
import dev.ontime.bench.run.Campaign;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.Suite;
import dev.ontime.bench.suite.SuiteReader;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The suite to run and the folder to save it in. */
final class CampaignOptions {
    @Parameters(index = "0", paramLabel = "SUITE", description = "Instances, solvers and seeds, as YAML or JSON.")
    private Path suite = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the runs. Those that it holds from the same code are not made again.")
    private Path folder = Path.of("");

    @Option(names = "--retry-failed", description = "Make the runs that failed again.")
    private boolean retryFailed;

    @Option(
            names = "--compensate-load",
            description = "On a busy machine, lengthen time limits so that runs get the CPU time of an idle one.")
    private boolean compensatesLoad;

    Suite read(Console console) {
        return SuiteReader.read(suite, console::notice);
    }

    Path folder() {
        return folder;
    }

    /** Makes the runs that are left, and returns the shard's rows. Ctrl-C loses only the run in hand. */
    List<Row> run(Console console, Suite read, Shard shard) {
        console.interrupts().defer();
        try (CampaignProgress progress = new CampaignProgress(console)) {
            List<Row> rows = new Campaign(read, folder, compensatesLoad, progress).run(shard, retryFailed);
            if (console.interrupts().happened()) {
                progress.notice("Interrupted. The same command goes on from here.");
            }
            return rows;
        }
    }
}
