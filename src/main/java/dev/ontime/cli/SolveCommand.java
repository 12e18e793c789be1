package dev.ontime.cli;

import dev.ontime.OnTime;
import dev.ontime.io.Json;
import dev.ontime.io.internal.Ending;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = {
            "Find the schedule most likely to meet the due date, the least late one, or the one that ends first.",
            "Ctrl-C prints and saves the best one so far."
        })
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InstanceOptions.WithLaw input = new InstanceOptions.WithLaw();

    @Mixin
    private GoalOption goal = new GoalOption();

    @Option(
            names = "--start",
            paramLabel = "SCHEDULE",
            description = "A schedule to improve on, such as a saved result.")
    private @Nullable Path start;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Settings.Builder settings = solver.settings(console).toBuilder();
        output.check(input.filesAnd(start, solver.config()), Ending.values());
        Instance instance = input.read(goal, console);
        Doubts.about(instance).ifPresent(console::notice);
        if (start != null) {
            Evaluation first = InstanceOptions.readSchedule(start, instance, console);
            instance = first.instance();
            settings.start(first.schedule());
        }
        Result result = solve(instance, settings);
        boolean saved = output.deliver(
                console,
                file -> input.timed(file).write(result),
                out -> Json.write(result, console.warnings(), out),
                () -> Summary.of(result, input.timeScale()));
        return saved
                ? result.best().map(ExitStatus::of).orElse(ExitStatus.withoutAnswer(result.stoppedBy()))
                : ExitStatus.FAILED;
    }

    private Result solve(Instance instance, Settings.Builder settings) {
        console.interrupts().defer();
        settings.cancelWhen(console.interrupts()::happened);
        try (ProgressLine line = ProgressLine.start(console, instance, input.timeScale())) {
            return OnTime.solve(instance, settings.onProgress(line::update).build());
        }
    }
}
