package dev.ontime.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "bench", description = "Run benchmarks, report on them, and hold them against a baseline.")
final class BenchCommand {
    private BenchCommand() {}

    static CommandLine with(Console console) {
        return new CommandLine(new BenchCommand())
                .setStopAtUnmatched(true)
                .addSubcommand(new BenchRunCommand(console))
                .addSubcommand(new BenchReportCommand(console))
                .addSubcommand(new BenchGateCommand(console))
                .addSubcommand(new BenchTablesCommand(console));
    }
}
