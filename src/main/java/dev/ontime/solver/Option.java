package dev.ontime.solver;

import dev.ontime.model.InvalidInputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One of a solver's own settings. Users give it as text; the solver reads it, typed, with {@link Run#option}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private static final String A_FILE = "a file's path";

    private final String name;
    private final String description;
    private final String allowed;
    private final T defaultValue;
    private final Function<String, @Nullable T> parser;

    private Option(
            String name, String description, String allowed, T defaultValue, Function<String, @Nullable T> parser) {
        this.name = name;
        this.description = description;
        this.allowed = allowed;
        this.defaultValue = defaultValue;
        this.parser = parser;
    }

    /** An option that is {@code true} or {@code false}. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(name, description, "true or false", defaultValue, text -> {
            boolean value = text.equalsIgnoreCase("true");
            return (value || text.equalsIgnoreCase("false")) ? value : null;
        });
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Option<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return new Option<>(name, description, "a whole number from " + min + " to " + max, defaultValue, text -> {
            int value = new BigDecimal(text).intValueExact();
            return value >= min && value <= max ? value : null;
        });
    }

    /** A number from {@code min} to {@code max}. */
    public static Option<Double> number(String name, double defaultValue, double min, double max, String description) {
        return new Option<>(name, description, "a number from " + min + " to " + max, defaultValue, text -> {
            double value = new BigDecimal(text).doubleValue();
            return value >= min && value <= max ? value : null;
        });
    }

    /** One of an enum's constants, written in lower case with hyphens: {@code BEST_FIRST} is {@code best-first}. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String description) {
        E[] constants = defaultValue.getDeclaringClass().getEnumConstants();
        String allowed = Arrays.stream(constants).map(Option::textOf).collect(Collectors.joining(", ", "one of ", ""));
        return new Option<>(
                name,
                description,
                allowed,
                defaultValue,
                text -> Arrays.stream(constants)
                        .filter(constant -> textOf(constant).equalsIgnoreCase(text))
                        .findFirst()
                        .orElse(null));
    }

    /** One of some words, of which the first is the default. */
    public static Option<String> oneOf(String name, List<String> words, String description) {
        List<String> allowed = List.copyOf(words);
        return new Option<>(
                name,
                description,
                "one of " + String.join(", ", allowed),
                allowed.get(0),
                text -> allowed.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(null));
    }

    /** Any text. */
    public static Option<String> text(String name, String defaultValue, String description) {
        return new Option<>(name, description, "text", defaultValue, text -> text);
    }

    /** A file, or none by default. In a config file, a relative path starts from that file's folder. */
    public static Option<Optional<Path>> file(String name, String description) {
        return new Option<>(
                name,
                description,
                A_FILE,
                Optional.empty(),
                text -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));
    }

    /** The key in {@code --set key=value} and under {@code options} in a config file. */
    public String name() {
        return name;
    }

    /** What the option does. */
    public String description() {
        return description;
    }

    /** The values it takes, in words. */
    public String allowed() {
        return allowed;
    }

    /** Whether it was made by {@link #file}. */
    public boolean namesFile() {
        return allowed.equals(A_FILE);
    }

    /** The value when none is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /** The default as a user would write it. */
    public String defaultText() {
        return namesFile() ? "" : textOf(defaultValue);
    }

    static String textOf(Object value) {
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    T parse(String text) {
        String problem = "The option " + name + " is '" + text + "'; use " + allowed + ".";
        try {
            T value = parser.apply(text);
            if (value == null) {
                throw new InvalidInputException(problem);
            }
            return value;
        } catch (NumberFormatException | ArithmeticException | InvalidPathException e) {
            throw new InvalidInputException(problem, e);
        }
    }
}
