package dev.ontime.cli;

import dev.ontime.bench.gate.Allowance;
import dev.ontime.bench.gate.Findings;
import dev.ontime.bench.gate.Gate;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gate",
        description = "Fail on a contradiction, a stale, missing or failed run, a lost proof, or worse results.")
final class BenchGateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "The folder of runs.")
    private Path folder = Path.of("");

    @Option(names = "--baseline", paramLabel = "FILE", required = true, description = "The runs to live up to.")
    private Path baseline = Path.of("");

    @Option(
            names = "--update",
            description = "Write the baseline anew from these runs, if they are all there and agree.")
    private boolean update;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description =
                    "How much worse an objective, a date, a bound or a node count may be at fixed work (default: 0.01).")
    private double tolerance = Allowance.DEFAULT.tolerance();

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "How much worse timed runs may be, on average over seeds (default: 0.1).")
    private double margin = Allowance.DEFAULT.margin();

    @Option(names = "--any-code", description = "Judge stored runs, although the class path holds other code now.")
    private boolean takesAnyCode;

    @Option(names = "--markdown", description = "Print the verdict in Markdown.")
    private boolean markdown;

    BenchGateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Gate gate = new Gate(folder, new Allowance(tolerance, margin), takesAnyCode);
        Findings findings = update ? gate.update(baseline) : gate.against(baseline);
        console.print(markdown ? findings.markdown() : findings.text());
        return findings.passed() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
