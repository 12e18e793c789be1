package dev.ontime.cli;

import dev.ontime.io.SettingsReader;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a solver and limit it. Flags override the config file, and that the defaults. */
final class SolverOptions {
    @Option(names = "--solver", paramLabel = "NAME", description = "One of 'ontime solvers' (default: bnb).")
    private @Nullable String solver;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The solver, its limits and its options, as YAML or JSON. Flags override it.")
    private @Nullable Path config;

    @Mixin
    private LimitOptions limits = new LimitOptions();

    /** The settings, checked against the solver that they name. */
    Settings settings(Console console) {
        Settings.Builder builder = limits.over(config == null ? Settings.defaults() : read(config, console), console);
        Optional.ofNullable(solver).ifPresent(builder::solver);
        limits.ownOptions().forEach(builder::option);
        Settings settings = builder.build();
        Solvers.check(settings);
        return settings;
    }

    @Nullable
    Path config() {
        return config;
    }

    private Settings read(Path file, Console console) {
        SettingsReader reader = SettingsReader.of(file).onNotice(console::notice);
        return (solver == null ? reader : reader.solver(solver)).read();
    }
}
