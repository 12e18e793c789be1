package dev.ontime.cli;

import dev.ontime.analysis.Comparison;
import dev.ontime.io.Json;
import dev.ontime.io.SettingsReader;
import dev.ontime.io.internal.Ending;
import dev.ontime.io.internal.PlainText;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Run several solvers on one instance, with equal limits.",
            "nominal is always added, to show what planning on the means would cost.",
            "For tardiness and tardy-jobs, so is edd, the rule of earliest due date first."
        })
final class CompareCommand implements Callable<Integer> {
    static final String NOMINAL = "nominal";
    private static final String EARLIEST_DUE_DATE = "edd";

    private final Console console;

    @Mixin
    private InstanceOptions.WithLaw input = new InstanceOptions.WithLaw();

    @Mixin
    private GoalOption goal = new GoalOption();

    @Option(
            names = "--solvers",
            paramLabel = "NAME",
            split = ",",
            defaultValue = "bnb,timefold,cpsat",
            description = "From 'ontime solvers' (default: bnb,timefold,cpsat).")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Limits for every solver, and options for the one that it names. Flags override it.")
    private @Nullable Path config;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Settings written = config == null
                ? Settings.defaults()
                : SettingsReader.of(config).onNotice(console::notice).read();
        List<Settings> runs = new ArrayList<>(runs(written));
        output.check(input.filesAnd(config), Ending.JSON);
        Instance instance = input.read(goal, console);
        if (hasUsualRule(instance.goal())
                && runs.stream().noneMatch(run -> run.solver().equals(EARLIEST_DUE_DATE))) {
            runs.add(settingsFor(EARLIEST_DUE_DATE, written));
        }
        Comparison comparison = compare(instance, runs);
        boolean saved = output.deliver(
                console,
                file -> file.write(comparison),
                out -> Json.write(comparison, console.warnings(), out),
                () -> ComparisonSummary.of(comparison, input.timeScale()));
        List<String> contradictions = comparison.contradictions();
        contradictions.forEach(contradiction -> console.notice("Contradiction: " + contradiction));
        if (!saved || !contradictions.isEmpty()) {
            return ExitStatus.FAILED;
        }
        return comparison.best().map(ExitStatus::of).orElse(ExitStatus.NOT_REACHED);
    }

    private static boolean hasUsualRule(Goal goal) {
        return goal.isByJob()
                && Solvers.all().stream()
                        .anyMatch(solver -> solver.name().equals(EARLIEST_DUE_DATE)
                                && solver.supportedGoals().contains(goal));
    }

    private List<Settings> runs(Settings written) {
        Set<String> names = new LinkedHashSet<>();
        solvers.forEach(name -> names.add(name.strip()));
        names.add(NOMINAL);
        if (!names.contains(written.solver()) && !written.options().isEmpty()) {
            throw new InvalidInputException("The options in " + config + " are for " + written.solver()
                    + ", which is not compared; add it to --solvers.");
        }
        for (String key : limits.ownOptions().keySet()) {
            if (names.stream().noneMatch(name -> takes(name, key))) {
                throw new InvalidInputException(
                        "None of " + String.join(", ", names) + " has the option '" + key + "'; see 'ontime solvers'.");
            }
        }
        return names.stream().map(name -> settingsFor(name, written)).toList();
    }

    private Settings settingsFor(String solver, Settings written) {
        Settings.Builder builder = limits.over(written, console).solver(solver);
        if (!solver.equals(written.solver())) {
            builder.clearOptions();
        }
        limits.ownOptions().forEach((key, value) -> {
            if (takes(solver, key)) {
                builder.option(key, value);
            }
        });
        Settings settings = builder.build();
        Solvers.check(settings);
        return settings;
    }

    private static boolean takes(String solver, String key) {
        return Solvers.named(solver).options().stream()
                .anyMatch(option -> option.name().equals(key));
    }

    private Comparison compare(Instance instance, List<Settings> runs) {
        console.interrupts().defer();
        try (ProgressLine line = ProgressLine.start(console, instance, input.timeScale())) {
            return Comparison.of(
                    instance, runs.stream().map(run -> watched(run, line)).toList());
        }
    }

    private Settings watched(Settings run, ProgressLine line) {
        String lead = PlainText.of(run.solver()) + "  ";
        return run.toBuilder()
                .cancelWhen(console.interrupts()::happened)
                .onProgress(progress -> {
                    line.lead(lead);
                    line.update(progress);
                })
                .build();
    }
}
