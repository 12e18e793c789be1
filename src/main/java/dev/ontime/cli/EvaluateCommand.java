package dev.ontime.cli;

import dev.ontime.analysis.Quote;
import dev.ontime.io.Json;
import dev.ontime.io.internal.Ending;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.PlanReport;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Work out a given schedule's chance to meet the due date, its lateness or its makespan.")
final class EvaluateCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InstanceOptions.WithLaw input = new InstanceOptions.WithLaw();

    @Mixin
    private GoalOption goal = new GoalOption();

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The jobs of each machine, such as a saved result.")
    private Path schedule = Path.of("");

    @Option(
            names = "--service-level",
            paramLabel = "P",
            description = "Take as the due date the earliest that the schedule meets with this chance, such as 95%%.")
    private @Nullable String serviceLevel;

    @Mixin
    private OutputOptions output = new OutputOptions();

    EvaluateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        output.check(input.filesAnd(schedule), Ending.values());
        if (serviceLevel == null) {
            Evaluation scored = input.evaluate(schedule, goal, console);
            return deliver(scored, PlanReport.of(scored, input.timeScale()));
        }
        double level = Converters.serviceLevel(serviceLevel);
        if (input.hasDueDate()) {
            console.notice("--due is not used, as it is what --service-level finds.");
        }
        if (goal.isGiven()) {
            console.notice("--minimise is not used, as --service-level asks for a date.");
        }
        Evaluation promised = promised(level);
        return deliver(promised, PlanReport.ofPromise(promised, level, input.timeScale()));
    }

    private Evaluation promised(double level) {
        Instance instance = input.reader(console)
                .goal(Goal.RISK)
                .dueDate(0)
                .completeFrom(schedule)
                .read();
        Evaluation given = InstanceOptions.readSchedule(schedule, instance, console);
        double date = Quote.dueDateOf(given, level)
                .orElseThrow(() ->
                        new InvalidInputException(schedule + ": No due date gives this schedule " + Percent.exact(level)
                                + ", as its shifts end too soon. It has at most "
                                + Percent.bound(-given.riskAt(Double.POSITIVE_INFINITY))
                                + "; move jobs, extend a shift or ask for less."));
        return Evaluation.of(given.instance().toBuilder().dueDate(date).build(), given.schedule());
    }

    private int deliver(Evaluation scored, PlanReport report) {
        boolean saved = output.deliver(
                console,
                file -> input.timed(file).write(scored),
                out -> Json.write(scored, console.warnings(), out),
                () -> Summary.of(report));
        return saved ? ExitStatus.of(scored) : ExitStatus.FAILED;
    }
}
