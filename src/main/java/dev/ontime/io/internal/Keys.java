package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The keys that an object in a file may have.
 *
 * @param example shows the user a right object
 * @param telltales keys that give away another kind of file, each with what to say then
 */
public record Keys(List<String> known, String example, Map<String, String> telltales) {
    /** Takes the value of one key, on which the cursor stands. */
    public interface ValueReader {
        void read(String key) throws IOException;
    }

    public Keys(List<String> known, String example) {
        this(known, example, Map.of());
    }

    /** Goes through an object, refusing unknown and repeated keys and passing over those that are null. */
    public void forEach(JsonInput json, ValueReader reader) throws IOException {
        json.expectObject(example);
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            if (!known.contains(key)) {
                throw unknown(json, key);
            }
            if (!json.isNull()) {
                reader.read(key);
            }
        }
    }

    /** The likelier cause comes first: the file is of a newer format, or of another kind. */
    private InvalidInputException unknown(JsonInput json, String key) throws IOException {
        InvalidInputException error = json.unknownKey(key, known);
        for (String next = key; next != null; next = json.nextKey()) {
            String telltale = telltales.get(next);
            if (telltale != null) {
                return json.error(telltale);
            }
            if (next.equals("format") && known.contains(next) && !json.isNull()) {
                json.checkFormat();
            }
            json.skip();
        }
        return error;
    }
}
