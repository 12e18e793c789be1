package dev.ontime.io.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * YAML in which a value means what it looks like. Jackson's own parser takes {@code 010} for 8, {@code no} for false,
 * and an alias for the text of its name. Here numbers are decimal, and aliases and tags are refused, so a small file
 * can neither swell nor name a class.
 */
final class PlainYaml extends YAMLParser {
    private static final int MAX_LENGTH = 3_000_000;
    private static final int MAX_LINE_LENGTH = 100_000;
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Path file;
    private boolean hasDocument;

    private PlainYaml(IOContext context, Path file, Reader text) {
        super(context, JsonParser.Feature.collectDefaults(), 0, new LoaderOptions(), null, text);
        this.file = file;
    }

    static JsonParser open(Path file, Reader text) throws IOException {
        return new Factory().open(file, new StringReader(withinLimits(file, text)));
    }

    /** The parser's time grows with the square of a line's length, so limits are checked before it starts. */
    private static String withinLimits(Path file, Reader text) throws IOException {
        StringBuilder all = new StringBuilder();
        char[] chunk = new char[8192];
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            if (all.append(chunk, 0, count).length() > MAX_LENGTH) {
                throw new InvalidInputException(
                        file + " is past the limit of " + MAX_LENGTH + " characters of YAML; save it as JSON.");
            }
        }
        String whole = all.toString();
        long fitting = whole.lines()
                .takeWhile(line -> line.length() <= MAX_LINE_LENGTH)
                .count();
        if (fitting < whole.lines().count()) {
            throw new Place(file, (int) fitting + 1, MAX_LINE_LENGTH + 1)
                    .error("the line is past the limit of " + MAX_LINE_LENGTH
                            + " characters; break it up, or save the file as JSON.");
        }
        return whole;
    }

    @Override
    protected @Nullable Event getEvent() throws IOException {
        try {
            Event event = super.getEvent();
            if (event != null) {
                refuseUnlessPlain(event);
            }
            return event;
        } catch (MarkedYAMLException e) {
            // The parser only gives up on an open quote or a key without a colon some lines further down.
            boolean beganEarlier =
                    e.getContextMark() != null && String.valueOf(e.getContext()).contains("scanning");
            throw errorAt(beganEarlier ? e.getContextMark() : e.getProblemMark(), explain(e));
        } catch (ReaderException e) {
            throw new InvalidInputException(
                    file + " holds the control character " + PlainText.escape(e.getCodePoint())
                            + "; remove it, or check that it is the right file.",
                    e);
        } catch (YAMLException e) {
            throw new InvalidInputException(file + " is not valid YAML; check that it is the right file.", e);
        }
    }

    private void refuseUnlessPlain(Event event) {
        if (event instanceof AliasEvent alias) {
            throw errorAt(
                    event.getStartMark(),
                    "*" + alias.getAnchor() + " is an alias, and those are not read; write the value out.");
        }
        if ((event instanceof ScalarEvent scalar && scalar.getTag() != null)
                || (event instanceof CollectionStartEvent start && start.getTag() != null)) {
            throw errorAt(
                    event.getStartMark(), "tags are not read; remove it, or put text that starts with ! in quotes.");
        }
        if (event.is(Event.ID.DocumentStart)) {
            if (hasDocument) {
                throw errorAt(event.getStartMark(), "a second document starts here; give it a file of its own.");
            }
            hasDocument = true;
        }
        if (event instanceof CollectionStartEvent && _parsingContext.inObject() && !hasToken(JsonToken.FIELD_NAME)) {
            throw errorAt(event.getStartMark(), "a key is a list or an object; use a word, or put a value in quotes.");
        }
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        String text = scalar.getValue();
        _textValue = text;
        _cleanedTextValue = text;
        _numberNegative = text.startsWith("-");
        if (!scalar.isPlain()) {
            return JsonToken.VALUE_STRING;
        }
        if (DECIMAL.matcher(text).matches()) {
            return WHOLE.matcher(text).matches() ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT;
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> JsonToken.VALUE_NULL;
            case "true", "True", "TRUE" -> JsonToken.VALUE_TRUE;
            case "false", "False", "FALSE" -> JsonToken.VALUE_FALSE;
            default -> JsonToken.VALUE_STRING;
        };
    }

    private static String explain(MarkedYAMLException failure) {
        String problem = failure.getContext() + " " + failure.getProblem();
        String fix;
        if (problem.contains("TAB")) {
            fix = "indent with spaces, not tabs";
        } else if (problem.contains("escape")) {
            fix = "put text with a backslash in single quotes";
        } else if (problem.contains("quoted scalar")) {
            fix = "close the quote";
        } else if (problem.contains("flow")) {
            fix = "check that the brackets pair up, with commas between the entries";
        } else if (problem.contains("cannot start any token")) {
            fix = "put the value in quotes";
        } else {
            fix =
                    "write one 'key: value' a line, with a space after the colon, and indent keys that belong together alike";
        }
        return "this is not valid YAML; " + fix + ".";
    }

    private InvalidInputException errorAt(Mark mark, String problem) {
        return new Place(file, mark.getLine() + 1, mark.getColumn() + 1).error(problem);
    }

    /** Only a factory can make a parser's context. */
    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        PlainYaml open(Path file, Reader text) {
            return new PlainYaml(_createContext(_createContentReference(text), false), file, text);
        }
    }
}
