package dev.ontime.cli;

import dev.ontime.analysis.Distribution;
import dev.ontime.analysis.Simulation;
import dev.ontime.io.Json;
import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.Ending;
import dev.ontime.model.Evaluation;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Play a schedule with random times, and set the outcome beside the formula's.")
final class SimulateCommand implements Callable<Integer> {
    private static final int USUAL_RUNS = 100_000;
    private static final int USUAL_DRAWS = 50_000_000;

    private final Console console;

    @Mixin
    private InstanceOptions input = new InstanceOptions();

    @Mixin
    private GoalOption goal = new GoalOption();

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "A saved result or plan.")
    private Path schedule = Path.of("");

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description =
                    "What to draw from: normal, lognormal or gamma (default: the instance's, which the formula keeps).")
    private @Nullable Distribution distribution;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "How often to play it (default: 100000, or fewer beyond 500 jobs).")
    private @Nullable Integer runs;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random times (default: 1).")
    private long seed = 1;

    @Mixin
    private OutputOptions output = new OutputOptions();

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        output.check(input.filesAnd(schedule), Ending.JSON);
        Evaluation plan = input.evaluate(schedule, goal, console);
        if (!Chances.applyTo(plan.instance())) {
            throw new InvalidInputException(
                    "A simulation counts the runs that are on time, but there is no due date; give --due.");
        }
        int count = Objects.requireNonNullElse(
                runs, Math.min(USUAL_RUNS, USUAL_DRAWS / plan.instance().jobCount()));
        Simulation simulation = distribution == null
                ? Simulation.of(plan, count, seed)
                : Simulation.of(plan, distribution, count, seed);
        boolean saved = output.deliver(
                console,
                file -> file.write(simulation),
                out -> Json.write(simulation, console.warnings(), out),
                () -> new SimulationSummary(simulation, input.timeScale()).text());
        return saved ? ExitStatus.of(simulation.schedule()) : ExitStatus.FAILED;
    }
}
