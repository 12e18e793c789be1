package dev.ontime.cli;

import dev.ontime.analysis.Quote;
import dev.ontime.io.InstanceReader;
import dev.ontime.io.Json;
import dev.ontime.io.internal.Ending;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Settings;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "quote", description = "Find the earliest due date, or the fewest machines, for a service level.")
final class QuoteCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InstanceOptions.WithLaw input = new InstanceOptions.WithLaw();

    @Option(
            names = "--service-level",
            paramLabel = "P",
            required = true,
            description = "The chance to be on time, such as 0.95 or 95%%.")
    private String serviceLevel = "";

    @Option(
            names = "--find",
            paramLabel = "due-date|machines",
            description = "What to find (default: machines if only --due is given, and else due-date).")
    private Quote.@Nullable Question find;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Mixin
    private CertificateOption certificate = new CertificateOption();

    QuoteCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        double level = Converters.serviceLevel(serviceLevel);
        boolean findsMachines =
                find == null ? input.hasDueDate() && !input.hasMachines() : find == Quote.Question.MACHINES;
        Settings settings = solver.settings(console).toBuilder()
                .cancelWhen(console.interrupts()::happened)
                .build();
        output.check(input.filesAnd(solver.config()), Ending.values());
        certificate.check(input.filesAnd(solver.config()), output.paths());
        if (findsMachines ? input.hasMachines() : input.hasDueDate()) {
            console.notice((findsMachines ? "--machines" : "--due") + " is not used, as it is what this quote finds.");
        }
        // A quote asks about the chance whatever goal the file has, and what is to be found may be missing from the
        // file.
        InstanceReader reader = input.reader(console).goal(Goal.RISK);
        Instance instance = (findsMachines ? reader.machinesAsGiven() : reader.dueDate(0)).read();
        Doubts.about(instance).ifPresent(console::notice);
        Quote quote = quote(instance, level, findsMachines, settings);
        boolean saved = output.deliver(
                console,
                file -> input.timed(file).write(quote),
                out -> Json.write(quote, console.warnings(), out),
                () -> Summary.of(quote, input.timeScale()));
        saved &= certificate.save(quote, settings, console);
        return !saved
                ? ExitStatus.FAILED
                : quote.reached() ? ExitStatus.DONE : ExitStatus.withoutAnswer(quote.stoppedBy());
    }

    private Quote quote(Instance instance, double level, boolean findsMachines, Settings settings) {
        console.interrupts().defer();
        try (ProgressLine line = ProgressLine.start(console, instance, input.timeScale())) {
            line.lead("Quoting  ");
            return findsMachines
                    ? Quote.fewestMachines(instance, level, settings)
                    : Quote.earliestDueDate(instance, level, settings);
        }
    }
}
