package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static void run(Object... words) {
        String[] command = Outcome.arguments(words);
        String[] arguments = Arrays.copyOfRange(command, 1, command.length);
        assertThat(ToolProvider.findFirst(command[0]).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
