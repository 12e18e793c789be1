package dev.ontime.io;

import dev.ontime.analysis.Comparison;
import dev.ontime.io.internal.JsonOutput;
import dev.ontime.model.Goal;
import dev.ontime.solver.Result;
import dev.ontime.solver.StopReason;
import java.io.IOException;
import java.util.Map;

/** Writes a comparison as JSON. */
final class ComparisonWriter {
    private ComparisonWriter() {}

    static void write(Comparison comparison, JsonOutput json) throws IOException {
        json.key("instance").text(comparison.instance().name());
        json.key("results").onSeparateLines().list();
        for (Result result : comparison.results()) {
            ResultWriter.write(result, json.onSeparateLines().object());
            json.key(comparison.instance().goal() == Goal.RISK ? "riskAboveBest" : "objectiveAboveBest")
                    .number(comparison.objectiveAboveBest(result).orElse(Double.NaN));
            json.key("secondsToBest").number(result.best().isPresent() ? result.secondsToBest() : Double.NaN);
            json.key("secondsToProof").number(result.stoppedBy() == StopReason.PROOF ? result.seconds() : Double.NaN);
            json.end();
        }
        json.end().key("refusals").list();
        for (Map.Entry<String, String> refusal : comparison.refusals().entrySet()) {
            json.object().key("solver").text(refusal.getKey());
            json.key("reason").text(refusal.getValue()).end();
        }
        json.end().key("contradictions").list();
        for (String contradiction : comparison.contradictions()) {
            json.text(contradiction);
        }
        json.end();
    }
}
