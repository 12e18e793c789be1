package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ontime.bench.results.RunFolder;
import dev.ontime.bench.suite.SuiteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of each format as the release that brought it wrote or read it. These files never change; a new format gets a new folder. */
class StoredFilesTest {
    private static final String STORED = "src/test/resources/format-1/";
    private static final String SHOPS = "src/test/resources/format-2/";
    private static final String SKEWED = SHOPS + "skewed/";
    private static final String GOALS = "src/test/resources/format-3/";
    private static final String ORDERS = GOALS + "orders/";
    private static final String TABLES = "solve --json --machines 2 --due 60 " + STORED;

    /** Of A then C, with the load 46 and the variance 34, and of B, with 25 and 16. */
    private static final double LOG_SERVICE_LEVEL = -0.008209214;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --json " + STORED + "instance.json",
                "solve --json " + STORED + "families.json",
                "solve --json " + STORED + "instance.json --config " + STORED + "config.yaml",
                "evaluate --json " + STORED + "instance.json " + STORED + "result.json",
                "evaluate --json " + STORED + "instance.json " + STORED + "quote.json",
                "evaluate --json " + STORED + "instance.json " + STORED + "plan.csv",
                TABLES + "orders.csv --setups " + STORED + "matrix.csv",
                TABLES + "orders.csv --setups " + STORED + "list.csv",
                TABLES + "orders.csv --setups " + STORED + "bare.csv",
                TABLES + "fitted.csv --setups " + STORED + "bare.csv",
                TABLES + "fitted.json --setups " + STORED + "bare.csv",
                TABLES + "book.xlsx"
            })
    void opensWithTheSameMeaning(String command) throws IOException {
        assertThat(Outcome.of(command).json().get("logServiceLevel").asDouble())
                .isCloseTo(LOG_SERVICE_LEVEL, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --json " + SHOPS + "instance.json",
                "solve --json " + SHOPS + "instance.yaml",
                "evaluate --json " + SHOPS + "instance.json " + SHOPS + "result.json",
                "evaluate --json " + SHOPS + "instance.json " + SHOPS + "simulation.json",
                "evaluate --json " + SHOPS + "instance.json " + SHOPS + "quote.json",
                "evaluate --json " + SHOPS + "instance.json " + SHOPS + "plan.xlsx",
                "evaluate --json " + SHOPS + "instance.yaml " + SHOPS + "plan.csv"
            })
    void machinesThatDifferOpenWithTheSameMeaning(String command) throws IOException {
        // New has the load 50 and the spread 5 by 60, and Old the load 30 and the spread 5 from 10 to 45: ln Φ(2) + ln
        // Φ(1).
        assertThat(Outcome.of(command).json().get("logServiceLevel").asDouble()).isCloseTo(-0.195766688, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --json " + SKEWED + "instance.json",
                "solve --json " + SKEWED + "instance.yaml",
                "evaluate --json " + SKEWED + "jobs.json " + SKEWED + "result.json",
                "evaluate --json " + SKEWED + "jobs.json " + SKEWED + "simulation.json"
            })
    void skewAndAPaceOpenWithTheSameMeaning(String command) throws IOException {
        // The simulation drew from another law than the one that its formula used.
        assertThat(Outcome.of(command).json().get("logServiceLevel").asDouble()).isCloseTo(-0.111618002, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --json " + GOALS + "instance.json",
                "solve --json " + GOALS + "instance.yaml",
                "evaluate --json " + GOALS + "instance.json " + GOALS + "result.json",
                "evaluate --json " + GOALS + "jobs.json " + GOALS + "result.json"
            })
    void aGoalOpensWithTheSameMeaning(String command) {
        // A, a setup of 2 and C take 20 + 2 + 15. Every other pair of jobs takes longer.
        assertThat(Outcome.of(command).out()).contains("\"minimises\": \"makespan\",", "\"objective\": 37,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --json " + ORDERS + "instance.json",
                "solve --json " + ORDERS + "instance.yaml",
                "solve --json " + ORDERS + "jobs.json --due 100 --start " + ORDERS + "result.json",
                "evaluate --json " + ORDERS + "jobs.json " + ORDERS + "result.json",
                "evaluate --json " + ORDERS + "jobs.json " + ORDERS + "simulation.json",
                "evaluate --json " + ORDERS + "instance.yaml " + ORDERS + "plan.csv"
            })
    void datesWeightsAndBreaksOpenWithTheSameMeaning(String command) throws IOException {
        // A and B are each 15 late, with the weights 2 and 0.5. C is due at its mean, so it is late by 10 φ(0).
        assertThat(Outcome.of(command).json().get("objective").asDouble()).isCloseTo(41.489422804, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"normal, 0.99212", "lognormal, 0.98342", "gamma, 0.98605"})
    void aSeedStillGivesTheSameSimulation(String distribution, double share) throws IOException {
        String files = STORED + "instance.json " + STORED + "result.json";
        assertThat(Outcome.of("simulate --json --seed 7 --distribution", distribution, files)
                        .json()
                        .get("simulatedServiceLevel")
                        .asDouble())
                .isEqualTo(share);
    }

    @ParameterizedTest
    @ValueSource(strings = {STORED, SHOPS, SHOPS + "quotes/", GOALS})
    void aSuiteStillMatchesItsRunsAndTheyTheirBaseline(String stored) {
        // A change in the fingerprints or the generator would strand every campaign that is under way.
        assertThat(SuiteReader.read(Path.of(stored, "suite.yaml"), notice -> {}).plan())
                .isEqualTo(new RunFolder(Path.of(stored, "runs")).plan());
        String gate = "bench gate " + stored + "runs --baseline " + stored + "baseline.json";
        assertThat(Outcome.of(gate, "--any-code").out()).contains("passed all 2 runs");
        assertThat(Outcome.of(gate).out()).contains("made by other code", "failed, with 1 problem");
        assertThat(Outcome.of("bench report " + stored + "runs --out", folder).out())
                .containsPattern("\\| bnb \\| (\\d) \\| \\1 \\|");
    }

    @ParameterizedTest
    @CsvSource({
        "result.json, solve --json STORED/instance.json",
        "quote.json, quote --json --service-level 0.9 STORED/instance.json",
        "comparison.json, compare --json --solvers bnb STORED/instance.json",
        "simulation.json, simulate --json --runs 10 STORED/instance.json STORED/result.json",
        "fitted.json, fit --json STORED/history.csv",
        "../format-2/skewed/result.json, solve --json " + SKEWED + "instance.json",
        "../format-2/skewed/simulation.json, simulate --json --runs 10 " + SKEWED + "jobs.json " + SKEWED
                + "result.json",
        "../format-3/result.json, solve --json " + GOALS + "instance.json",
        "../format-3/comparison.json, compare --json --solvers bnb " + GOALS + "instance.json",
        "../format-3/orders/result.json, solve --json " + ORDERS + "instance.json",
        "../format-3/orders/simulation.json, simulate --json --runs 10 " + ORDERS + "instance.json " + ORDERS
                + "plan.csv",
        "../format-2/quote.json, quote --json --service-level 0.8 " + SHOPS + "instance.json",
        "../format-2/comparison.json, compare --json --solvers bnb --solvers greedy " + SHOPS + "instance.json",
        "../format-2/result.json, solve --json " + SHOPS + "instance.json",
        "../format-2/simulation.json, simulate --json --runs 10 " + SHOPS + "instance.json " + SHOPS + "plan.csv"
    })
    void everyKeyIsStillWritten(String name, String command) throws IOException {
        JsonNode stored = new ObjectMapper().readTree(Path.of(STORED, name).toFile());

        assertThat(keys(Outcome.of(command.replace("STORED/", STORED)).json())).containsAll(keys(stored));
    }

    @ParameterizedTest
    @CsvSource({
        "instance.json, 4, solve",
        "result.json, 4, evaluate STORED/instance.json",
        "config.yaml, 2, solve STORED/instance.json --config",
        "suite.yaml, 2, bench run --out target/never",
        "baseline.json, 4, bench gate STORED/runs --baseline"
    })
    void aNewerFormatIsRefusedByName(String name, int format, String command) throws IOException {
        Path newer = Files.writeString(
                folder.resolve(name),
                Files.readString(Path.of(STORED, name)).replaceFirst("(format\"?: )1", "$1" + format));

        Outcome outcome = Outcome.of(command.replace("STORED/", STORED), newer);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).containsPattern("format (is )?" + format).contains("newer release");
    }

    private static Set<String> keys(JsonNode node) {
        Set<String> keys = new TreeSet<>();
        node.fieldNames().forEachRemaining(keys::add);
        node.forEach(child -> keys.addAll(keys(child)));
        return keys;
    }
}
