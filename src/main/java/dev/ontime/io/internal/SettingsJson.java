package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Option;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One solver configuration in JSON or YAML: a whole file, or a value within a larger one. Each value is read from its
 * text, exactly like the flag of the same name. A key whose value is null counts as left out.
 */
public final class SettingsJson {
    /** The keys of a configuration. */
    public static final List<String> KEYS =
            List.of("format", "solver", "timeLimit", "gap", "threads", "seed", "workLimit", "options");

    private static final Keys FILE = new Keys(
            KEYS,
            "{\"solver\": \"bnb\", \"timeLimit\": \"30s\"}, or lines such as 'solver: bnb' in YAML",
            Map.of("dueDate", "belongs to an instance; a config holds only " + String.join(", ", KEYS) + "."));

    /** A value as it was written, and where. */
    public record Given(String key, String text, Place place) {}

    private final JsonInput json;
    private final Settings.Builder builder;
    private final List<Given> options = new ArrayList<>();
    private @Nullable Given solver;

    /** For an object that has keys of its own too: hand each of {@link #KEYS} to {@link #readValue}. */
    public SettingsJson(JsonInput json, Settings defaults) {
        this.json = json;
        builder = defaults.toBuilder();
    }

    /** Reads the object that the cursor stands on. What it leaves out comes from the defaults. */
    public static SettingsJson read(JsonInput json, Settings defaults) throws IOException {
        SettingsJson settings = new SettingsJson(json, defaults);
        FILE.forEach(json, settings::readValue);
        return settings;
    }

    /** Writes every setting as a file, which {@link #read} turns into the same settings on any machine. */
    public static void write(Settings settings, Writer writer) throws IOException {
        JsonOutput json = JsonOutput.begin(writer);
        json.key("solver").text(settings.solver());
        json.key("timeLimit").text(Durations.text(settings.timeLimit()));
        json.key("gap").number(settings.gap());
        json.key("threads").number(settings.threads());
        json.key("seed").number(settings.seed());
        if (settings.workLimit().isPresent()) {
            json.key("workLimit").number(settings.workLimit().getAsLong());
        }
        json.key("options").object();
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            json.key(option.getKey()).text(option.getValue());
        }
        json.end().finish();
    }

    /** Reads the value of one of {@link #KEYS}, on which the cursor stands. */
    public void readValue(String key) throws IOException {
        if (json.isNull()) {
            return;
        }
        switch (key) {
            case "format" -> json.checkFormat();
            case "solver" -> {
                solver = new Given(key, json.name(), json.place());
                builder.solver(solver.text());
            }
            case "timeLimit" -> set(text -> builder.timeLimit(Durations.parse(text)));
            case "gap" -> set(text -> builder.gap(Numbers.toDouble(text)));
            case "threads" -> set(text -> builder.threads(Numbers.toInt(text)));
            case "seed" -> set(text -> builder.seed(Numbers.toLong(text)));
            case "workLimit" -> set(text -> builder.workLimit(Numbers.toLong(text)));
            case "options" -> readOptions();
            default -> throw new IllegalArgumentException(key);
        }
    }

    /** The solver, if the configuration names one. */
    public Optional<String> solver() {
        return Optional.ofNullable(solver).map(Given::text);
    }

    /** The settings as written. Their solver need not be installed, as when a past run's record is read. */
    public Settings unchecked() {
        return builder.build();
    }

    /**
     * The settings, ready to run: the solver exists and takes the options, and those that name a file are absolute.
     *
     * @throws InvalidInputException at the place of the value, if not
     */
    public Settings checked() {
        return checkedWith(options);
    }

    /** Like {@link #checked}, for a caller that has read the options itself. */
    public Settings checkedWith(List<Given> chosenOptions) {
        if (solver != null) {
            String name = solver.text();
            solver.place().check(() -> Solvers.named(name));
        }
        Solver chosen = Solvers.named(unchecked().solver());
        Settings.Builder settings = unchecked().toBuilder();
        for (Given given : chosenOptions) {
            Option<?> option = chosen.options().stream()
                    .filter(known -> known.name().equals(given.key()))
                    .findFirst()
                    .orElseThrow(() -> unknownOption(chosen, given));
            Settings alone = Settings.builder()
                    .solver(chosen.name())
                    .option(given.key(), given.text())
                    .build();
            given.place().check(() -> Solvers.check(alone));
            settings.option(given.key(), given.text());
            if (option.namesFile() && !given.text().isEmpty()) {
                settings.option(given.key(), given.place().folder().resolve(given.text()));
            }
        }
        return settings.build();
    }

    private void set(Consumer<String> setter) throws IOException {
        String text = json.scalar();
        json.place().check(() -> setter.accept(text));
    }

    private void readOptions() throws IOException {
        json.expectObject("{\"dominance\": false}, or indented lines such as 'dominance: false' in YAML");
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            if (!json.isNull()) {
                options.add(new Given(key, json.scalar(), json.place()));
                builder.option(key, json.scalar());
            }
        }
    }

    private static InvalidInputException unknownOption(Solver solver, Given given) {
        List<String> known = solver.options().stream().map(Option::name).toList();
        String fix = KEYS.contains(given.key())
                ? "move it out of \"options\"."
                : Spelling.nearest(given.key(), known)
                        .map(nearest -> "did you mean \"" + nearest + "\"?")
                        .orElse(known.isEmpty() ? "remove it." : "use one of " + String.join(", ", known) + ".");
        return given.place().error("The solver " + solver.name() + " has no option '" + given.key() + "'; " + fix);
    }
}
