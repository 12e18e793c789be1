package dev.ontime.cli;

import static dev.ontime.testing.PlantedRuns.proof;
import static dev.ontime.testing.PlantedRuns.stopped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.bench.results.Measurement;
import dev.ontime.testing.PlantedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test plants one fault in runs that pass the gate without it. */
class BenchGateTest {
    @TempDir
    Path folder;

    private final PlantedRuns runs = new PlantedRuns()
            .run("a", "exact", proof(0.2, 1, 500))
            .run("a", "heuristic", stopped("WORK_LIMIT", 0.21, 0))
            .run("b", "exact", stopped("WORK_LIMIT", 0.5, 0.4))
            .run("c", "exact", proof(Double.POSITIVE_INFINITY, 1, 1));

    @BeforeEach
    void writeBaseline() {
        assertThat(gate("before", "--update").out()).contains("Wrote 4 runs");
    }

    @Test
    void passesTheSameRunsHoweverSlowAndAnyImprovement() {
        // Time is only reported, and a new proof may take any number of nodes.
        runs.run("a", "exact", proof(0.2, 9, 400)).run("b", "exact", proof(0.45, 1, 1e6));

        Outcome outcome = gate("after");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains(
                        "Time: exact took 11.00 s, and in the baseline 12.00 s.",
                        "Compared 4 of 4 runs with the baseline: 4 one by one, with a tolerance of 1%, and 0 timed",
                        "passed all 4");
    }

    @Test
    void failsAWrongOptimum() {
        // It is above the baseline's, though below the rival's schedule in the same campaign.
        runs.run("a", "exact", proof(0.2001, 1, 500));
        assertFails("Contradiction: On a, exact with seed 1 rules out a risk below 0.2001, but the baseline's exact");
    }

    @Test
    void failsAScheduleBelowAKnownOptimum() {
        // One of the two is wrong, and the gate cannot know which.
        runs.optimum("b", 0.6);
        assertFails("Contradiction: On b, the known optimum rules out");
    }

    @Test
    void failsAnInvalidBound() {
        // The heuristic's own schedule does not show it; the other solver's does.
        runs.run("a", "heuristic", stopped("WORK_LIMIT", 0.21, 0.205));
        assertFails("Contradiction: On a, heuristic with seed 1 rules out a risk below 0.205");
    }

    @Test
    void failsAMissingRun() {
        runs.run("b", "exact", null);
        assertFails("Missing: exact on b with seed 1 has not been run.");
    }

    @Test
    void failsARunThatTheSuiteHasDroppedOrChanged() {
        // Otherwise the way past the gate would be to take out what fails.
        new PlantedRuns().jobs(11).run("a", "exact", proof(0.2, 1, 500)).saveTo(folder.resolve("less"));

        Outcome outcome = Outcome.of(
                "bench gate --any-code", folder.resolve("less"), "--baseline", folder.resolve("baseline.json"));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("no longer has exact on a", "no longer has exact on b", "4 problems");
    }

    @Test
    void failsAFailedRunAndNeverMakesItTheBaseline() throws IOException {
        String before = Files.readString(folder.resolve("baseline.json"));
        runs.run("b", "exact", Measurement.failure("Crashed.", 1));

        assertFails("Failed: exact on b with seed 1. Crashed.");
        assertThat(gate("after", "--update").status()).isEqualTo(1);
        assertThat(folder.resolve("baseline.json")).hasContent(before);
    }

    @Test
    void failsALostProof() {
        runs.run("a", "exact", stopped("TIME_LIMIT", 0.2, 0.19));
        assertFails("Lost proof: exact on a");
    }

    @Test
    void failsAWorseScheduleAtFixedWorkUnlessTolerated() {
        // It is 4.8% worse.
        runs.run("a", "heuristic", stopped("WORK_LIMIT", 0.22, 0));

        assertFails("Worse schedule: heuristic on a with seed 1 has a risk of 0.220000, and the baseline 0.210000.");
        assertThat(gate("after", "--tolerance", "0.05").status()).isZero();
    }

    @Test
    void failsAWeakerBoundAtFixedWork() {
        runs.run("b", "exact", stopped("WORK_LIMIT", 0.5, 0.3));
        assertFails("Weaker bound: exact on b");
    }

    @Test
    void failsMoreNodes() {
        runs.run("a", "exact", proof(0.2, 1, 600));
        assertFails("More nodes: exact on a with seed 1 has a count of 600, and the baseline 500.");
    }

    @Test
    void neitherBlamesNorPassesAWorseRunThatATimeLimitCutShort() {
        // The machine may have been slow, or the solver may have become so.
        runs.run("a", "heuristic", stopped("TIME_LIMIT", 0.21, 0));
        assertThat(gate("after").status()).isZero();

        runs.run("a", "heuristic", stopped("TIME_LIMIT", 0.3, 0));
        assertFails("Inconclusive: heuristic on a with seed 1 has a risk of 0.300000");
    }

