package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String SCRIPTED = "solve examples/matrix.json --solver scripted";

    @TempDir
    Path folder;

    @Test
    void aResultHasTheDocumentedKeysAndScoresTheSameWhenReadBack() throws IOException {
        // Scripts depend on the keys. Full precision and one evaluator make the two scores equal to the last bit.
        Path plan = folder.resolve("plan.json");
        Outcome solved = Outcome.of("solve examples/monday.json --json --out", plan);
        assertThat(solved).isEqualTo(new Outcome(0, Files.readString(plan), ""));
        assertThat(solved.json().get("status").asText()).isEqualTo("OPTIMAL");
        JsonNode scored =
                Outcome.of("evaluate examples/monday.json --json", plan).json();
        for (JsonNode result : new JsonNode[] {solved.json(), scored}) {
            assertThat(String.join(" ", (Iterable<String>) result::fieldNames))
                    .isEqualTo("format instance solver status stoppedBy dueDate serviceLevel logServiceLevel logBound"
                            + " gap seconds machines statistics methods");
            assertThat(result.at("/machines/0").fieldNames())
                    .toIterable()
                    .containsExactly("id", "jobs", "mean", "stdDev", "setupTime", "serviceLevel");
        }
        assertThat(scored.get("logServiceLevel")).isEqualTo(solved.json().get("logServiceLevel"));
        assertThat(scored.get("machines")).isEqualTo(solved.json().get("machines"));
    }

    @Test
    void theTableForPeopleIsTheSameInEveryLocale() {
        // In file order the jobs take 85, their setups 2 + 7 + 8 + 7, and Φ(11 / √50) is 0.940103.
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Outcome.of(SCRIPTED, "--due 120 --machines 5").out())
                    .startsWith("""
                            matrix: 4 jobs on 5 machines, due at 120
                            Model: independent normal job times
                            Times: no unit is named; give one with --unit, such as --unit min

                            Machine  Load  Setups  Spread  On time  Jobs in order
                                  1   109      24   7.071   94.01%  A, B, C, D
                                2-5     -       -       -     100%  (idle)

                            Chance that every machine is on time: 94.01%
                            Not proven best: a better schedule may exist""")
                    .containsPattern("finished in \\d+\\.\\d\\d s");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aBoundIsStatedWithoutAClaimOfOptimality() {
        // Half the risk is the square root of the chance: √0.940103 is 0.969589, which rounds up.
        assertThat(Outcome.of(SCRIPTED, "--due 120 --set act=bound-at-half").out())
                .contains("Not proven best, but no schedule has a chance above 96.96% (gap 50.00% of the risk).");
    }

    @ParameterizedTest
    @CsvSource({"500ms, 500", "10s, 10000", "2m, 120000", "1.5H, 5400000", "2.5, 2500"})
    void everyOptionReachesTheSolver(String limit, long millis) throws IOException {
        // The solver echoes its settings. The seed is one that a double cannot hold.
        Outcome outcome = Outcome.of(
                SCRIPTED,
                "--json --set act=show-settings --gap 0.25 --threads 3 --seed -9007199254740993 --work-limit 1e6",
                "--time-limit " + limit);
        assertThat(outcome.json().get("statistics"))
                .hasToString("{\"millis\":" + millis
                        + ",\"gap\":0.25,\"threads\":3,\"seed\":-9007199254740993,\"workLimit\":1000000,\"work\":0}");
    }

    @Test
    void theStartIsKeptIfTheSolverDoesWorse() {
        // The scripted schedule puts everything on one machine.
        assertThat(Outcome.of("solve examples/monday.json --solver scripted --start examples/monday-by-colour.json")
                        .out())
                .contains("navy, sky, teal", "on time: 86.75%");
    }

    @Test
    void noScheduleExits3WithAResult() throws IOException {
        // A script needs the status as well as the exit code.
        Outcome outcome = Outcome.of(SCRIPTED, "--set act=find-nothing --json");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("\"UNKNOWN\"", "\"logServiceLevel\": null", "\"machines\": []");
        assertThat(Outcome.of(SCRIPTED, "--set act=find-nothing").out()).contains("No schedule was found.");
    }

    @Test
    void certainlyLateExits3AndMerelyHopelessDoesNot() throws IOException {
        // A fixed 10 cannot meet 5. With any spread the chance is above 0, though too small for a double.
        Outcome late = Outcome.of("solve --json", oneJob("A", 0));
        assertThat(late.status()).isEqualTo(3);
        assertThat(late.out())
                .contains("\"OPTIMAL\"", "\"logServiceLevel\": null", "\"logBound\": null", "\"gap\": 0,");
        assertThat(Outcome.of("solve", oneJob("A", 0)).out()).contains(": 0%", "Proven: no schedule can meet");
        assertThat(Outcome.of("solve --solver scripted", oneJob("A", 0)).out()).contains("another may not be");
        Outcome hopeless = Outcome.of("solve", oneJob("A", 0.01));
        assertThat(hopeless.status()).isZero();
        assertThat(hopeless.out()).contains(": <0.000001% (risk", "1.250e+05");
    }

    @Test
    void anIdCannotCommandTheTerminal() throws IOException {
        // Printed as it is, this one would clear the screen and forge a line.
        assertThat(Outcome.of("solve", oneJob("é\\u001b[2J\\nProven", 1)).out()).contains("é\\u001b[2J\\u000aProven");
    }

    @Test
    void fiveHundredJobsFitThePage() {
        // They are all on one machine, so only wrapping can keep the lines short.
        Path instance = folder.resolve("large.json");
        Outcome.of("generate --jobs 500 --machines 2 --kind none --out", instance);
        String out = Outcome.of("solve --solver scripted", instance).out();
        assertThat(out.lines()).allMatch(line -> line.length() <= 100);
        assertThat(out.split("\\bJ\\d+")).hasSize(501);
    }

    @Test
    void progressShowsOnATerminalAloneAndIsWiped() {
        // In a log, a line that redraws itself is noise.
        String waiting = SCRIPTED + " --due 120 --set act=wait --time-limit ";
        assertThat(Outcome.of(waiting + "500ms").err()).isEmpty();
        Outcome live = Outcome.onTerminal(waiting + "1s");
        assertThat(live.err()).contains("best 94.01%").doesNotContain("\n").matches("(?s).*\r +\r");
        assertThat(live.out()).doesNotContain("\r").contains("a longer --time-limit");
    }

    @Test
    void aBadOutIsFoundBeforeSolving() throws IOException {
        // This solver crashes if it is reached, which would exit 1.
        Path instance = oneJob("A", 1);
        String before = Files.readString(instance);
        Path alias = Files.createSymbolicLink(folder.resolve("alias.json"), instance);
        for (Path out : new Path[] {instance, alias, folder, folder.resolve("no/a.json"), folder.resolve("a.txt")}) {
            Outcome outcome = Outcome.of("solve --solver scripted --set act=crash", instance, "--out", out);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).contains(out.toString());
        }
        assertThat(instance).hasContent(before);
    }

    @Test
    void aFailedSaveLosesNeitherTheResultNorTheOtherFiles() throws IOException {
        // The folder goes away during the run, after the check has passed.
        Path gone = Files.createDirectory(folder.resolve("gone"));
        Path kept = folder.resolve("kept.json");
        Outcome outcome = Outcome.of(
                SCRIPTED, "--json --set", Path.of("delete=" + gone), "--out", gone.resolve("a.json"), "--out", kept);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("Cannot write " + gone);
        assertThat(outcome.out()).contains("FEASIBLE").isEqualTo(Files.readString(kept));
    }

    private Path oneJob(String id, double stdDev) throws IOException {
        return Files.writeString(
                folder.resolve("one.json"),
                "{\"machines\": 1, \"dueDate\": 5, \"jobs\": [{\"id\": \"" + id + "\", \"mean\": 10, \"stdDev\": "
                        + stdDev + "}]}");
    }

    @Test
    void aHeapThatRunsOutBeforeAnyScheduleIsAFailure() {
        // Status 3 would tell a script that the jobs do not fit, which no one knows.
        for (String command :
                new String[] {"solve", "quote --service-level 0.9", "quote --service-level 0.9 --find machines"}) {
            Outcome outcome = Outcome.of(command, "examples/matrix.json --solver scripted --set act=run-out-of-memory");
            assertThat(outcome.status()).as(command).isEqualTo(1);
            assertThat(outcome.out()).contains("ran out of memory").doesNotContain("--time-limit");
        }
    }
}
