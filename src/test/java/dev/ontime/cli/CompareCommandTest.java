package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String COMPARE = "compare examples/monday.json --solvers ";

    @TempDir
    Path folder;

    @Test
    void measuresEachSolverAgainstTheBestAndAddsNominal() throws IOException {
        // bnb proves the optimum, so the others' excess follows from the logarithms alone.
        Outcome outcome = Outcome.of(COMPARE + "bnb,greedy --json");
        JsonNode results = outcome.json().get("results");

        assertThat(outcome.status()).isZero();
        assertThat(results.findValuesAsText("solver")).containsExactly("bnb", "greedy", "nominal");
        double least = results.get(0).get("logServiceLevel").asDouble();
        for (JsonNode result : results) {
            assertThat(result.get("riskAboveBest").asDouble())
                    .isCloseTo(result.get("logServiceLevel").asDouble() / least - 1, within(1e-6));
            assertThat(result.get("secondsToProof").isNull()).isEqualTo(result != results.get(0));
        }
        assertThat(results.get(1).get("riskAboveBest").asDouble()).isPositive();
    }

    @Test
    void saysWhatPlanningOnTheMeansCosts() throws IOException {
        // Equal loads part the two erratic jobs: Φ(0.7/3)². Keeping them together gives Φ(0.9/√18).
        Path instance = Files.writeString(folder.resolve("four.json"), """
                {"machines": 2, "dueDate": 21, "jobs": [
                  {"id": "A", "mean": 10.0, "stdDev": 3}, {"id": "B", "mean": 10.1, "stdDev": 3},
                  {"id": "C", "mean": 10.2, "stdDev": 0}, {"id": "D", "mean": 10.3, "stdDev": 0}]}
                """);

        assertThat(Outcome.of("compare --solvers bnb", instance).out())
                .containsPattern("bnb +OPTIMAL +58.39% +58.40% +0.537\\d+ +0.00% +[0-9.]+ s +[0-9.]+ s")
                .contains("Planning on the means alone (nominal) is on time 35.07% of the time instead of 58.39%");
    }

    @Test
    void aBoundThatAnotherScheduleBeatsIsAnError() throws IOException {
        // All jobs on one machine is far from optimal, though nothing in its own run shows that.
        Outcome outcome = Outcome.of(COMPARE + "scripted,bnb --set act=claim-optimal --json");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("Contradiction: On ", "scripted rules out a risk below", "but bnb has");
        assertThat(outcome.json().get("contradictions")).isNotEmpty();
    }

    @Test
    void aRefusalIsARemarkAndTheOthersStillRun() {
        // One solver's size limit should not cost the user the rest of the table.
        Outcome outcome = Outcome.of(COMPARE + "scripted,bnb --set act=refuse");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("scripted did not run. Too large.", "OPTIMAL");
    }

    @Test
    void aConfigsLimitsHoldForAllAndItsOptionsForItsOwnSolver() throws IOException {
        // greedy has no options, so it would refuse those of bnb-paper.
        Path config = Files.writeString(
                folder.resolve("c.yaml"), "solver: bnb-paper\ntimeLimit: 7s\nseed: 4\noptions: {dominance: false}");

        JsonNode scripted = Outcome.of(
                        COMPARE + "scripted,greedy,bnb-paper --work-limit 50 --set act=show-settings --json --config",
                        config)
                .json()
                .at("/results/0/statistics");

        assertThat(scripted.toString()).contains("\"millis\":7000", "\"seed\":4", "\"workLimit\":50");
        assertThat(Outcome.of(COMPARE + "bnb --config", config).err()).contains("bnb-paper, which is not compared");
    }

    @Test
    void mistakesAreFoundBeforeAnySolverRuns() {
        // The first solver would otherwise wait for an hour.
        String waiting = " --set act=wait --time-limit 1h";

        assertThat(Outcome.of(COMPARE + "scripted,bbn" + waiting).err()).contains("no solver 'bbn'");
        assertThat(Outcome.of(COMPARE + "scripted --set akt=1" + waiting).err()).contains("has the option 'akt'");
        assertThat(Outcome.of(COMPARE + "scripted,bnb --set memory=x" + waiting).status())
                .isEqualTo(2);
    }
}
