package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.Keys;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads an instance's top-level keys, in any order. A key whose value is null counts as left out. */
final class InstanceJson {
    private static final Keys KEYS = new Keys(
            List.of(
                    "format",
                    "name",
                    "machines",
                    "dueDate",
                    "jobs",
                    "setups",
                    "familySetups",
                    "initialSetups",
                    "finalSetups"),
            "{\"machines\": 2, \"dueDate\": 60, \"jobs\": [...]}",
            Map.of("stoppedBy", "shows that this is a result; give the instance's file here."));

    private final JsonInput json;
    private final Instance.Builder builder = Instance.builder();
    private @Nullable String name;
    private @Nullable Integer machines;
    private @Nullable Double dueDate;
    private List<Job> jobs = List.of();
    private @Nullable Setups matrix;
    private @Nullable FamilySetupsJson familySetups;

    private InstanceJson(JsonInput json) {
        this.json = json;
    }

    static InstanceParts read(JsonInput json) throws IOException {
        return new InstanceJson(json).readKeys();
    }

    private InstanceParts readKeys() throws IOException {
        KEYS.forEach(json, this::readValue);
        if (jobs.isEmpty()) {
            throw json.error("has no jobs; list at least one under \"jobs\".");
        }
        if (matrix != null) {
            builder.setups(matrix);
        } else if (familySetups != null) {
            builder.setups(familySetups.toSetups(jobs));
        }
        return new InstanceParts(jobs, builder, name, machines, dueDate);
    }

    private void readValue(String key) throws IOException {
        if ((key.equals("setups") && familySetups != null) || (key.equals("familySetups") && matrix != null)) {
            throw json.error("is a second table of setups; keep either \"setups\" or \"familySetups\".");
        }
        switch (key) {
            case "format" -> json.checkFormat();
            case "name" -> name = json.name();
            case "machines" -> machines = json.count(Limits.MAX_MACHINES);
            case "dueDate" -> dueDate = json.number(Limits.MAX_TIME);
            case "jobs" -> jobs = JobsJson.read(json);
            case "setups" -> matrix = MatrixJson.read(json, jobs.size());
            case "familySetups" -> familySetups = FamilySetupsJson.read(json);
            case "initialSetups" -> builder.initialSetups(onePerJob());
            case "finalSetups" -> builder.finalSetups(onePerJob());
            default -> throw new IllegalArgumentException(key);
        }
    }

    private double[] onePerJob() throws IOException {
        json.expectList("[0, 5], with a time for each job");
        DoubleStream.Builder times = DoubleStream.builder();
        for (int count = 0; json.nextItem(); count++) {
            if (count == Limits.MAX_JOBS) {
                throw json.error("is past the limit of " + Limits.MAX_JOBS + " jobs; give one time for each job.");
            }
            times.add(json.number(Limits.MAX_TIME));
        }
        return times.build().toArray();
    }
}
