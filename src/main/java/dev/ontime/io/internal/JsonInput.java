package dev.ontime.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a JSON or YAML file that stands on one value at a time. Every error names the file, the line and column, and
 * the path to the value, such as {@code jobs[2].mean}.
 */
public final class JsonInput {
    /** The version of the files that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    private static final int MAX_TEXT_LENGTH = 50_000;

    // NaN and Infinity are let through the parser so that they are refused like any other bad number.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(MAX_TEXT_LENGTH)
                    .build())
            .build();

    /** Reads a whole document, starting on its first token. */
    @FunctionalInterface
    public interface Document<T> {
        /** Reads it. */
        T readFrom(JsonInput json) throws IOException;
    }

    private final Path file;
    private final JsonParser parser;

    private JsonInput(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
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
        try (Reader text = input.text();
                JsonParser parser = isYaml ? PlainYaml.open(file, text) : FACTORY.createParser(text)) {
            return new JsonInput(file, parser).readAll(document);
        } catch (IOException e) {
            throw FileProblems.cannotRead(file, e);
        }
    }

    private <T> T readAll(Document<T> document) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException(file + " is empty; check that it is the right file.");
            }
            T value = document.readFrom(this);
            if (parser.nextToken() != null) {
                throw errorAt(parser.currentTokenLocation(), "there is more after the last bracket; remove it.");
            }
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw errorAt(place, JsonSyntax.explain(e));
        }
    }

    /** Fails unless the value is an object. The example shows the user a right one. */
    public void expectObject(String example) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw wrongValue("use an object such as " + example);
        }
    }

    /** Fails unless the value is a list. The example shows the user a right one. */
    public void expectList(String example) throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw wrongValue("use a list such as " + example);
        }
    }

    /** Moves to a list's next value; false at its end. */
    public boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to an object's next value and gives its key; null at its end. */
    public @Nullable String nextKey() throws IOException {
        String key = parser.nextFieldName();
        if (key != null) {
            parser.nextToken();
        }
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
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Whether the value is an object. */
    public boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** Whether the value is a list. */
    public boolean isList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Whether the value is a number. */
    public boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    /** Passes over the value, and all that it holds. */
    public void skip() throws IOException {
        parser.skipChildren();
    }

    /** The value as a number from 0 to {@code max}. */
    public double number(double max) throws IOException {
        double value = anyNumber();
        if (value >= 0 && value <= max) {
            return value;
        }
        throw wrongValue(
                value > max && !parser.isNaN()
                        ? "the limit is " + max + ", so use a larger time unit"
                        : "use a finite number of 0 or more");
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
            throw wrongValue(
                    parser.hasToken(JsonToken.VALUE_STRING) ? "write a number, without quotes" : "use a number");
        }
        return parser.getDoubleValue();
    }

    /** The value as a name. A whole number, such as an order number, is taken as written. */
    public String name() throws IOException {
        boolean isText = parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.VALUE_NUMBER_INT);
        if (!isText || parser.getText().isBlank()) {
            throw wrongValue("use a name in quotes, such as \"A\"");
        }
        return parser.getText();
    }

    /** The value as it is written, be it text, a number, true or false. */
    public String scalar() throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw wrongValue("use a single value");
        }
        return parser.getText();
    }

    /** Where the value stands. */
    public Place place() {
        return placeOf(parser.currentTokenLocation());
    }

    /** Fails unless the value is a format version that this release reads. */
    public void checkFormat() throws IOException {
        if (isNumber() && parser.getDoubleValue() > FORMAT) {
            throw wrongValue("this release of OnTime reads only format " + FORMAT + ", so use a newer release");
        }
        if (!isNumber() || parser.getDoubleValue() != FORMAT) {
            throw wrongValue("use the number " + FORMAT);
        }
    }

    /** The error for a value that cannot be used. */
    public InvalidInputException wrongValue(String fix) throws IOException {
        String value = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> '"' + Excerpt.of(parser.getText()) + '"';
            default -> Excerpt.of(parser.getText());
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
        JsonStreamContext context = parser.getParsingContext();
        String path = pathOf(parser.currentToken().isStructStart() ? context.getParent() : context);
        return errorAt(parser.currentTokenLocation(), (path.isEmpty() ? "the file" : path) + " " + problem);
    }

    private InvalidInputException errorAt(JsonLocation place, String problem) {
        return placeOf(place).error(problem);
    }

    private Place placeOf(JsonLocation location) {
        return new Place(file, location.getLineNr(), location.getColumnNr());
    }

    private static String pathOf(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = pathOf(context.getParent());
        if (context.inArray()) {
            return parent + "[" + context.getCurrentIndex() + "]";
        }
        String key = Excerpt.of(context.getCurrentName());
        if (!key.matches("\\w+")) {
            return parent + "[\"" + key + "\"]";
        }
        return parent.isEmpty() ? key : parent + "." + key;
    }
}
