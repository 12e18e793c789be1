package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.InputFile;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Goal;
import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Saves a record as a JSON file with a format version, and reads it back. Infinity is the text "Infinity". */
public final class RecordFiles {
    private static final String FORMAT = "format";
    /** The criterion, which decides the keys of values and bounds. Format 1 lacks it, and is always about risk. */
    static final String MINIMISES = "minimises";

    private static final int FORMAT_OF_QUOTES = 2;

    /** It adds the other goals, a run's methods, a baseline's timings and the first ready time. Earlier releases would call a file with those damaged. */
    private static final int NEWEST_FORMAT = 3;

    private static final Map<Criterion, JsonMapper> MAPPERS = new ConcurrentHashMap<>();

    private RecordFiles() {}

    private static JsonMapper mapperFor(Criterion criterion) {
        return JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
                .propertyNamingStrategy(new Naming(criterion.valueKey(), criterion.boundKey()))
                .build();
    }

    private static JsonMapper mapper(Criterion criterion) {
        return MAPPERS.computeIfAbsent(criterion, RecordFiles::mapperFor);
    }

    private static final class Naming extends PropertyNamingStrategies.NamingBase {
        private static final long serialVersionUID = 1;
        private final String valueKey;
        private final String boundKey;

        Naming(String valueKey, String boundKey) {
            this.valueKey = valueKey;
            this.boundKey = boundKey;
        }

        @Override
        public String translate(String component) {
            return component.equals("value") ? valueKey : component.equals("bound") ? boundKey : component;
        }
    }

    /** Writes the lowest format that holds the record. */
    public static void write(Path file, Record value, Criterion criterion) {
        ObjectNode fields = mapper(criterion).valueToTree(value);
        fields.remove(MINIMISES);
        int format = value instanceof Row
                        || fields.path("runs").findValue("timing") != null
                        || fields.findValue(InstanceInfo.FIRST_READY_TIME) != null
                        || criterion.goal() != Goal.RISK
                ? NEWEST_FORMAT
                : criterion.isDate() ? FORMAT_OF_QUOTES : JsonInput.FORMAT;
        AtomicFile.at(file).write(writer -> {
            JsonOutput json = JsonOutput.begin(writer, format);
            if (format > JsonInput.FORMAT) {
                json.key(MINIMISES).text(criterion.name());
            }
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
     * Reads a file that {@link #write} wrote. One that was written for another criterion is refused, as its values would not
     * compare.
     *
     * @param fix what the user can do if it is damaged
     */
    public static <T extends Record> T read(Path file, Class<T> type, Criterion expected, String fix) {
        return read(file, type, fix, (stated, fields) -> {
            if (!stated.equals(expected)) {
                throw new InvalidInputException(file + " is for runs that minimise the " + stated
                        + ", but these minimise the " + expected + "; " + fix + ".");
            }
            // These keys are optional, since formats 1 and 2 lack them.
            if ((type == Measurement.class ? fields : fields.get("result")) instanceof ObjectNode run) {
                run.putIfAbsent("methods", run.arrayNode());
                run.putIfAbsent("cpuSeconds", run.nullNode());
            }
            if (type == Row.class) {
                fields.putIfAbsent("files", fields.objectNode());
            }
            for (JsonNode entry : fields.path("runs")) {
                if (entry instanceof ObjectNode ofBaseline) {
                    ofBaseline.putIfAbsent("timing", ofBaseline.nullNode());
                }
            }
        });
    }

    /** Reads a file of any criterion. The caller may check that, and fill in the keys that the file may lack. */
    static <T extends Record> T read(Path file, Class<T> type, String fix, BiConsumer<Criterion, ObjectNode> prepare) {
        try (Reader text = InputFile.of(file, notice -> {}).text()) {
            if (!(mapper(Criterion.RISK).readTree(text) instanceof ObjectNode fields)) {
                throw new InvalidInputException(file + " holds no JSON object; " + fix + ".");
            }
            Criterion criterion = criterionIn(file, fields.remove(FORMAT), fields.remove(MINIMISES), fix);
            prepare.accept(criterion, fields);
            // An instance's first ready time is left out when it is 0.
            for (JsonNode instance : type == Row.class ? List.of(fields.path("instance")) : fields.path("instances")) {
                if (instance instanceof ObjectNode info) {
                    info.putIfAbsent(InstanceInfo.FIRST_READY_TIME, info.numberNode(0));
                }
            }
            return mapper(criterion).treeToValue(fields, type);
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(file + " is damaged" + placeOf(e) + "; " + fix + ".", e);
        } catch (IOException e) {
            throw FileProblems.cannotRead(file, e);
        }
    }

    private static Criterion criterionIn(Path file, @Nullable JsonNode format, @Nullable JsonNode name, String fix) {
        if (format != null && !(format.asDouble() >= JsonInput.FORMAT && format.asDouble() <= NEWEST_FORMAT)) {
            throw new InvalidInputException(
                    file + " has format " + format + ", and this release of OnTime reads only up to format "
                            + NEWEST_FORMAT + "; use a newer release.");
        }
        if (name == null) {
            if (format != null && format.asDouble() > JsonInput.FORMAT) {
                throw new InvalidInputException(file + " is damaged at " + MINIMISES + "; " + fix + ".");
            }
            return Criterion.RISK;
        }
        return Optional.ofNullable(Criterion.named(name.asText()))
                .orElseThrow(() -> new InvalidInputException(file + " minimises '" + Excerpt.of(name.asText())
                        + "', which this release of OnTime does not know; use a newer release."));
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
