package dev.ontime.cli;

import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.bench.Trait;
import dev.ontime.io.Json;
import dev.ontime.io.OutputFile;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.TimeLaw;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Draw a random instance. The same options give the same one.")
final class GenerateCommand implements Runnable {
    private final Console console;

    @Option(names = "--jobs", paramLabel = "N", required = true, description = "The number of jobs.")
    private int jobs;

    @Option(names = "--machines", paramLabel = "M", required = true, description = "The number of machines.")
    private int machines;

    @Option(names = "--kind", paramLabel = "KIND", description = "paper (the default), none, wide, family or euclid.")
    private String kind = "paper";

    @Option(
            names = "--traits",
            paramLabel = "LIST",
            description =
                    "Make the machines differ: all, or any of speed, eligible, times, tables, start, window and"
                            + " forbidden, with commas between; breaks adds working hours. One of plant, lots, shards and week takes the place of the kind.")
    private List<String> traits = new ArrayList<>(List.of("none"));

    @Option(names = "--distribution", paramLabel = "NAME", description = "normal (the default), lognormal or gamma.")
    private TimeLaw law = TimeLaw.NORMAL;

    @Option(
            names = "--pace",
            paramLabel = "SHARE",
            converter = Converters.PaceSpread.class,
            description = "How much a machine's pace varies, such as 10%% (default: 0).")
    private double paceSpread;

    @Option(
            names = "--slack",
            paramLabel = "Z",
            description =
                    "Put the due date Z standard deviations past a balanced load (default: Liu and Zhang's rule, or 2 with traits, skew or a pace).")
    private @Nullable Double slack;

    @Option(names = "--certain", description = "Make every job take exactly its mean.")
    private boolean isCertain;

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "GOAL",
            description = "With tardiness or tardy-jobs, each job gets a due date and a weight (default: risk, or"
                    + " tardiness for a week or with either of the next two options).")
    private @Nullable Goal goal;

    @Option(
            names = "--tardiness-factor",
            paramLabel = "T",
            description = "How tight the jobs' due dates are, from 0 to 1 (default: 0.6, or 0.5 for a week).")
    private @Nullable Double tardinessFactor;

    @Option(
            names = "--due-date-range",
            paramLabel = "R",
            description = "How far they range, from 0 to 2 times the makespan (default: 0.6, or 1 for a week).")
    private @Nullable Double dueDateRange;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default: 1).")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "Save to a .json file instead of printing.")
    private @Nullable Path out;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        OutputFile file = out == null ? null : OutputFile.at(out);
        Generator generator =
                Generator.of(jobs, machines).kind(InstanceKind.parse(kind)).seed(seed);
        generator
                .traits(Trait.parse(String.join(",", traits)))
                .law(law)
                .paceSpread(paceSpread)
                .certain(isCertain);
        Optional.ofNullable(slack).ifPresent(generator::slack);
        Optional.ofNullable(goal).ifPresent(generator::goal);
        Optional.ofNullable(tardinessFactor).ifPresent(generator::tardinessFactor);
        Optional.ofNullable(dueDateRange).ifPresent(generator::dueDateRange);
        Instance instance = generator.generate();
        if (file == null) {
            console.print(writer -> Json.write(instance, writer));
        } else {
            console.interrupts().defer();
            file.write(instance);
        }
    }
}
