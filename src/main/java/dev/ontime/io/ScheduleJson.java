package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.KeyPath;
import dev.ontime.io.internal.ModelText;
import dev.ontime.model.Goal;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the id and the job ids of each machine. Other keys are passed over, since results may gain some; a misspelling still shows,
 * as the key that is needed is then missing.
 */
final class ScheduleJson {
    private static final String MACHINE = "{\"jobs\": [\"A\", \"B\"]}";

    private final JsonInput json;
    private int jobCount;

    private ScheduleJson(JsonInput json) {
        this.json = json;
    }

    /** The schedule, and the goal, the common due date and the model if the file is a result. */
    record Saved(List<SavedMachine> machines, Optional<Goal> goal, Optional<Double> dueDate, Optional<Model> model) {}

    /** The model that a result names, which it does unless that is of independent normal times. */
    record Model(TimeLaw law, double paceSpread) {}

    static Saved read(JsonInput json) throws IOException {
        json.expectObject("{\"machines\": [" + MACHINE + "]}");
        json.readsUpToFormat(JsonInput.FORMAT_OF_GOALS);
        List<SavedMachine> machines = null;
        Map<String, Optional<Double>> dates = new HashMap<>();
        Map<String, String> modelKeys = new HashMap<>();
        boolean mayHaveGoal = false;
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            switch (key) {
                case "format" -> {
                    json.checkFormat();
                    mayHaveGoal = json.count(Integer.MAX_VALUE) >= JsonInput.FORMAT_OF_GOALS;
                }
                case ModelJson.LAW, ModelJson.LAW_OF_FORMULA, ModelJson.PACE, ModelJson.GOAL_OF_RESULT -> {
                    modelKeys.put(key, ModelJson.textOf(json));
                    json.skip();
                }
                case "machines" -> {
                    refuseSecond(machines, json);
                    machines = new ScheduleJson(json).readMachines();
                }
                case "dueDate", ModelJson.COMMON_DUE_DATE -> {
                    dates.put(key, json.isNumber() ? Optional.of(json.date()) : Optional.empty());
                    json.skip();
                }
                default -> json.skip();
            }
        }
        if (machines == null || machines.isEmpty()) {
            throw json.error("holds no schedule; add \"machines\": [" + MACHINE + "].");
        }
        // The older formats allow anything under the keys of the goal and the common date, and mean nothing by it.
        String goal = mayHaveGoal ? modelKeys.getOrDefault(ModelJson.GOAL_OF_RESULT, "") : "";
        boolean jobsHaveDates = mayHaveGoal && dates.containsKey(ModelJson.COMMON_DUE_DATE);
        Optional<Double> dueDate =
                dates.getOrDefault(jobsHaveDates ? ModelJson.COMMON_DUE_DATE : "dueDate", Optional.empty());
        return new Saved(machines, ModelText.named(goal, Goal.all()), dueDate, modelIn(modelKeys));
    }

    /** A result gives both the law and the pace. Anything else under these keys is passed over, as format 1 allows it. */
    private static Optional<Model> modelIn(Map<String, String> keys) {
        String pace = keys.getOrDefault(ModelJson.PACE, "");
        return ModelText.named(
                        keys.getOrDefault(ModelJson.LAW_OF_FORMULA, keys.getOrDefault(ModelJson.LAW, "")),
                        List.of(TimeLaw.values()))
                .filter(law -> pace.matches("\\d{1,9}(\\.\\d+)?([eE][-+]?\\d{1,3})?"))
                .map(law -> new Model(law, Double.parseDouble(pace)))
                .filter(model -> model.paceSpread() <= Limits.MAX_PACE_SPREAD);
    }

    private List<SavedMachine> readMachines() throws IOException {
        if (json.isNumber()) {
            throw json.wrongValue("that makes this an instance, so give a schedule's file here");
        }
        json.expectList("[" + MACHINE + "]");
        List<SavedMachine> machines = new ArrayList<>();
        while (json.nextItem()) {
            if (machines.size() == Limits.MAX_MACHINES) {
                throw json.error("is past the limit of " + Limits.MAX_MACHINES + " machines; use fewer.");
            }
            machines.add(readMachine());
        }
        return machines;
    }

    private SavedMachine readMachine() throws IOException {
        json.expectObject(MACHINE);
        KeyPath start = json.keyPath();
        String name = null;
        List<String> ids = null;
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            if (key.equals("jobs")) {
                refuseSecond(ids, json);
                ids = readIds();
            } else if (key.equals("id") && !json.isNull()) {
                // Format 1 passes over any value here, so one that is no name fails only where the name matters.
                if (name != null) {
                    throw json.repeatedKey();
                }
                name = json.isObject() || json.isList() ? "" : json.scalar();
                json.skip();
            } else {
                json.skip();
            }
        }
        if (ids == null) {
            throw json.error("has no \"jobs\"; list their ids, or write [] for an idle machine."
                    + (name == null ? "" : " If this is the instance, give a schedule's file here."));
        }
        return new SavedMachine(Optional.ofNullable(name), ids, start);
    }

    private List<String> readIds() throws IOException {
        json.expectList("[\"A\", \"B\"]");
        List<String> ids = new ArrayList<>();
        while (json.nextItem()) {
            if (++jobCount > Limits.MAX_JOBS) {
                throw json.error("is past the limit of " + Limits.MAX_JOBS + " jobs; list each job once.");
            }
            ids.add(json.name());
        }
        return ids;
    }

    private static void refuseSecond(@Nullable List<?> first, JsonInput json) {
        if (first != null) {
            throw json.repeatedKey();
        }
    }
}
