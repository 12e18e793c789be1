package dev.ontime.cli;

import dev.ontime.solver.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit, tune and follow a solver. One that is not given leaves its setting as it was. */
final class LimitOptions {
    @Option(names = "--time-limit", paramLabel = "TIME", description = "Such as 500ms, 10s, 2m or 1h (default: 10s).")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description =
                    "Stop once no schedule can save more than this share of the objective, such as 0.01 (default: 0).")
    private @Nullable Double gap;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: all cores).")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            description = "The most units of work. With one thread, a run that ends by this limit repeats exactly.")
    private @Nullable Long workLimit;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One of a solver's own options. May be repeated.")
    private List<String> ownOptions = new ArrayList<>();

    @Option(names = "--log", description = "Show the solver's log on standard error, in place of the progress line.")
    private boolean log;

    /** The settings with the limits and the log given here, but not the solver's own options. */
    Settings.Builder over(Settings settings, Console console) {
        Settings.Builder builder = settings.toBuilder();
        if (log) {
            builder.onLog(console.openLog());
        }
        Optional.ofNullable(timeLimit).ifPresent(builder::timeLimit);
        Optional.ofNullable(gap).ifPresent(builder::gap);
        Optional.ofNullable(threads).ifPresent(builder::threads);
        Optional.ofNullable(seed).ifPresent(builder::seed);
        Optional.ofNullable(workLimit).ifPresent(builder::workLimit);
        return builder;
    }

    /** The solver's own options, by name. */
    Map<String, String> ownOptions() {
        return Converters.pairs(ownOptions, "--set", "KEY=VALUE");
    }
}
