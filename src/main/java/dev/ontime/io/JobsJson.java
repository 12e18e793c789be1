package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.KeyPath;
import dev.ontime.io.internal.MachineNames;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an instance's {@code jobs}. */
final class JobsJson {
    private static final List<String> KEYS =
            List.of("id", "mean", "stdDev", "variance", "family", "times", "machines", "dueDate", "weight");
    private static final String EXAMPLE = "{\"id\": \"A\", \"mean\": 20, \"stdDev\": 3}";

    /** Where a job first names a machine. The machines may come later in the file. */
    private record Mention(String machine, KeyPath at) {}

    private final JsonInput json;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Mention> mentions = new LinkedHashMap<>();

    JobsJson(JsonInput json) {
        this.json = json;
    }

    /** The jobs read so far. */
    List<Job> jobs() {
        return jobs;
    }

    void read() throws IOException {
        json.expectList("[" + EXAMPLE + "]");
        Map<String, Integer> indexOfId = new HashMap<>();
        while (json.nextItem()) {
            if (jobs.size() == Limits.MAX_JOBS) {
                throw json.error("is past the limit of " + Limits.MAX_JOBS + " jobs; merge jobs or split the plan.");
            }
            Job job = readJob();
            Integer twin = indexOfId.put(job.id(), jobs.size());
            if (twin != null) {
                throw json.error("has the id '" + job.id() + "', as does jobs[" + twin + "]; give each job its own.");
            }
            jobs.add(job);
            if ((long) jobs.size() * mentions.size() > Limits.MAX_JOB_TIMES) {
                throw json.error("makes " + jobs.size() + " jobs that name " + mentions.size()
                        + " machines, and the limit is " + Limits.MAX_JOB_TIMES
                        + " for the one number times the other; split the plan.");
            }
        }
    }

    private Job readJob() throws IOException {
        json.expectObject(EXAMPLE);
        String id = null;
        String family = null;
        TimeJson usual = new TimeJson(json);
        Map<String, JobTime> times = Map.of();
        Set<String> machines = null;
        Double dueDate = null;
        double weight = 1;
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            if (json.isNull() && KEYS.contains(key)) {
                continue;
            }
            switch (key) {
                case "id" -> id = json.name();
                case "family" -> family = json.name();
                case "mean", "stdDev", "variance" -> usual.read(key);
                case "times" -> times = readTimes();
                case "machines" -> machines = readMachines();
                case "dueDate" -> dueDate = readDueDate();
                case "weight" -> weight = readWeight();
                case "samples", "tooFewSamples" -> json.skip(); // as fit writes them
                default -> throw json.unknownKey(key, KEYS);
            }
        }
        if (id == null) {
            throw json.error("has no \"id\"; give the job a name.");
        }
        Job job = withTimes(id, usual, times).withWeight(weight);
        job = dueDate == null ? job : job.withDueDate(dueDate);
        if (machines != null) {
            job = job.onlyOn(machines);
            if (machines.stream().noneMatch(job::mayRunOn)) {
                throw json.error("('" + id + "') may run on no machine; "
                        + (machines.isEmpty()
                                ? "name at least one under \"machines\", or leave that out."
                                : "give it a \"mean\", or a time on one of its \"machines\"."));
            }
        }
        return family == null ? job : job.inFamily(family);
    }

    private double readDueDate() throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_GOALS);
        return json.date();
    }

    private double readWeight() throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_GOALS);
        return json.numberUpTo(
                Limits.MAX_WEIGHT,
                "use a number from 0 to " + Limits.MAX_WEIGHT + ", without quotes, where 1 is an ordinary job");
    }

    private Job withTimes(String id, TimeJson usual, Map<String, JobTime> times) {
        if (usual.isEmpty() && !times.isEmpty()) {
            return Job.withTimes(id, times);
        }
        JobTime time = usual.toTime("('" + id + "') ");
        Job job = Job.withVariance(id, time.mean(), time.variance());
        return times.isEmpty() ? job : job.withOwnTimes(times);
    }

    private Map<String, JobTime> readTimes() throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_SHOPS);
        json.expectObject("{\"Press\": {\"mean\": 20, \"stdDev\": 3}}, with a time for each machine");
        Map<String, JobTime> times = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            String machine = mention(key);
            if (!json.isNull()) {
                times.put(machine, TimeJson.readObject(json));
            }
        }
        return times;
    }

    private Set<String> readMachines() throws IOException {
        json.needsFormat(JsonInput.FORMAT_OF_SHOPS);
        json.expectList("[\"Press\"], with the machines that may run the job");
        Set<String> machines = new LinkedHashSet<>();
        while (json.nextItem()) {
            machines.add(mention(json.name()));
        }
        return machines;
    }

    /** Returns the text of the first mention, so that all jobs share one copy. */
    private String mention(String machine) {
        Mention first = mentions.computeIfAbsent(machine, id -> new Mention(id, json.keyPath()));
        if (mentions.size() > Limits.MAX_MACHINES) {
            throw json.error("is past the limit of " + Limits.MAX_MACHINES + " machines; use fewer.");
        }
        return first.machine();
    }

    boolean namesMachines() {
        return !mentions.isEmpty();
    }

    /** Fails if a job names a machine that is not among these. */
    void checkMachinesAmong(List<String> ids) {
        Set<String> known = new HashSet<>(ids);
        for (Mention mention : mentions.values()) {
            if (!known.contains(mention.machine())) {
                throw mention.at()
                        .error("names the machine '" + Excerpt.of(mention.machine())
                                + "', which the instance does not have; "
                                + MachineNames.fixFor(mention.machine(), ids));
            }
        }
    }
}
