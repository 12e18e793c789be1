package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.RunPlan;
import dev.ontime.bench.suite.SuiteReader;
import dev.ontime.model.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The least makespan of the instance is 35, and the scripted solver's schedule ends at 60. */
class BenchGoalTest {
    private static final String JOBS =
            "machines: 2\njobs: [{id: A, mean: 20, stdDev: 3}, {id: B, mean: 25, stdDev: 4}, {id: C, mean: 15, stdDev: 0}]\n";
    private static final String RISK_RUNS = "src/test/resources/format-1/runs";
    private static final String STORED = "src/test/resources/format-3/";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheInstances() throws IOException {
        Files.writeString(folder.resolve("bare.yaml"), JOBS);
        Files.writeString(folder.resolve("due.yaml"), JOBS + "dueDate: 50");
        Files.writeString(folder.resolve("short.yaml"), JOBS + "dueDate: 50\nminimise: makespan");
    }

    private Path suite(String keys) throws IOException {
        return Files.writeString(folder.resolve("suite.yaml"), "{warmUp: 0s, solvers: [bnb], " + keys + "}");
    }

    private RunPlan planOf(String keys) throws IOException {
        return SuiteReader.read(suite(keys), notice -> {}).plan();
    }

    @Test
    void theRunsTheReportAndTheGateCompareMakespans() throws IOException {
        Path runs = folder.resolve("runs");
        Path baseline = folder.resolve("baseline.json");
        String keys = "minimise: makespan, instances: [bare.yaml], optima: {bare: ";

        assertThat(Outcome.of("bench run", suite(keys + "35}"), "--out", runs).out())
                .contains("1 proven");
        Measurement run = Results.read(List.of(runs)).rows().get(0).result();
        assertThat(run.methods().stream().mapToDouble(Measurement.Method::work).sum())
                .isPositive()
                .isEqualTo(run.statistics().get("work"));
        assertThat(Outcome.of("bench report", runs).out())
                .contains("minimises the makespan")
                .doesNotContain("risk");
        assertThat(Files.readString(runs.resolve("runs.csv")))
                .contains("objective,objectiveBound,gap,objectiveAboveBest", "PROOF,35");
        Outcome.of("bench gate", runs, "--update --baseline", baseline);
        assertThat(Files.readString(baseline))
                .contains("\"format\": 3,", "\"minimises\": \"makespan\"", "\"objective\": 35")
                .doesNotContain("risk");
        assertThat(Outcome.of("bench gate", runs, "--baseline", baseline).out()).contains("passed all 1");

        Outcome.of("bench run", suite(keys + "34}"), "--out", runs);
        assertThat(Outcome.of("bench gate", runs, "--baseline", baseline).out())
                .contains("rules out a makespan below 3", "the known optimum has 34.0");
    }

    @Test
    void aSuiteOverridesTheGoalOfItsInstancesOrElseTakesIt() throws IOException {
        RunPlan ofFile = planOf("instances: [short.yaml]");
        RunPlan ofSuite = planOf("instances: [short.yaml], minimise: risk");

        assertThat(ofFile.minimises().goal()).isEqualTo(Goal.MAKESPAN);
        assertThat(ofSuite.minimises()).isEqualTo(Criterion.RISK);
        assertThat(ofSuite.instances()).isNotEqualTo(ofFile.instances());
        assertThat(ofFile.changeIn(ofSuite)).contains("it minimises the risk, and not the makespan");
        assertThat(planOf("instances: [{generate: {jobs: 4, machines: 2}}], minimise: makespan")
                        .minimises())
                .isEqualTo(ofFile.minimises());
        assertThat(planOf("instances: [{file: short.yaml, name: due}], quote: 0.9"))
                .isEqualTo(planOf("instances: [due.yaml], quote: 0.9"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "run    | instances: [due.yaml, short.yaml]                        | 'short' minimises the makespan, but those before it the risk",
                "run    | instances: [bare.yaml], quote: 0.9, minimise: makespan   | either minimise or quote",
                "run    | instances: [bare.yaml], minimise: speed                  | 'speed' is not one of risk, makespan",
                "run    | instances: [short.yaml], optima: {short: -0.5}           | give the makespan",
                "tables | instances: [short.yaml]                                  | The tables compare chances"
            })
    void aSuiteThatMixesQuestionsIsRefused(String command, String keys, String message) throws IOException {
        Outcome outcome = Outcome.of("bench", command, suite(keys), "--out", folder.resolve("runs"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void runsOfAnotherGoalAreNeverComparedWithThese() {
        assertThat(Outcome.of("bench gate", RISK_RUNS, "--baseline " + STORED + "baseline.json")
                        .err())
                .contains("minimise the makespan, but these minimise the risk");
        assertThat(Outcome.of("bench report", RISK_RUNS, STORED + "runs --out", folder)
                        .err())
                .contains("another question");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"minimises\": \"energy\", | minimises 'energy', which this release of OnTime does not know",
                "``                         | is damaged at minimises"
            })
    void aFileWhoseGoalIsUnknownIsNotTakenForOneOfRisk(String key, String message) throws IOException {
        Path baseline = Files.writeString(
                folder.resolve("baseline.json"),
                Files.readString(Path.of(STORED, "baseline.json")).replace("\"minimises\": \"makespan\",", key));

        assertThat(Outcome.of("bench gate", RISK_RUNS, "--baseline", baseline).err())
                .contains(message);
    }
}
