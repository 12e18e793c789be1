package dev.ontime.cli;

import dev.ontime.analysis.Distribution;
import dev.ontime.analysis.Simulation;
import dev.ontime.io.Json;
import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.Ending;
import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.PlainText;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.model.Evaluation;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.MachinePlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
                () -> summary(simulation, input.timeScale()));
        return saved ? ExitStatus.of(simulation.schedule()) : ExitStatus.FAILED;
    }

    private static String summary(Simulation simulation, TimeScale scale) {
        Evaluation schedule = simulation.schedule();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Machine", "Formula", "Simulated")));
        for (int machine = 0; machine < schedule.machines().size(); machine++) {
            MachinePlan plan = schedule.machines().get(machine);
            if (!plan.jobs().isEmpty()) {
                rows.add(List.of(
                        PlainText.of(schedule.instance().machine(machine).id()),
                        Chances.cell(plan),
                        Double.isInfinite(plan.window()) ? "-" : share(simulation.serviceLevelOf(machine))));
            }
        }
        rows.add(List.of("All", Percent.chance(schedule), share(simulation.serviceLevel())));
        double formula = schedule.serviceLevel();
        String finding = formula > simulation.confidenceHigh()
                ? "The formula promises more than that."
                : formula < simulation.confidenceLow()
                        ? "The formula promises less than that."
                        : "That agrees with the formula.";
        return Summary.heading(schedule.instance(), scale)
                + String.join("\n", TextColumns.align(rows, schedule.instance().hasNamedMachines() ? 1 : 0)) + "\n\n"
                + Summary.objective(schedule, scale)
                + Lines.paragraph(
                        "",
                        String.format(
                                Locale.ROOT,
                                "With %s times%s, every machine %s in %s of %,d runs (95%% confidence: %s to %s). %s",
                                simulation.distribution().name().toLowerCase(Locale.ROOT),
                                schedule.instance().paceSpread() > 0 ? " and pace" : "",
                                schedule.instance().hasDueDate() ? "was on time" : "ended within its shift",
                                share(simulation.serviceLevel()),
                                simulation.runs(),
                                share(simulation.confidenceLow()),
                                Percent.bound(Math.log(simulation.confidenceHigh())),
                                finding));
    }

    private static String share(double share) {
        return Percent.chance(0 - Math.log(share), true);
    }
}
