package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes an instance as JSON that reads back to exactly the same numbers. */
final class InstanceWriter {
    private final JsonOutput json;

    /** Standard deviations are easier to read, but not every variance is the square of a double. */
    private final boolean asStdDev;

    private InstanceWriter(JsonOutput json, List<Job> jobs) {
        this.json = json;
        asStdDev = jobs.stream()
                .flatMap(job -> Stream.concat(job.usualTime().stream(), job.ownTimes().values().stream()))
                .allMatch(time -> time.stdDev() * time.stdDev() == time.variance());
    }

    /** The lowest format that holds an instance, and so what a result says about it. */
    static int formatOf(Instance instance) {
        // Jobs' own due dates need no test, since they rule out the goal risk.
        if (instance.goal() != Goal.RISK
                || !instance.breaks().isEmpty()
                || ObjectiveWords.hasWeights(instance)
                || IntStream.range(0, instance.machines())
                        .anyMatch(machine -> instance.machine(machine).breaks().isPresent())) {
            return JsonInput.FORMAT_OF_GOALS;
        }
        return instance.hasNamedMachines() || !instance.features().isEmpty()
                ? JsonInput.FORMAT_OF_SHOPS
                : JsonInput.FORMAT;
    }

    static void write(Instance instance, Writer writer) throws IOException {
        JsonOutput json = JsonOutput.begin(writer, formatOf(instance));
        new InstanceWriter(json, instance.jobs()).writeKeys(instance);
        json.finish();
    }

    private void writeKeys(Instance instance) throws IOException {
        json.key("name").text(instance.name());
        if (instance.goal() != Goal.RISK) {
            json.key("minimise").text(instance.goal().name());
        }
        if (instance.hasNamedMachines()) {
            json.key("machines").onSeparateLines().list();
            for (int machine = 0; machine < instance.machines(); machine++) {
                writeMachine(instance.machine(machine));
            }
            json.end();
        } else {
            json.key("machines").number(instance.machines());
        }
        if (instance.commonDueDate().isPresent()) {
            json.key("dueDate").number(instance.dueDate());
        }
        if (!instance.breaks().isEmpty()) {
            BreaksJson.write(json, instance.breaks());
        }
        ModelJson.write(json, ModelJson.LAW, instance);
        json.key("jobs").onSeparateLines().list();
        for (Job job : instance.jobs()) {
            writeJob(job);
        }
        json.end();
        if (instance.setups().kind() != Setups.Kind.NONE) {
            writeTable(instance.setups());
        }
        writeList("initialSetups", unlessZero(instance.defaultInitialSetups()));
        writeList("finalSetups", unlessZero(instance.defaultFinalSetups()));
    }

    private void writeMachine(MachineSpec machine) throws IOException {
        if (machine.setups().isPresent()) {
            json.onSeparateLines();
        }
        json.object().key("id").text(machine.id());
        if (machine.speed() != 1) {
            json.key("speed").number(machine.speed());
        }
        if (machine.readyTime() != 0) {
            json.key("readyTime").number(machine.readyTime());
        }
        if (machine.availableUntil().isPresent()) {
            json.key("availableUntil").number(machine.availableUntil().getAsDouble());
        }
        if (machine.breaks().isPresent()) {
            BreaksJson.write(json, machine.breaks().get());
        }
        if (machine.initialFamily().isPresent()) {
            json.key("initialFamily").text(machine.initialFamily().get());
        }
        if (machine.setups().isPresent()) {
            writeTable(machine.setups().get());
        }
        writeList("initialSetups", machine.initialSetups());
        writeList("finalSetups", machine.finalSetups());
        json.end();
    }

    private void writeJob(Job job) throws IOException {
        json.object().key("id").text(job.id());
        if (job.usualTime().isPresent()) {
            writeTime(job.usualTime().get());
        }
        if (job.dueDate().isPresent()) {
            json.key("dueDate").number(job.dueDate().getAsDouble());
        }
        if (job.weight() != 1) {
            json.key("weight").number(job.weight());
        }
        if (job.family().isPresent()) {
            json.key("family").text(job.family().get());
        }
        if (!job.ownTimes().isEmpty()) {
            json.key("times").object();
            for (Map.Entry<String, JobTime> own : job.ownTimes().entrySet()) {
                json.key(own.getKey()).object();
                writeTime(own.getValue());
                json.end();
            }
            json.end();
        }
        if (job.machines().isPresent()) {
            json.key("machines").list();
            for (String machine : job.machines().get()) {
                json.text(machine);
            }
            json.end();
        }
        json.end();
    }

    private void writeTime(JobTime time) throws IOException {
        json.key("mean").number(time.mean());
        json.key(asStdDev ? "stdDev" : "variance").number(asStdDev ? time.stdDev() : time.variance());
    }

    private void writeTable(Setups setups) throws IOException {
        if (setups.kind() == Setups.Kind.MATRIX) {
            writeMatrix(setups);
        } else {
            writeFamilies(setups);
        }
    }

    private void writeMatrix(Setups setups) throws IOException {
        json.key("setups").onSeparateLines().list();
        for (int from = 0; from < setups.rows(); from++) {
            json.list();
            for (int to = 0; to < setups.rows(); to++) {
                writeSetup(setups.between(from, to));
            }
            json.end();
        }
        json.end();
    }

    /** No setups at all come out as a table without families, which means just that on a machine. */
    private void writeFamilies(Setups setups) throws IOException {
        List<String> families = setups.families();
        json.key("familySetups").onSeparateLines().object();
        for (int from = 0; from < families.size(); from++) {
            json.key(families.get(from)).object();
            for (int to = 0; to < families.size(); to++) {
                double time = setups.between(from, to);
                if (from == to ? time > 0 : !Double.isNaN(time)) {
                    json.key(families.get(to));
                    writeSetup(time);
                }
            }
            json.end();
        }
        json.end();
    }

    private static Optional<double[]> unlessZero(double[] times) {
        return Arrays.stream(times).anyMatch(time -> time > 0) ? Optional.of(times) : Optional.empty();
    }

    private void writeList(String key, Optional<double[]> times) throws IOException {
        if (times.isPresent()) {
            json.key(key).list();
            for (double time : times.get()) {
                writeSetup(time);
            }
            json.end();
        }
    }

    private void writeSetup(double time) throws IOException {
        if (time == Setups.FORBIDDEN) {
            json.text(JsonInput.FORBIDDEN);
        } else {
            json.number(time);
        }
    }
}
