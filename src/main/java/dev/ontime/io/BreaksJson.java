package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Break;
import dev.ontime.model.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes the {@code breaks} of an instance or a machine. */
final class BreaksJson {
    static final String KEY = "breaks";

    private static final String PAIR = "its start and its end, such as [960, 1440]";

    private BreaksJson() {}

    static List<Break> read(JsonInput json) throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_GOALS);
        json.expectList("[[960, 1440], [2400, 2880]], with the start and the end of each break");
        List<Break> breaks = new ArrayList<>();
        while (json.nextItem()) {
            if (breaks.size() == Limits.MAX_BREAKS) {
                throw json.error("is past the limit of " + Limits.MAX_BREAKS
                        + " breaks; leave out those that come after the work is done.");
            }
            breaks.add(readPair(json));
        }
        return breaks;
    }

    private static Break readPair(JsonInput json) throws IOException {
        if (!json.isList()) {
            throw json.wrongValue("write each break as a list of " + PAIR + ", inside the list of breaks");
        }
        if (!json.nextItem()) {
            throw json.error("is empty; give " + PAIR + ".");
        }
        double from = json.date();
        String start = json.scalar();
        if (!json.nextItem()) {
            throw json.error("has only the time " + start + "; give " + PAIR + ".");
        }
        double to = json.date();
        if (to < from) {
            throw json.wrongValue("that is before the break's start at " + start
                    + ", so give its end and not its length, and count both from the start of the plan");
        }
        if (json.nextItem()) {
            throw json.wrongValue("a break has only " + PAIR + ", so give each break a list of its own");
        }
        return new Break(from, to);
    }

    static void write(JsonOutput json, List<Break> breaks) throws IOException {
        json.key(KEY).list();
        for (Break pause : breaks) {
            json.list().number(pause.from()).number(pause.to()).end();
        }
        json.end();
    }
}
