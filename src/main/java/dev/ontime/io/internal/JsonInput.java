package dev.ontime.io.internal;

import com.fasterxml.jackson.core.JsonToken;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a JSON or YAML file that stands on one value at a time. Every error names the file, the line and column, and
 * the path to the value, such as {@code jobs[2].mean}.
 */
public final class JsonInput {
    /** The first version of every kind of file, and the only one of most. */
    public static final int FORMAT = 1;

    /** The version of instances and results that have named machines, machine traits, forbidden steps, skew or a pace. */
    public static final int FORMAT_OF_SHOPS = 2;

    /** The version of instances and results whose goal is not risk, or that have breaks, or jobs' due dates or weights. */
    public static final int FORMAT_OF_GOALS = 3;

    /** In place of a setup time: the step may not be taken. */
    public static final String FORBIDDEN = "forbidden";

    /** Reads a whole document, starting on its first token. */
    @FunctionalInterface
    public interface Document<T> {
        /** Reads it. */
        T readFrom(JsonInput json) throws IOException;
    }

    private final Path file;
    private final Tokens tokens;
    private JsonToken token = JsonToken.NOT_AVAILABLE;
    private int newestFormat = FORMAT;
    private int statedFormat = Integer.MAX_VALUE;
    private int neededFormat = FORMAT;

    /** The first value that needs that format. The file may state its own only later. */
    private @Nullable KeyPath neededAt;

