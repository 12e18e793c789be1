package dev.ontime.cli;

import dev.ontime.bench.gate.Baseline;
import dev.ontime.bench.gate.Gate;
import dev.ontime.bench.results.Results;
import dev.ontime.io.internal.PlainText;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gate",
        description = "Fail on a contradiction, a missing or failed run, a lost proof, or worse results at fixed work.")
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
            description = "How much worse an objective, a date, a bound or a node count may be (default: 0.01).")
    private double tolerance = 0.01;

    BenchGateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new InvalidInputException("The tolerance is " + tolerance + "; use 0 or more, such as 0.05 for 5%.");
        }
        Results results = Results.read(List.of(folder));
        Gate gate = update
                ? Gate.alone(results)
                : Gate.against(results, Baseline.read(baseline, results.criterion()), tolerance);
        List<String> lines = new ArrayList<>(gate.notes());
        gate.failures().forEach(failure -> lines.add(failure.toString()));
        int count = gate.failures().size();
        if (count > 0) {
            lines.add("The gate failed, with " + count + (count == 1 ? " problem." : " problems.")
                    + (update ? " The baseline is left as it was." : ""));
        } else if (update) {
            Baseline.of(results).write(baseline, results.criterion());
            lines.add("Wrote " + results.rows().size() + " runs to " + baseline + ".");
        } else {
            lines.add("The gate passed all " + results.rows().size() + " runs.");
        }
        console.print(lines.stream().map(PlainText::of).collect(Collectors.joining("\n", "", "\n")));
        return count > 0 ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
