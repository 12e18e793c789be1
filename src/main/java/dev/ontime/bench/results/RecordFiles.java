package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Saves a record as a JSON file with a format version, and reads it back. Infinity is the text "Infinity". */
public final class RecordFiles {
    private static final String FORMAT = "format";
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    private RecordFiles() {}

    public static void write(Path file, Record value) {
        ObjectNode fields = MAPPER.valueToTree(value);
        AtomicFile.at(file).write(writer -> {
            JsonOutput json = JsonOutput.begin(writer);
            writeFields(fields, json, true);
            json.finish();
        });
    }

    /** A list of objects near the top gets a line for each, so that a changed baseline makes a readable diff. */
    private static void writeFields(JsonNode object, JsonOutput json, boolean isTop) throws IOException {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            json.key(field.getKey());
            writeValue(field.getValue(), isTop && field.getValue().size() > 0 ? json.onSeparateLines() : json);
        }
    }

    private static void writeValue(JsonNode value, JsonOutput json) throws IOException {
        if (value.isObject()) {
            writeFields(value, json.object(), false);
            json.end();
        } else if (value.isArray()) {
            json.list();
            for (JsonNode item : value) {
                writeValue(item, json);
            }
            json.end();
        } else if (value.isBoolean()) {
            json.flag(value.booleanValue());
        } else if (value.isIntegralNumber()) {
            json.number(value.longValue());
        } else if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            json.number(value.doubleValue());
        } else {
            json.text(value.asText());
        }
    }

    /**
     * Reads a file that {@link #write} wrote.
     *
     * @param fix what the user can do if it is damaged
     */
    public static <T extends Record> T read(Path file, Class<T> type, String fix) {
        try (Reader text = InputFile.of(file, notice -> {}).text()) {
            if (!(MAPPER.readTree(text) instanceof ObjectNode fields)) {
                throw new InvalidInputException(file + " holds no JSON object; " + fix + ".");
            }
            JsonNode format = fields.remove(FORMAT);
            if (format != null && format.asDouble() != JsonInput.FORMAT) {
                throw new InvalidInputException(
                        file + " has format " + format + ", and this release of OnTime reads only" + " format "
                                + JsonInput.FORMAT + "; use a newer release.");
            }
            return MAPPER.treeToValue(fields, type);
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(file + " is damaged" + placeOf(e) + "; " + fix + ".", e);
        } catch (IOException e) {
            throw FileProblems.cannotRead(file, e);
        }
    }

    private static String placeOf(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining("", " at ", ""))
                    .replaceFirst("\\.", "");
        }
        return failure.getLocation() == null
                ? ""
                : " at line " + failure.getLocation().getLineNr();
    }
}