    private JsonInput(Path file, Tokens tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    /**
     * Reads a file that holds one value: in YAML if its name says so, and else in JSON.
     *
     * @throws InvalidInputException if it cannot be read, or is not what the document expects
     */
    public static <T> T read(InputFile file, Document<T> document) {
        return read(file, file.endsIn("yaml", "yml"), document);
    }

    /** Like {@link #read}, but the file is YAML unless its name ends in {@code .json}. */
    public static <T> T readJsonOrYaml(Path path, Consumer<String> notices, Document<T> document) {
        InputFile file = InputFile.of(path, notices);
        return read(file, !file.endsIn("json"), document);
    }

    private static <T> T read(InputFile input, boolean isYaml, Document<T> document) {
        Path file = input.path();
        try (Reader text = input.text()) {
            return new JsonInput(file, isYaml ? new YamlTokens(file, text) : new JsonTokens(file, text))
                    .readAll(document);
        } catch (IOException e) {
            throw FileProblems.cannotRead(file, e);
        }
    }

    private <T> T readAll(Document<T> document) throws IOException {
        if (advance() == JsonToken.NOT_AVAILABLE) {
            throw new InvalidInputException(file + " is empty; check that it is the right file.");
        }
        T value = document.readFrom(this);
        if (advance() != JsonToken.NOT_AVAILABLE) {
            throw place().error("there is more after the last bracket; remove it.");
        }
        return value;
    }

    private JsonToken advance() throws IOException {
        token = Objects.requireNonNullElse(tokens.next(), JsonToken.NOT_AVAILABLE);
        return token;
    }

    /** Fails unless the value is an object. The example shows the user a right one. */
    public void expectObject(String example) throws IOException {
        if (token != JsonToken.START_OBJECT) {
            throw wrongValue("use an object such as " + example);
        }
    }

    /** Fails unless the value is a list. The example shows the user a right one. */
    public void expectList(String example) throws IOException {
        if (token != JsonToken.START_ARRAY) {
            throw wrongValue("use a list such as " + example);
        }
    }

    /** Moves to a list's next value; false at its end. */
    public boolean nextItem() throws IOException {
        return advance() != JsonToken.END_ARRAY;
    }

    /** Moves to an object's next value and gives its key; null at its end. */
    public @Nullable String nextKey() throws IOException {
        if (advance() != JsonToken.FIELD_NAME) {
            return null;
        }
        String key = tokens.text();
        advance();
        return key;
    }

    /** Like {@link #nextKey()}, but adds the key to those seen and refuses it if it is there already. */
    public @Nullable String nextKey(Set<String> seen) throws IOException {
        String key = nextKey();
        if (key != null && !seen.add(key)) {
            throw repeatedKey();
        }
        return key;
    }

    /** Whether the value is {@code null}. */
    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** Whether the value is an object. */
    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    /** Whether the value is a list. */
    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    /** Whether the value is a number. */
    public boolean isNumber() {
        return token.isNumeric();
    }

    /** Passes over the value, and all that it holds. */
    public void skip() throws IOException {
        for (int depth = token.isStructStart() ? 1 : 0; depth > 0; ) {
            advance();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** The value as a number from 0 to {@code max}. */
    public double number(double max) throws IOException {
        double value = anyNumber();
        if (value >= 0 && value <= max) {
            return value;
        }
        boolean isSpeltInfinity = tokens.text().contains("I");
        throw wrongValue(
                value > max && !isSpeltInfinity
                        ? "the limit is " + max + ", so use a larger time unit"
                        : "use a finite number of 0 or more");
    }

    /** The value as a time on the clock, which is negative if it lies before the start of the plan. */
    public double date() throws IOException {
        if (isNumber() && Math.abs(tokens.number()) <= Limits.MAX_TIME) {
            return tokens.number();
        }
        throw wrongValue(
                isNumber()
                        ? "use a finite number within " + Limits.MAX_TIME + " of 0, if need be in a larger time unit"
                        : "write the time from the start of the plan as a number, without quotes, such as 480");
    }

    /** The value as a number from 0 to {@code max}, where it is no time. The fix is told to the user if it is not. */
    public double numberUpTo(double max, String fix) throws IOException {
        if (isNumber() && tokens.number() >= 0 && tokens.number() <= max) {
            return tokens.number();
        }
        throw wrongValue(fix);
    }

    /** The value as a finite number above 0. The fix is told to the user if it is not. */
    public double positive(String fix) throws IOException {
        double value = anyNumber();
        if (value > 0 && Double.isFinite(value)) {
            return value;
        }
        throw wrongValue(fix);
    }

    /** The value as a setup: a time, or {@link Setups#FORBIDDEN} for the word. */
    public double setup() throws IOException {
        if (token != JsonToken.VALUE_STRING || tokens.text().matches("[-+.,\\d\\s]*")) {
            return number(Limits.MAX_TIME);
        }
        if (!tokens.text().equals(FORBIDDEN)) {
            throw Spelling.nearest(Excerpt.of(tokens.text()), List.of(FORBIDDEN))
                            .isPresent()
                    ? error("is \"" + Excerpt.of(tokens.text()) + "\"; did you mean \"" + FORBIDDEN + "\"?")
                    : wrongValue("write a number, without quotes, or \"" + FORBIDDEN + "\"");
        }
        needsFormat(FORMAT_OF_SHOPS);
        return Setups.FORBIDDEN;
    }

    /** The value as a whole number from 1 to {@code max}. */
    public int count(int max) throws IOException {
        double value = anyNumber();
        if (value >= 1 && value <= max && value == Math.rint(value)) {
            return (int) value;
        }
        throw wrongValue("use a whole number from 1 to " + max);
    }

    private double anyNumber() throws IOException {
        if (!isNumber()) {
            throw wrongValue(token == JsonToken.VALUE_STRING ? "write a number, without quotes" : "use a number");
        }
        return tokens.number();
    }

    /** The value as a name. A whole number, such as an order number, is taken as written. */
    public String name() throws IOException {
        boolean isText = token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT;
        if (!isText || tokens.text().isBlank()) {
            throw wrongValue("use a name in quotes, such as \"A\"");
        }
        return tokens.text();
    }

    /** The value as it is written, be it text, a number, true or false. */
    public String scalar() throws IOException {
        if (!token.isScalarValue()) {
            throw wrongValue("use a single value");
        }
        return tokens.text();
    }

    /** Where the value stands. */
    public Place place() {
        return tokens.place();
    }

    /** Says that this kind of file has versions up to this one. */
    public void readsUpToFormat(int format) {
        newestFormat = format;
    }

    /** Fails unless the value is a format version that this release reads, and that holds all that was read so far. */
    public void checkFormat() throws IOException {
        if (isNumber() && tokens.number() > newestFormat) {
            throw wrongValue(
                    "this release of OnTime reads only " + (newestFormat == FORMAT ? "format " : "up to format ")
                            + newestFormat + ", so use a newer release");
        }
        if (!isNumber() || tokens.number() < FORMAT || tokens.number() != Math.rint(tokens.number())) {
            throw wrongValue(
                    "use the number " + FORMAT + (newestFormat == FORMAT ? "" : ", or one up to " + newestFormat));
        }
        statedFormat = (int) tokens.number();
        checkFormatSuffices();
    }

    /** Says that the value came with this format, so a file that states an older one is refused. */
    public void needsFormat(int format) {
        if (format > neededFormat) {
            neededFormat = format;
            neededAt = keyPath();
            checkFormatSuffices();
        }
    }

    private void checkFormatSuffices() {
        if (neededAt != null && neededFormat > statedFormat) {
            throw neededAt.error("needs format " + neededFormat + ", but the file says \"format\": " + statedFormat
                    + "; change that to " + neededFormat + ", or leave it out.");
        }
    }

    /** The error for a value that cannot be used. */
    public InvalidInputException wrongValue(String fix) throws IOException {
        String value = switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> '"' + Excerpt.of(tokens.text()) + '"';
            default -> Excerpt.of(tokens.text());
        };
        return error("is " + value + "; " + fix + ".");
    }

    /** The error for a key that its object had already. */
    public InvalidInputException repeatedKey() {
        return error("is given twice; keep one.");
    }

    /** The error for a key that is not among those known. */
    public InvalidInputException unknownKey(String key, List<String> known) {
        return error("is not a known key; "
                + Spelling.nearest(key, known)
                        .map(nearest -> "did you mean \"" + nearest + "\"?")
                        .orElse("remove it, or use one of " + String.join(", ", known) + "."));
    }

    /** An error about the current value, or the object or list just ended. The problem follows its path. */
    public InvalidInputException error(String problem) {
        return keyPath().error(problem);
    }

    /** Where the value stands and the way to it, for an error that only shows later. */
    public KeyPath keyPath() {
        String path = "";
        for (Tokens.Step step : tokens.path()) {
            path = extended(path, step);
        }
        return new KeyPath(place(), path.isEmpty() ? "the file" : path);
    }

    private static String extended(String path, Tokens.Step step) {
        if (step.key() == null) {
            return path + "[" + step.index() + "]";
        }
        String key = Excerpt.of(step.key());
        if (!key.matches("\\w+")) {
            return path + "[\"" + key + "\"]";
        }
        return path.isEmpty() ? key : path + "." + key;
    }
}
