package dev.ontime.io;

import dev.ontime.analysis.Certificate;
import dev.ontime.analysis.Quote;
import dev.ontime.analysis.Simulation;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.io.internal.PlannedJob;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Writes quotes, certificates and simulations as JSON. */
final class AnalysisWriter {
    private AnalysisWriter() {}

    /** A result's keys, and those of the question. */
    static void write(Quote quote, JsonOutput json) throws IOException {
        json.key("instance").text(quote.instance().name());
        json.key("solver").text(quote.solver());
        json.key("status").text(quote.status().name());
        ResultWriter.writeInfeasibility(json, quote.infeasibility());
        json.key("stoppedBy").text(quote.stoppedBy().name());
        json.key("find").text(quote.question().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.key("targetServiceLevel").fraction(quote.targetServiceLevel());
        json.key("reached").flag(quote.reached());
        json.key("proven").flag(quote.proven());
        if (quote.dueDateBound().isPresent()) {
            json.key("dueDateBound").number(quote.dueDateBound().getAsDouble());
        }
        json.key("machineCount").number(quote.instance().machines());
        ResultWriter.writeScore(json, quote.instance(), quote.best(), quote.logBound(), quote.gap(), quote.seconds());
        ResultWriter.writeEffort(json, quote.statistics(), quote.methods());
    }

    static void write(Certificate certificate, JsonOutput json) throws IOException {
        json.key("limit").number(certificate.limit());
        json.key("weights").onSeparateLines().object();
        for (Map.Entry<String, Long> weight : certificate.weights().entrySet()) {
            json.key(weight.getKey()).number(weight.getValue().longValue());
        }
        json.end();
    }

    static void write(Simulation simulation, JsonOutput json) throws IOException {
        Evaluation schedule = simulation.schedule();
        json.key("instance").text(schedule.instance().name());
        ResultWriter.writeObjective(json, schedule.instance(), schedule.objective(), OptionalDouble.empty());
        ResultWriter.writeDueDate(json, schedule.instance());
        json.key("distribution").text(simulation.distribution().name().toLowerCase(Locale.ROOT));
        ModelJson.write(json, ModelJson.LAW_OF_FORMULA, schedule.instance());
        json.key("runs").number(simulation.runs());
        json.key("seed").number(simulation.seed());
        json.key("serviceLevel").fraction(schedule.serviceLevel());
        json.key("simulatedServiceLevel").fraction(simulation.serviceLevel());
        json.key("confidenceLow").fraction(simulation.confidenceLow());
        json.key("confidenceHigh").fraction(simulation.confidenceHigh());
        json.key("machines").onSeparateLines().list();
        for (int machine = 0; machine < schedule.machines().size(); machine++) {
            ResultWriter.writeMachine(json.object(), schedule.machines().get(machine));
            json.key("simulatedServiceLevel")
                    .fraction(simulation.serviceLevelOf(machine))
                    .end();
        }
        json.end();
        if (ResultWriter.listsJobs(schedule.instance())) {
            writeLateness(simulation, json);
        }
    }

    private static void writeLateness(Simulation simulation, JsonOutput json) throws IOException {
        Evaluation schedule = simulation.schedule();
        json.key("tardiness").number(Goal.TARDINESS.objectiveOf(schedule));
        writeAverage(json, "simulatedTardiness", simulation.tardiness());
        json.key("tardyJobs").number(Goal.TARDY_JOBS.objectiveOf(schedule));
        writeAverage(json, "simulatedTardyJobs", simulation.tardyJobs());
        json.key("jobs").onSeparateLines().list();
        for (PlannedJob job : PlannedJob.allOf(schedule)) {
            ResultWriter.writeJob(json.object(), job);
            writeAverage(json, "simulatedServiceLevel", simulation.serviceLevelOfJob(job.number()));
            writeAverage(json, "simulatedTardiness", simulation.tardinessOfJob(job.number()));
            json.end();
        }
        json.end();
    }

    private static void writeAverage(JsonOutput json, String key, Simulation.Average average) throws IOException {
        json.key(key).number(average.mean());
        json.key(key + "Error").number(average.standardError());
    }
}
