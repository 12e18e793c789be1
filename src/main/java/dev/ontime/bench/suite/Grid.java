package dev.ontime.bench.suite;

import dev.ontime.bench.Generator;
import dev.ontime.bench.InstanceKind;
import dev.ontime.bench.Trait;
import dev.ontime.bench.results.Criterion;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.Numbers;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Generated instances: every combination of the values given. */
final class Grid implements Source {
    /** The instances come in this order, in which the last key varies fastest. */
    private static final List<String> KEYS = List.of(
            "kind",
            "traits",
            "distribution",
            "paceSpread",
            "certain",
            "jobs",
            "machines",
            "slack",
            "tardinessFactor",
            "dueDateRange",
            "seed");

    /** For each key that was given, what each of its values sets. */
    private final Map<String, List<Consumer<Recipe>>> choices = new HashMap<>();

    /** One combination. A generator needs its size first, so the other values wait here. */
    private static final class Recipe {
        int jobs;
        int machines;
        final List<Consumer<Generator>> settings = new ArrayList<>();
    }

    private Grid() {}

    static Grid read(JsonInput json) throws IOException {
        Grid grid = new Grid();
        new Keys(KEYS, "{jobs: [10, 20], machines: 3}").forEach(json, key -> grid.choices.put(key, read(json, key)));
        if (!grid.choices.containsKey("jobs") || !grid.choices.containsKey("machines")) {
            throw json.error("needs both jobs and machines, such as {jobs: [10, 20], machines: 3}.");
        }
        return grid;
    }

    private static List<Consumer<Recipe>> read(JsonInput json, String key) throws IOException {
        return switch (key) {
            case "jobs" -> each(json, Numbers::toInt, (recipe, count) -> recipe.jobs = count);
            case "machines" -> each(json, Numbers::toInt, (recipe, count) -> recipe.machines = count);
            case "kind" -> settings(json, InstanceKind::parse, Generator::kind);
            case "traits" -> settings(json, Trait::parse, Generator::traits);
            case "distribution" -> settings(json, ModelText::law, Generator::law);
            case "paceSpread" -> settings(json, ModelText::paceSpread, Generator::paceSpread);
            case "certain" -> settings(json, Grid::trueOrFalse, Generator::certain);
            case "slack" -> settings(json, Numbers::toDouble, Generator::slack);
            case "tardinessFactor" -> settings(json, Numbers::toDouble, Generator::tardinessFactor);
            case "dueDateRange" -> settings(json, Numbers::toDouble, Generator::dueDateRange);
            default -> settings(json, Numbers::toLong, Generator::seed);
        };
    }

    private static <T> List<Consumer<Recipe>> settings(
            JsonInput json, Function<String, T> parser, BiConsumer<Generator, T> setter) throws IOException {
        return each(json, parser, (recipe, value) -> recipe.settings.add(generator -> setter.accept(generator, value)));
    }

    private static <T> List<Consumer<Recipe>> each(
            JsonInput json, Function<String, T> parser, BiConsumer<Recipe, T> setter) throws IOException {
        return Values.oneOrMore(json, parser).stream()
                .<Consumer<Recipe>>map(value -> recipe -> setter.accept(recipe, value))
                .toList();
    }

    private static boolean trueOrFalse(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new InvalidInputException("The value is '" + text + "'; use true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    @Override
    public double count() {
        return choices.values().stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
    }

    @Override
    public List<Supplier<Instance>> loaders(Optional<Criterion> criterion) {
        List<Consumer<Recipe>> combinations = List.of(recipe -> {});
        for (String key : KEYS) {
            List<Consumer<Recipe>> values = choices.getOrDefault(key, List.of(recipe -> {}));
            combinations = combinations.stream()
                    .flatMap(earlier -> values.stream().map(earlier::andThen))
                    .toList();
        }
        return combinations.stream()
                .<Supplier<Instance>>map(combination -> () -> generate(combination, criterion))
                .toList();
    }

    private static Instance generate(Consumer<Recipe> combination, Optional<Criterion> criterion) {
        Recipe recipe = new Recipe();
        combination.accept(recipe);
        Generator generator = Generator.of(recipe.jobs, recipe.machines);
        recipe.settings.forEach(setting -> setting.accept(generator));
        criterion.map(Criterion::goal).ifPresent(generator::goal);
        return generator.generate();
    }
}
