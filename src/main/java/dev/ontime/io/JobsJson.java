package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an instance's {@code jobs}. */
final class JobsJson {
    private static final List<String> KEYS = List.of("id", "mean", "stdDev", "variance", "family");
    private static final String EXAMPLE = "{\"id\": \"A\", \"mean\": 20, \"stdDev\": 3}";

    private JobsJson() {}

    static List<Job> read(JsonInput json) throws IOException {
        json.expectList("[" + EXAMPLE + "]");
        List<Job> jobs = new ArrayList<>();
        Map<String, Integer> indexOfId = new HashMap<>();
        while (json.nextItem()) {
            if (jobs.size() == Limits.MAX_JOBS) {
                throw json.error("is past the limit of " + Limits.MAX_JOBS + " jobs; merge jobs or split the plan.");
            }
            Job job = readJob(json);
            Integer twin = indexOfId.put(job.id(), jobs.size());
            if (twin != null) {
                throw json.error("has the id '" + job.id() + "', as does jobs[" + twin + "]; give each job its own.");
            }
            jobs.add(job);
        }
        return jobs;
    }

    private static Job readJob(JsonInput json) throws IOException {
        json.expectObject(EXAMPLE);
        String id = null;
        String family = null;
        Double mean = null;
        Double stdDev = null;
        Double variance = null;
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(seen); key != null; key = json.nextKey(seen)) {
            if (json.isNull() && KEYS.contains(key)) {
                continue;
            }
            switch (key) {
                case "id" -> id = json.name();
                case "family" -> family = json.name();
                case "mean" -> mean = json.number(Limits.MAX_TIME);
                case "stdDev" -> stdDev = json.number(Limits.MAX_TIME);
                case "variance" -> variance = json.number(Limits.MAX_TIME * Limits.MAX_TIME);
                case "samples", "tooFewSamples" -> json.skip(); // as fit writes them
                default -> throw json.unknownKey(key, KEYS);
            }
        }
        if (id == null) {
            throw json.error("has no \"id\"; give the job a name.");
        }
        if (mean == null) {
            throw json.error("('" + id + "') has no \"mean\"; give its expected time.");
        }
        Job job;
        if (stdDev != null && variance != null) {
            throw json.error("('" + id + "') has both \"stdDev\" and \"variance\"; keep one.");
        } else if (stdDev != null) {
            job = Job.withStdDev(id, mean, stdDev);
        } else if (variance != null) {
            job = Job.withVariance(id, mean, variance);
        } else {
            throw json.error("('" + id + "') has neither \"stdDev\" nor \"variance\"; add one, 0 for a fixed time.");
        }
        return family == null ? job : job.inFamily(family);
    }
}
