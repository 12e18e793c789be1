package dev.ontime.cli;

import dev.ontime.bench.results.Results;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.Suite;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.page.Page;
import dev.ontime.model.InvalidInputException;
import dev.ontime.report.PaperTables;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "tables",
        description = "Run a suite such as benchmarks/paper.yaml, and print the paper's nine tables with our figures.")
final class BenchTablesCommand implements Runnable {
    private final Console console;

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    BenchTablesCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Suite suite = campaign.read(console);
        if (!suite.criterion().isRisk()) {
            throw new InvalidInputException("The tables compare chances, but this suite minimises the "
                    + suite.criterion() + "; start from a copy of benchmarks/paper.yaml.");
        }
        List<String> lacking = new ArrayList<>(PaperTables.SOLVERS);
        suite.contenders().forEach(contender -> lacking.remove(contender.info().name()));
        if (!lacking.isEmpty()) {
            throw new InvalidInputException("The tables need solvers called " + String.join(", ", lacking)
                    + "; start from a copy of benchmarks/paper.yaml.");
        }
        campaign.run(console, suite, Shard.ALL);
        Page tables = PaperTables.of(Results.read(List.of(campaign.folder())));
        AtomicFile.at(campaign.folder().resolve("tables.html")).write(writer -> writer.write(tables.html()));
        AtomicFile.at(campaign.folder().resolve("tables.md")).write(writer -> writer.write(tables.markdown()));
        console.print(tables.markdown());
    }
}
