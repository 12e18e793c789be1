package dev.ontime.bench.suite;

import dev.ontime.bench.results.Criterion;
import dev.ontime.io.InstanceReader;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.ModelText;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Instances from files: one file, a folder's JSON files, or those that a pattern such as {@code a/*-m3.json} matches. */
final class InstanceFiles implements Source {
    static final List<String> KEYS =
            List.of("file", "name", "machines", "dueDate", "setups", "distribution", "paceSpread");

    private List<Path> files = List.of();
    private @Nullable String name;
    private final List<Consumer<InstanceReader>> overrides = new ArrayList<>();

    /** Reads the value of one of {@link #KEYS}. */
    void readValue(JsonInput json, String key) throws IOException {
        switch (key) {
            case "file" -> {
                Path path = Values.path(json);
                files = json.place().get(() -> find(path));
            }
            case "name" -> name = json.name();
            case "setups" -> {
                Path setups = Values.path(json);
                overrides.add(reader -> reader.setups(setups));
            }
            case "distribution" -> {
                TimeLaw law = Values.one(json, ModelText::law);
                overrides.add(reader -> reader.law(law));
            }
            case "paceSpread" -> {
                double share = Values.one(json, ModelText::paceSpread);
                overrides.add(reader -> reader.paceSpread(share));
            }
            case "machines" -> {
                int machines = json.count(Limits.MAX_MACHINES);
                overrides.add(reader -> reader.machines(machines));
            }
            default -> {
                double dueDate = json.number(Limits.MAX_TIME);
                overrides.add(reader -> reader.dueDate(dueDate));
            }
        }
    }

    private static List<Path> find(Path path) {
        if (Files.isDirectory(path)) {
            return matching(path, "*.json");
        }
        String last = String.valueOf(path.getFileName());
        return last.contains("*") ? matching(path.resolveSibling(""), last) : List.of(path);
    }

    private static List<Path> matching(Path folder, String pattern) {
        String regex =
                Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> found = all.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?!\\.)" + regex))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new InvalidInputException("No file in " + folder + " matches " + pattern + "; check the path.");
            }
            return found;
        } catch (IOException e) {
            throw FileProblems.cannotRead(folder, e);
        }
    }

    @Override
    public double count() {
        return files.size();
    }

    @Override
    public List<Supplier<Instance>> loaders(Optional<Criterion> criterion) {
        return files.stream()
                .<Supplier<Instance>>map(file -> () -> load(file, criterion))
                .toList();
    }

    private Instance load(Path file, Optional<Criterion> criterion) {
        InstanceReader reader = InstanceReader.of(file);
        criterion.map(Criterion::goal).ifPresent(reader::goal);
        criterion.filter(Criterion::isDate).ifPresent(date -> reader.dueDate(0));
        overrides.forEach(override -> override.accept(reader));
        Instance instance = reader.read();
        return name == null ? instance : instance.toBuilder().name(name).build();
    }
}
