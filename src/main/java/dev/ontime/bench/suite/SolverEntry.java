package dev.ontime.bench.suite;

import dev.ontime.bench.results.Fingerprint;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.Place;
import dev.ontime.io.internal.SettingsJson;
import dev.ontime.model.Limits;
import dev.ontime.solver.Option;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of a suite's {@code solvers}: a solver's name, or a configuration with a name, a range of sizes and a sweep. */
final class SolverEntry {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("name", "minJobs", "maxJobs"), SettingsJson.KEYS.stream())
            .toList();

    private final Place place;
    private final SettingsJson config;
    private final Sweep sweep = new Sweep();
    private final Set<String> given = new HashSet<>();
    private @Nullable String name;
    private int minJobs = 1;
    private int maxJobs = Limits.MAX_JOBS;

    SolverEntry(JsonInput json) throws IOException {
        place = json.place();
        config = new SettingsJson(json, Settings.defaults());
        if (!json.isObject()) {
            config.readValue("solver");
            return;
        }
        new Keys(KEYS, "{solver: bnb}").forEach(json, key -> {
            given.add(key);
            switch (key) {
                case "name" -> name = json.name();
                case "minJobs" -> minJobs = json.count(Limits.MAX_JOBS);
                case "maxJobs" -> maxJobs = json.count(Limits.MAX_JOBS);
                case "options" -> sweep.read(json);
                default -> config.readValue(key);
            }
        });
        if (minJobs > maxJobs) {
            throw place.error("minJobs is " + minJobs + " and maxJobs " + maxJobs + "; swap them.");
        }
    }

    Place place() {
        return place;
    }

    /** Whether the entry has a seed of its own, which a configuration copied from a file may. */
    OptionalLong seed() {
        return given.contains("seed") ? OptionalLong.of(config.unchecked().seed()) : OptionalLong.empty();
    }

    int variantCount() {
        return sweep.variants().size();
    }

    /** Each variant of the entry, with the suite's limits wherever it has none of its own. */
    List<Suite.Contender> under(Settings shared) {
        return sweep.variants().stream()
                .map(variant -> contender(variant, shared))
                .toList();
    }

    private Suite.Contender contender(List<SettingsJson.Given> variant, Settings shared) {
        Settings own = config.checkedWith(variant);
        Settings.Builder builder = own.toBuilder()
                .timeLimit((given.contains("timeLimit") ? own : shared).timeLimit())
                .gap((given.contains("gap") ? own : shared).gap())
                .threads((given.contains("threads") ? own : shared).threads());
        (given.contains("workLimit") ? own : shared).workLimit().ifPresent(builder::workLimit);
        Settings settings = builder.build();
        SolverInfo info = new SolverInfo(
                Objects.requireNonNullElse(name, settings.solver()) + sweep.label(variant),
                settings.solver(),
                settings.timeLimit().toNanos() / 1e9,
                settings.workLimit().orElse(0),
                settings.gap(),
                settings.threads(),
                place.get(() -> optionsOf(settings)));
        return new Suite.Contender(info, settings, minJobs, maxJobs);
    }

    private static Map<String, String> optionsOf(Settings settings) {
        Map<String, String> options = new TreeMap<>(settings.options());
        for (Option<?> option : Solvers.named(settings.solver()).options()) {
            if (option.namesFile()) {
                options.computeIfPresent(
                        option.name(), (key, file) -> file.isEmpty() ? file : "file " + Fingerprint.of(Path.of(file)));
            }
        }
        return options;
    }
}
