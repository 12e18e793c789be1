package dev.ontime.io;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.io.internal.PlannedJob;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import dev.ontime.solver.MethodSummary;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes a result as JSON. An evaluation has the same keys, with null for what only a solver knows. */
final class ResultWriter {
    private ResultWriter() {}

    static void write(Result result, JsonOutput json) throws IOException {
        json.key("instance").text(result.instance().name());
        json.key("solver").text(result.solver());
        json.key("status").text(result.status().name());
        writeInfeasibility(json, result.infeasibility());
        json.key("stoppedBy").text(result.stoppedBy().name());
        writeObjective(json, result.instance(), result.objective(), result.objectiveBound());
        writeScore(json, result.instance(), result.best(), result.logBound(), result.gap(), result.seconds());
        writeEffort(json, result.statistics(), result.methods());
    }

    static void write(Evaluation evaluation, JsonOutput json) throws IOException {
        json.key("instance").text(evaluation.instance().name());
        json.key("solver").text(null);
        json.key("status").text(Status.FEASIBLE.name());
        json.key("stoppedBy").text(null);
        writeObjective(json, evaluation.instance(), evaluation.objective(), OptionalDouble.empty());
        writeScore(
                json,
                evaluation.instance(),
                Optional.of(evaluation),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                0);
        writeEffort(json, Map.of(), List.of());
    }

    /** Writes nothing unless it is proven that no schedule is allowed. */
    static void writeInfeasibility(JsonOutput json, Optional<String> cause) throws IOException {
        if (cause.isPresent()) {
            json.key("infeasible").flag(true).key("infeasibility").text(cause.get());
        }
    }

    /** Writes nothing if the goal is risk, whose objective and bound are {@code logServiceLevel} and {@code logBound}. */
    static void writeObjective(JsonOutput json, Instance instance, double objective, OptionalDouble bound)
            throws IOException {
        if (instance.goal() != Goal.RISK) {
            json.key(ModelJson.GOAL_OF_RESULT).text(instance.goal().name());
            json.key("objective").number(objective);
            json.key("objectiveBound").number(bound.orElse(Double.NaN));
        }
    }

    static void writeScore(
            JsonOutput json,
            Instance instance,
            Optional<Evaluation> best,
            OptionalDouble logBound,
            OptionalDouble gap,
            double seconds)
            throws IOException {
        writeDueDate(json, instance);
        ModelJson.write(json, ModelJson.LAW, instance);
        json.key("serviceLevel").fraction(best.map(Evaluation::serviceLevel).orElse(0.0));
        json.key("logServiceLevel").number(best.map(Evaluation::logServiceLevel).orElse(Double.NaN));
        json.key("logBound").number(logBound.orElse(Double.NaN));
        json.key("gap").number(gap.orElse(Double.NaN));
        json.key("seconds").number(seconds);
        json.key("machines").onSeparateLines().list();
        for (MachinePlan machine : best.map(Evaluation::machines).orElse(List.of())) {
            writeMachine(json.object(), machine);
            json.end();
        }
        json.end();
        if (listsJobs(instance)) {
            json.key("jobs").onSeparateLines().list();
            for (PlannedJob job : best.map(PlannedJob::allOf).orElse(List.of())) {
                writeJob(json.object(), job);
                json.end();
            }
            json.end();
        }
    }

    /** If jobs have their own dates, {@code dueDate} may be only the latest of them, so a second key tells the two cases apart. */
    static void writeDueDate(JsonOutput json, Instance instance) throws IOException {
        json.key("dueDate").number(instance.dueDate());
        if (instance.hasJobDueDates()) {
            json.key(ModelJson.COMMON_DUE_DATE).number(instance.commonDueDate().orElse(Double.NaN));
        }
    }

    static boolean listsJobs(Instance instance) {
        return Chances.areByJob(instance) || instance.features().contains(Feature.BREAKS);
    }

    static void writeJob(JsonOutput json, PlannedJob job) throws IOException {
        json.key("id").text(job.job().id());
        json.key("machine").text(job.machine().machine().id());
        json.key("dueDate").number(job.dueDate());
        json.key("weight").number(job.job().weight());
        json.key("expectedEnd").number(job.expectedEnd());
        json.key("serviceLevel").fraction(job.serviceLevel());
        json.key("tardiness").number(job.tardiness());
    }

    static void writeMachine(JsonOutput json, MachinePlan machine) throws IOException {
        json.key("id").text(machine.machine().id());
        json.key("jobs").list();
        for (Job job : machine.jobs()) {
            json.text(job.id());
        }
        json.end();
        json.key("mean").number(machine.mean());
        json.key("stdDev").number(machine.stdDev());
        json.key("setupTime").number(machine.setupTime());
        json.key("serviceLevel").fraction(machine.serviceLevel());
    }

    static void writeEffort(JsonOutput json, Map<String, Number> statistics, List<MethodSummary> methods)
            throws IOException {
        json.key("statistics").object();
        for (Map.Entry<String, Number> entry : statistics.entrySet()) {
            json.key(entry.getKey());
            if (entry.getValue() instanceof Long count) {
                json.number(count.longValue());
            } else {
                json.number(entry.getValue().doubleValue());
            }
        }
        json.end().key("methods").onSeparateLines().list();
        for (MethodSummary method : methods) {
            json.object().key("name").text(method.name());
            json.key("seconds").number(method.seconds());
            json.key("work").number(method.work()).end();
        }
        json.end();
    }
}
