package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.SettingsJson;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a solver configuration: JSON if the file's name ends in {@code .json}, and YAML otherwise. */
public final class SettingsReader {
    private final Path file;
    private @Nullable String solver;
    private Consumer<String> notices = notice -> {};

    private SettingsReader(Path file) {
        this.file = Objects.requireNonNull(file);
    }

    /** A reader of this file. */
    public static SettingsReader of(Path file) {
        return new SettingsReader(file);
    }

    /** Chooses the solver. If the file names another, its limits still hold, but its options are left out. */
    public SettingsReader solver(String name) {
        solver = Objects.requireNonNull(name);
        return this;
    }

    /** Tells the listener of each guess made in reading, and of options left out, in a sentence meant for the user. */
    public SettingsReader onNotice(Consumer<String> listener) {
        notices = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Reads the file. What it leaves out has its default.
     *
     * @throws InvalidInputException if it cannot be read, or names a solver or an option that does not exist
     */
    public Settings read() {
        Settings defaults = solver == null
                ? Settings.defaults()
                : Settings.builder().solver(solver).build();
        SettingsJson config = JsonInput.readJsonOrYaml(file, notices, json -> SettingsJson.read(json, defaults));
        Settings written = config.unchecked();
        if (solver == null || solver.equals(written.solver())) {
            return config.checked();
        }
        Settings swapped = written.toBuilder().solver(solver).clearOptions().build();
        Solvers.check(swapped);
        if (!written.options().isEmpty()) {
            notices.accept("The options in " + file + " ("
                    + String.join(", ", written.options().keySet()) + ") are for " + written.solver() + ", so "
                    + solver + " runs without them.");
        }
        return swapped;
    }
}
