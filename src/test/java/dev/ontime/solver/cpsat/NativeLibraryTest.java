package dev.ontime.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.cli.Main;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A JVM loads native code only once, so each case has a process of its own. */
class NativeLibraryTest {
    private static final String NATIVE_JARS = "ortools-(linux|darwin|win32).*";
    private static final String CPSAT = "solve examples/matrix.json --solver cpsat";

    @TempDir
    Path folder;

    private record Ending(int status, String out, String err) {}

    @Test
    void withoutItsNativesItSaysSoAndOtherSolversWork() throws Exception {
        // Only cpsat needs them.
        assertRefused(run(NATIVE_JARS, "-Xmx64m", CPSAT), "no native library");
        assertThat(run(NATIVE_JARS, "-Xmx64m", "solve examples/matrix.json").out)
                .contains("Proven best");
    }

    @Test
    void withoutOrToolsItNamesTheDependency() throws Exception {
        // A library user may exclude it for its size.
        assertRefused(run("(ortools|protobuf|jna)-.*", "-Xmx64m", CPSAT), "com.google.ortools:ortools-java");
    }

    @Test
    void withoutATemporaryFolderItNamesTheFolder() throws Exception {
        // OR-Tools' loader returns as if all were well.
        Path missing = folder.resolve("missing");
        assertRefused(run("", "-Djava.io.tmpdir=" + missing, CPSAT), missing.toString());
    }

    @Test
    void listingAndOtherSolversLoadNoneOfIt() throws Exception {
        // Every start would pay for it. That the log names the solver's class shows that it would tell.
        for (String command : List.of("solvers", "solve examples/matrix.json")) {
            assertThat(run("", "-verbose:class", command).out)
                    .contains(CpSatSolver.class.getName())
                    .doesNotContain("com.google.");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a loaded library cannot be deleted")
    void itPrintsNothingAndLeavesNoFile() throws Exception {
        // Native code writes past System.out, so only a process shows it.
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        Ending ending = run("", "-Djava.io.tmpdir=" + temporary, CPSAT + " --json --time-limit 1m");

        assertThat(ending.out).startsWith("{").endsWith("}\n").contains("OPTIMAL", "rounds");
        assertThat(ending.err).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    private static void assertRefused(Ending ending, String reason) {
        assertThat(ending.status).isEqualTo(2);
        // From Java 20, the JVM itself warns of a missing temporary folder.
        assertThat(ending.err.lines().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")))
                .singleElement()
                .asString()
                .contains("cpsat cannot load OR-Tools", reason);
    }

    private Ending run(String jarsLeftOut, String flag, String words) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().matches(jarsLeftOut))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                flag,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                classPath,
                Main.class.getName()));
        command.addAll(List.of(words.split(" ")));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Ending(status, Files.readString(out), Files.readString(err));
    }
}
