package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.Spelling;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads and writes the model of job times and the goal, as instances and results give it. */
final class ModelJson {
    static final String LAW = "distribution";
    static final String PACE = "paceSpread";

    /** An instance says what to {@code minimise}, and a result what it {@code minimises}. */
    static final String GOAL_OF_RESULT = "minimises";

    /** In a result whose jobs have due dates of their own: the date of the others, or null if none was given. */
    static final String COMMON_DUE_DATE = "commonDueDate";

    /** A simulation's {@link #LAW} says what it drew from, so the instance's stands under this key. */
    static final String LAW_OF_FORMULA = "formulaDistribution";

    private ModelJson() {}

    /** Reads the name of a law or a goal, in any letter case. */
    static <T> T oneOf(JsonInput json, List<T> choices) throws IOException {
        String given = textOf(json);
        Optional<T> choice = ModelText.named(given, choices);
        if (choice.isEmpty()) {
            List<String> names = choices.stream().map(String::valueOf).toList();
            throw json.wrongValue("use "
                    + Spelling.nearest(Excerpt.of(given), names)
                            .map(nearest -> '"' + nearest + '"')
                            .orElse("one of " + String.join(", ", names)));
        }
        return choice.get();
    }

    /** A list or an object has no text. */
    static String textOf(JsonInput json) throws IOException {
        return json.isObject() || json.isList() ? "" : json.scalar();
    }

    static double paceSpread(JsonInput json) throws IOException {
        return json.numberUpTo(
                Limits.MAX_PACE_SPREAD,
                "use a share from 0 to " + (int) Limits.MAX_PACE_SPREAD + ", such as 0.1 for 10%");
    }

    /** Writes nothing for independent normal times, which need no mention. */
    static void write(JsonOutput json, String lawKey, Instance instance) throws IOException {
        if (instance.law() != TimeLaw.NORMAL || instance.paceSpread() > 0) {
            json.key(lawKey).text(instance.law().toString());
            json.key(PACE).number(instance.paceSpread());
        }
    }
}