    @Test
    void failsARunThatNoLongerHasAScheduleOrABound() {
        runs.run("b", "exact", stopped("WORK_LIMIT", 0.5, 0));
        assertFails("Weaker bound: exact on b with seed 1 has a least risk of 0,");

        runs.run("b", "exact", stopped("WORK_LIMIT", Double.POSITIVE_INFINITY, 0.4));
        assertFails("Worse schedule: exact on b with seed 1 has a risk of Infinity");
    }

    @Test
    void failsARunThatIsNowRefused() {
        runs.run("b", "exact", Measurement.refusal("It cannot."));
        assertFails("Failed: exact on b with seed 1 ran in the baseline. It cannot.");
    }

    @Test
    void countsANewRunAsNotComparedAndFailsASolverThatHasOnlySuch() {
        runs.run("b", "heuristic", stopped("WORK_LIMIT", 9, 0));
        assertThat(gate("after").out()).contains("Compared 4 of 5 runs", "passed 4 of 5 runs, and could not compare");

        runs.run("a", "new", stopped("WORK_LIMIT", 9, 0));
        assertFails("Not compared: any run of new, since the baseline has none of them.");
    }

    @Test
    void runsThatCouldNeverBeComparedMakeNoBaseline() throws IOException {
        String before = Files.readString(folder.resolve("baseline.json"));

        assertThat(update("refused", Measurement.refusal("It cannot."))).contains("no solver ran on any instance");
        assertThat(update("empty", stopped("WORK_LIMIT", Double.POSITIVE_INFINITY, 0)))
                .contains("none has a finite risk or a bound");
        assertThat(update("timed", stopped("TIME_LIMIT", 0.2, 0))).contains("too few to tell a change from noise");
        assertThat(folder.resolve("baseline.json")).hasContent(before);
    }

    private String update(String name, Measurement only) {
        Path saved = new PlantedRuns().run("a", "exact", only).saveTo(folder.resolve(name));
        Outcome outcome =
                Outcome.of("bench gate --any-code --update", saved, "--baseline", folder.resolve("baseline.json"));
        assertThat(outcome.status()).isEqualTo(1);
        return outcome.out();
    }

    @Test
    void aRunFromAShardOfAnotherSuiteCountsAsMissing() throws IOException {
        // The folders of CI jobs are merged by copying, and a solver with a longer limit would look better.
        runs.saveTo(folder.resolve("after"));
        try (Stream<Path> files = Files.list(folder.resolve("after/runs"))) {
            Path file = files.filter(run -> run.toString().contains("a_heuristic"))
                    .findAny()
                    .orElseThrow();
            Files.writeString(file, Files.readString(file).replace("\"timeLimit\": 10", "\"timeLimit\": 99"));
        }

        assertThat(Outcome.of(
                                "bench gate --any-code",
                                folder.resolve("after"),
                                "--baseline",
                                folder.resolve("baseline.json"))
                        .out())
                .contains("Missing: heuristic on a", "failed, with 1 problem");
    }

    @Test
    void theMarkdownBeginsWithTheOutcomeAndKeepsUsersTextAsText() {
        runs.run("b", "exact", Measurement.failure("<b>|*", 1));

        Outcome outcome = gate("after", "--markdown");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .startsWith("# Benchmark gate: planted\n\n**The gate failed, with 1 problem.**\n\nCompared 3 of 4 runs")
                .contains("| Failed | exact on b with seed 1. &lt;b&gt;\\|\\* |");
    }

    @Test
    void refusesAMarginThatIsNoShare() {
        assertThat(gate("after", "--margin 10").err()).contains("The margin is 10.0; use at most 1");
        assertThat(gate("after", "--margin=-1").err()).contains("The margin is -1.0; use 0 or more");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 4|use a newer release",
                "\"risk\": 0.21|\"risk\": null|is damaged at runs[1].risk",
                "\"runs\"|runs|is damaged at line"
            })
    void namesWhatIsWrongWithABaseline(String good, String bad, String message) throws IOException {
        Path file = folder.resolve("baseline.json");
        Files.writeString(file, Files.readString(file).replace(good, bad));

        assertThat(gate("after").status()).isEqualTo(2);
        assertThat(gate("after").err()).contains("baseline.json", message);
    }

    private void assertFails(String line) {
        Outcome outcome = gate("after");
        assertThat(outcome.out()).contains(line, "The gate failed, with 1 problem.");
        assertThat(outcome.status()).isEqualTo(1);
    }

    private Outcome gate(String name, String... flags) {
        return Outcome.of(Stream.concat(
                        Stream.of(
                                "bench gate --any-code",
                                runs.saveTo(folder.resolve(name)),
                                "--baseline",
                                folder.resolve("baseline.json")),
                        Stream.of(flags))
                .toArray());
    }
}
