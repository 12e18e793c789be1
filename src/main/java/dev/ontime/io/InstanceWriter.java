package dev.ontime.io;

import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes an instance as JSON that reads back to exactly the same numbers. */
final class InstanceWriter {
    private InstanceWriter() {}

    static void write(Instance instance, Writer writer) throws IOException {
        JsonOutput json = JsonOutput.begin(writer);
        json.key("name").text(instance.name());
        json.key("machines").number(instance.machines());
        json.key("dueDate").number(instance.dueDate());
        writeJobs(json, instance.jobs());
        if (instance.setups().kind() == Setups.Kind.MATRIX) {
            writeMatrix(json, instance.setups());
        } else if (instance.setups().kind() == Setups.Kind.FAMILY) {
            writeFamilies(json, instance.setups());
        }
        writeUnlessZero(json, "initialSetups", instance.jobCount(), instance::initialSetup);
        writeUnlessZero(json, "finalSetups", instance.jobCount(), instance::finalSetup);
        json.finish();
    }

    private static void writeJobs(JsonOutput json, List<Job> jobs) throws IOException {
        // Standard deviations are easier to read, but not every variance is the square of a double.
        boolean asStdDev = jobs.stream().allMatch(job -> job.stdDev() * job.stdDev() == job.variance());
        json.key("jobs").onSeparateLines().list();
        for (Job job : jobs) {
            json.object().key("id").text(job.id()).key("mean").number(job.mean());
            json.key(asStdDev ? "stdDev" : "variance").number(asStdDev ? job.stdDev() : job.variance());
            if (job.family().isPresent()) {
                json.key("family").text(job.family().get());
            }
            json.end();
        }
        json.end();
    }

    private static void writeMatrix(JsonOutput json, Setups setups) throws IOException {
        json.key("setups").onSeparateLines().list();
        for (int from = 0; from < setups.rows(); from++) {
            json.list();
            for (int to = 0; to < setups.rows(); to++) {
                json.number(setups.between(from, to));
            }
            json.end();
        }
        json.end();
    }

    private static void writeFamilies(JsonOutput json, Setups setups) throws IOException {
        json.key("familySetups").onSeparateLines().object();
        for (int from = 0; from < setups.rows(); from++) {
            json.key(setups.families().get(from)).object();
            for (int to = 0; to < setups.rows(); to++) {
                double time = setups.between(from, to);
                if (from == to ? time > 0 : !Double.isNaN(time)) {
                    json.key(setups.families().get(to)).number(time);
                }
            }
            json.end();
        }
        json.end();
    }

    private static void writeUnlessZero(JsonOutput json, String key, int jobCount, IntToDoubleFunction time)
            throws IOException {
        if (IntStream.range(0, jobCount).mapToDouble(time).anyMatch(value -> value > 0)) {
            json.key(key).list();
            for (int job = 0; job < jobCount; job++) {
                json.number(time.applyAsDouble(job));
            }
            json.end();
        }
    }
}
