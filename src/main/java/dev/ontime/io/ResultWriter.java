package dev.ontime.io;

import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a result as JSON. An evaluation has the same keys, with null for what only a solver knows. */
final class ResultWriter {
    private ResultWriter() {}

    static void write(Result result, Writer writer) throws IOException {
        JsonOutput json = JsonOutput.begin(writer);
        writeKeys(json, result);
        json.finish();
    }

    static void writeKeys(JsonOutput json, Result result) throws IOException {
        json.key("instance").text(result.instance().name());
        json.key("solver").text(result.solver());
        json.key("status").text(result.status().name());
        json.key("stoppedBy").text(result.stoppedBy().name());
        json.key("dueDate").number(result.instance().dueDate());
        json.key("serviceLevel").fraction(result.serviceLevel());
        json.key("logServiceLevel").number(result.logServiceLevel());
        json.key("logBound").number(result.logBound().orElse(Double.NaN));
        json.key("gap").number(result.gap().orElse(Double.NaN));
        json.key("seconds").number(result.seconds());
        writeMachines(json, result.machines());
        writeStatistics(json, result.statistics());
    }

    static void write(Evaluation evaluation, Writer writer) throws IOException {
        JsonOutput json = JsonOutput.begin(writer);
        json.key("instance").text(evaluation.instance().name());
        json.key("solver").text(null);
        json.key("status").text(Status.FEASIBLE.name());
        json.key("stoppedBy").text(null);
        json.key("dueDate").number(evaluation.instance().dueDate());
        json.key("serviceLevel").fraction(evaluation.serviceLevel());
        json.key("logServiceLevel").number(evaluation.logServiceLevel());
        json.key("logBound").text(null);
        json.key("gap").text(null);
        json.key("seconds").number(0);
        writeMachines(json, evaluation.machines());
        writeStatistics(json, Map.of());
        json.finish();
    }

    private static void writeMachines(JsonOutput json, List<MachinePlan> machines) throws IOException {
        json.key("machines").onSeparateLines().list();
        for (MachinePlan machine : machines) {
            json.object().key("jobs").list();
            for (Job job : machine.jobs()) {
                json.text(job.id());
            }
            json.end();
            json.key("mean").number(machine.mean());
            json.key("stdDev").number(machine.stdDev());
            json.key("setupTime").number(machine.setupTime());
            json.key("serviceLevel").fraction(machine.serviceLevel());
            json.end();
        }
        json.end();
    }

    private static void writeStatistics(JsonOutput json, Map<String, Number> statistics) throws IOException {
        json.key("statistics").object();
        for (Map.Entry<String, Number> entry : statistics.entrySet()) {
            json.key(entry.getKey());
            if (entry.getValue() instanceof Long count) {
                json.number(count.longValue());
            } else {
                json.number(entry.getValue().doubleValue());
            }
        }
        json.end();
    }
}
