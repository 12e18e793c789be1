package dev.ontime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ontime.OnTime;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.RandomInstances;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process can show: signals, its own descriptors, its locale and its heap. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private Process child;

    @AfterEach
    void endTheChild() {
        if (child != null) {
            child.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalPrintsAndSavesTheBestSoFar(String signal) throws Exception {
        // The solver has announced a schedule and would wait a minute, so only the signal can cancel it.
        assumeTrue(ChildProcess.canReceive(signal));
        Path plan = folder.resolve("plan.json");
        start("solve examples/matrix.json --solver scripted --set act=announce-and-wait --time-limit 1m --out", plan);
        assertThat(child.errorReader().lines().anyMatch("solving"::equals)).isTrue();
        ChildProcess.shell("kill -" + signal + " " + child.pid());
        assertThat(child.waitFor()).isEqualTo(130);
        assertThat(printed()).contains("A, B, C, D", "was interrupted");
        assertThat(Files.readString(plan)).contains("\"CANCELLED\"", "[\"A\", \"B\", \"C\", \"D\"]");
    }

    static Stream<String> solvers() {
        return Solvers.all().stream().map(Solver::name);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void everySolverAnswersCtrlCWithItsBestSchedule(String solver) throws Exception {
        // A native library may put its own handler in place of ours, so the signal must come while it searches.
        assumeTrue(ChildProcess.canReceive("INT"));
        Path instance = folder.resolve("large.json");
        OnTime.write(RandomInstances.typical(5, 45, 2), instance);
        String goal = solver.equals("edd") ? " --minimise tardiness" : "";
        startWith(
                "-Dontime.stderrIsTerminal=true",
                "solve",
                instance,
                "--time-limit 1h --json --solver " + solver + goal);
        Scanner progress = new Scanner(child.getErrorStream(), UTF_8);
        if (progress.findWithinHorizon("[2-9]\\.[0-9] s ", 0) != null) {
            ChildProcess.shell("kill -INT " + child.pid());
        }
        int status = child.waitFor();
        // A quick solver is done before that.
        assertThat(printed()).containsPattern(status == 130 ? "CANCELLED|PROOF" : "FINISHED|PROOF");
        assertThat(printed()).containsPattern("FEASIBLE|OPTIMAL");
        assertThat(status).isIn(0, 130);
    }

    @Test
    void standardStreamsWorkAsFilesAndStayUtf8InAnAsciiLocale() throws Exception {
        // Standard output is a redirected file here, which an atomic replacement would take from under the process.
        start("solve /dev/stdin --solver scripted --out /dev/stdout");
        try (OutputStream in = child.getOutputStream()) {
            in.write("{\"machines\": 1, \"dueDate\": 5, \"jobs\": [{\"id\": \"塗装\", \"mean\": 1, \"stdDev\": 1}]}"
                    .getBytes(UTF_8));
        }
        assertThat(child.waitFor()).isZero();
        assertThat(printed()).startsWith("{\n  \"format\": 1").contains("[\"塗装\"]", "%  塗装\n");
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws Exception {
        // The matrix needs 200 MB, and the child has 32.
        start("generate --jobs 5000 --machines 2");
        assertThat(child.errorReader().lines()).last().asString().startsWith("ontime: Out of memory");
        assertThat(child.waitFor()).isEqualTo(1);
    }

    @Test
    void onlyAYamlFileLoadsYaml() throws Exception {
        // Loading it costs every start some time. The second run shows that the log would tell.
        startWith("-verbose:class", "solve examples/matrix.json");
        assertThat(child.waitFor()).isZero();
        assertThat(printed()).doesNotContainIgnoringCase("yaml");
        startWith("-verbose:class", "solve examples/matrix.json --config examples/configs/greedy.yaml");
        assertThat(child.waitFor()).isZero();
        assertThat(printed()).contains("org.yaml.snakeyaml");
    }

    @Test
    void onlyTimefoldsSolversLoadTimefold() throws Exception {
        // Listing and solving both create every solver. The last run shows that the log would tell.
        for (String command : new String[] {"solvers", "solve examples/matrix.json"}) {
            startWith("-verbose:class", command);
            assertThat(child.waitFor()).isZero();
            assertThat(printed()).contains("TimefoldBnbSolver").doesNotContain("ai.timefold");
        }
        startWith("-verbose:class", "solve examples/matrix.json --solver timefold-bnb");
        assertThat(child.waitFor()).isZero();
        assertThat(printed()).contains("ai.timefold");
    }

    private void start(Object... words) throws IOException {
        startWith("-Xmx32m", words);
    }

    private void startWith(String flag, Object... words) throws IOException {
        child = ChildProcess.start(flag, Outcome.PLUGIN, folder.resolve("stdout"), words);
    }

    private String printed() throws IOException {
        return Files.readString(folder.resolve("stdout"));
    }
}
