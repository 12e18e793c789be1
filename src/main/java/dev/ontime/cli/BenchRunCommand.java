package dev.ontime.cli;

import dev.ontime.bench.results.Row;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.Suite;
import dev.ontime.io.internal.PlainText;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a suite, each run in a warmed-up JVM of its own. A stopped one resumes.")
final class BenchRunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, from 1. Shards may share a folder.")
    private String shard = "1/1";

    @Option(names = "--strict", description = "Exit with 1 if any run failed, and not only if all did.")
    private boolean strict;

    BenchRunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Shard part = Shard.parse(shard);
        Suite suite = campaign.read(console);
        List<Row> rows = campaign.run(console, suite, part);
        long refused = rows.stream().filter(row -> row.result().refused()).count();
        long failed = rows.stream().filter(row -> row.result().failed()).count();
        String folder = PlainText.of(campaign.folder().toString());
        console.print(rows.size() + " of " + suite.trials(part).size() + " runs are in " + folder + ": "
                + rows.stream().filter(row -> row.result().proven()).count() + " proven, "
                + failed + " failed"
                + (refused > 0 ? ", " + refused + " refused" : "") + ".\n"
                + "Next: ontime bench report " + folder + "\n");
        // Released scripts go on to the report after some failures, which are normal in a study of limits.
        return failed > 0 && (strict || failed + refused == rows.size()) ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
