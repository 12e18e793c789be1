package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
    private static final String SOLVE = "solve examples/monday.json --config examples/plugin/config.yaml";

    @TempDir
    Path folder;

    @Test
    void aSolverInAJarOfItsOwnIsSelectedByConfig() throws Exception {
        // The example is no part of our build, so only the jar can make its name known.
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("longest first.jar");
        Path source = Path.of("examples/plugin/LongestFirst.java");
        run("javac -proc:none -cp", Path.of(System.getProperty("java.class.path")), "-d", classes, source);
        run("jar --create --file", jar, "-C", classes, ". -C examples/plugin META-INF");
        Path printed = folder.resolve("stdout");

        assertThat(ChildProcess.start("-Xmx64m", jar, printed, SOLVE).waitFor()).isZero();
        assertThat(Files.readString(printed)).contains("Solver longest-first finished");
        assertThat(Outcome.of(SOLVE).err()).contains("There is no solver 'longest-first'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve examples/matrix.json --solver scripted",
                "quote examples/matrix.json --service-level 0.9 --solver scripted",
                "quote examples/unrelated.txt --service-level 0.9 --solver scripted",
                "quote examples/matrix.json --service-level 0.9 --find machines --solver scripted",
                "compare examples/matrix.json --solvers scripted"
            })
    void aFaultNamesThePluginAndGivesItsStackTrace(String command) {
        Map.of("crash", "two\nlines", "drop-jobs", "is on no machine", "claim-too-much", "no schedule is allowed")
                .forEach((act, message) -> {
                    Outcome outcome = Outcome.of(command, "--set act=" + act);

                    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
                    assertThat(outcome.err())
                            .contains("The solver scripted (dev.ontime.cli.ScriptedSolver in ", "test-classes", message)
                            .contains("\n    at dev.ontime.cli.ScriptedSolver.solve(")
                            .doesNotContain("Internal error", "picocli");
                });
    }

    @Test
    void aDeliberateRefusalStaysAPlainMessage() {
        assertThat(Outcome.of("solve examples/matrix.json --solver scripted --set act=refuse"))
                .isEqualTo(new Outcome(2, "", "ontime: Too large.\n"));
    }

    private static void run(Object... words) {
        String[] command = Outcome.arguments(words);
        String[] arguments = Arrays.copyOfRange(command, 1, command.length);
        assertThat(ToolProvider.findFirst(command[0]).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
