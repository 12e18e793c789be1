package dev.ontime.bench.suite;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.io.internal.Durations;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.Numbers;
import dev.ontime.io.internal.Place;
import dev.ontime.io.internal.SettingsJson;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a suite from YAML or JSON, and loads each instance once, so that every mistake shows before the first run. */
public final class SuiteReader {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "instances",
            "solvers",
            "seeds",
            "timeLimit",
            "workLimit",
            "gap",
            "threads",
            "memory",
            "warmUp",
            "grace",
            "minimise",
            "quote",
            "optima",
            "known");
    private static final List<String> INSTANCE_KEYS =
            Stream.concat(Stream.of("generate"), InstanceFiles.KEYS.stream()).toList();
    private static final int MIN_MEMORY = 128;
    private static final int MAX_MEMORY = 1 << 22;

    private record Entry(Source source, Place place) {}

    private final JsonInput json;
    private final Path file;
    private final SettingsJson shared;
    private final List<Entry> instances = new ArrayList<>();
    private final List<SolverEntry> solvers = new ArrayList<>();
    private final KnownValues values = new KnownValues();
    /** The suite's own, or else that of its first instance once that is loaded. */
    private @Nullable Criterion criterion;

    private double serviceLevel;
    private double instanceCount;
    private int solverCount;
    private String name;
    private List<Long> seeds = List.of();
    private int memory = 2048;
    private Duration warmUp = Duration.ofSeconds(1);
    private Duration grace = Duration.ofSeconds(30);

    private SuiteReader(JsonInput json, Path file) {
        this.json = json;
        this.file = file;
        name = InputFile.stem(file);
        // Not all cores, or the same suite would be another on each machine.
        shared = new SettingsJson(json, Settings.builder().threads(1).build());
    }

    public static Suite read(Path file, Consumer<String> notices) {
        SuiteReader reader = JsonInput.readJsonOrYaml(file, notices, json -> {
            SuiteReader keys = new SuiteReader(json, file);
            new Keys(KEYS, "{instances: [a.json], solvers: [bnb]}").forEach(json, keys::readValue);
            return keys;
        });
        return reader.build(notices);
    }

    private void readValue(String key) throws IOException {
        switch (key) {
            case "name" -> name = json.name();
            case "instances" -> {
                json.expectList("[a.json, {generate: {jobs: 20, machines: 3}}]");
                while (json.nextItem()) {
                    Place place = json.place();
                    Source source = readSource();
                    instances.add(new Entry(source, place));
                    instanceCount += source.count();
                    checkSize();
                }
            }
            case "solvers" -> {
                json.expectList("[bnb, {solver: search, workLimit: 1e6}]");
                while (json.nextItem()) {
                    SolverEntry entry = new SolverEntry(json);
                    solvers.add(entry);
                    solverCount += entry.variantCount();
                    checkSize();
                }
            }
            case "seeds" -> seeds = Values.oneOrMore(json, Numbers::toLong);
            case "memory" -> {
                memory = json.count(MAX_MEMORY);
                if (memory < MIN_MEMORY) {
                    throw json.wrongValue("it counts megabytes, and a JVM needs " + MIN_MEMORY + " or more");
                }
            }
            case "warmUp" -> warmUp = Values.one(json, Durations::parse);
            case "grace" -> grace = Values.one(json, Durations::parse);
            case "minimise" -> setCriterion(new Criterion(Values.one(json, ModelText::goal), false));
            case "quote" -> {
                setCriterion(Criterion.DATE);
                serviceLevel = Values.one(json, Numbers::toShare);
                if (!(serviceLevel > 0 && serviceLevel <= 1)) {
                    throw json.wrongValue("give the service level to quote for, such as 0.95");
                }
            }
            case "optima" -> values.readOptima(json);
            case "known" -> values.readKnown(json);
            default -> shared.readValue(key);
        }
    }

    private void setCriterion(Criterion value) {
        if (criterion != null) {
            throw json.error("cannot be used here, as a suite takes either minimise or quote; remove one.");
        }
        criterion = value;
    }

    private Source readSource() throws IOException {
        InstanceFiles files = new InstanceFiles();
        if (!json.isObject()) {
            files.readValue(json, "file");
            return files;
        }
        List<Grid> grid = new ArrayList<>();
        Set<String> given = new HashSet<>();
        new Keys(INSTANCE_KEYS, "{file: a.json}").forEach(json, key -> {
            given.add(key);
            if (key.equals("generate")) {
                grid.add(Grid.read(json));
            } else {
                files.readValue(json, key);
            }
        });
        if (grid.isEmpty() ? !given.contains("file") : given.size() > 1) {
            throw json.error("needs either file, or generate with every value indented under it.");
        }
        return grid.isEmpty() ? files : grid.get(0);
    }

    private void checkSize() {
        double runs = Math.max(1, instanceCount) * Math.max(1, solverCount) * Math.max(1, seeds.size());
        if (runs > Suite.MAX_RUNS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s has %.0f runs or more, and the limit is %d; split the suite.",
                    file,
                    runs,
                    Suite.MAX_RUNS));
        }
    }

    private Suite build(Consumer<String> notices) {
        if (instances.isEmpty() || solvers.isEmpty()) {
            throw new InvalidInputException(file + " has no " + (instances.isEmpty() ? "instances" : "solvers")
                    + "; a suite needs both, such as 'instances: [a.json]' and 'solvers: [bnb]'.");
        }
        checkSize();
        List<Suite.Contender> contenders = contenders();
        Map<String, Suite.Case> cases = cases();
        Criterion judgedBy = Objects.requireNonNull(criterion);
        return new Suite(
                name,
                List.copyOf(cases.values()),
                contenders,
                sharedSeeds(),
                memory,
                warmUp,
                grace,
                judgedBy,
                serviceLevel,
                values.optima(cases.keySet(), judgedBy),
                values.known(cases.keySet(), judgedBy, notices));
    }

    /** Runs are paired by seed, so an entry's own seed has to be everyone's. */
    private List<Long> sharedSeeds() {
        List<Long> all = seeds;
        for (SolverEntry entry : solvers) {
            if (entry.seed().isPresent()) {
                List<Long> own = List.of(entry.seed().getAsLong());
                if (!all.isEmpty() && !all.equals(own)) {
                    throw entry.place()
                            .error("This solver has the seed " + own.get(0) + ", but the suite runs " + all
                                    + "; remove it, and list every seed under the suite's seeds.");
                }
                all = own;
            }
        }
        return all.isEmpty() ? List.of(1L) : all;
    }

    private List<Suite.Contender> contenders() {
        Map<String, Suite.Contender> byName = new LinkedHashMap<>();
        for (SolverEntry entry : solvers) {
            for (Suite.Contender contender : entry.under(shared.unchecked())) {
                if (byName.put(contender.info().name(), contender) != null) {
                    throw entry.place()
                            .error("Two solvers are called '" + contender.info().name() + "'; give this one a name.");
                }
            }
        }
        return List.copyOf(byName.values());
    }

    private Map<String, Suite.Case> cases() {
        Map<String, Suite.Case> byName = new LinkedHashMap<>();
        Optional<Criterion> named = Optional.ofNullable(criterion);
        for (Entry entry : instances) {
            for (Supplier<Instance> loader : entry.source().loaders(named)) {
                Instance instance = entry.place().get(loader);
                if (criterion == null) {
                    criterion = new Criterion(instance.goal(), false);
                }
                if (instance.goal() != criterion.goal()) {
                    throw entry.place()
                            .error("The instance '" + instance.name() + "' minimises the " + instance.goal()
                                    + ", but those before it the " + criterion
                                    + "; choose one for the suite, such as 'minimise: " + criterion.goal() + "'.");
                }
                if (serviceLevel == 1 && !instance.isCertain()) {
                    throw entry.place()
                            .error("The times of '" + instance.name()
                                    + "' vary, so no date is certain; quote for less than 1, such as 0.95.");
                }
                InstanceInfo info = InstanceInfo.of(instance, serviceLevel);
                if (byName.put(info.name(), new Suite.Case(info, loader)) != null) {
                    throw entry.place()
                            .error("Two instances are called '" + info.name() + "'; remove one, or give it a name.");
                }
            }
        }
        return byName;
    }
}
