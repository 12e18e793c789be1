package dev.ontime.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.cli.Main;
import dev.ontime.model.Instance;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.testing.OwnJvm;
import dev.ontime.testing.RandomInstances;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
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

    @Test
    void withoutItsNativesItSaysSoAndOtherSolversWork() throws Exception {
        // Only cpsat needs them.
        assertRefused(run(NATIVE_JARS, "-Xmx64m", CPSAT), "no native library");
        assertThat(run(NATIVE_JARS, "-Xmx64m", "solve examples/matrix.json").out())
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
            assertThat(run("", "-verbose:class", command).out())
                    .contains(CpSatSolver.class.getName())
                    .doesNotContain("com.google.");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a loaded library cannot be deleted")
    void itPrintsNothingAndLeavesNoFile() throws Exception {
        // Native code writes past System.out, so only a process shows it.
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        OwnJvm ending = run("", "-Djava.io.tmpdir=" + temporary, CPSAT + " --json --time-limit 1m");

        assertThat(ending.out()).startsWith("{").endsWith("}\n").contains("OPTIMAL", "rounds");
        assertThat(ending.err()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    /** Interrupts the first of two runs just after its last look at the limits before it loads OR-Tools. */
    static final class InterruptedOnce {
        public static void main(String[] arguments) {
            Instance instance = RandomInstances.typical(1, 4, 2);
            Settings.Builder settings =
                    Settings.builder().solver("cpsat").threads(1).timeLimit(Duration.ofHours(1));
            AtomicBoolean hasBound = new AtomicBoolean();
            Settings interrupting = settings.build().toBuilder()
                    .onProgress(
                            progress -> hasBound.set(progress.objectiveBound().isPresent()))
                    .cancelWhen(() -> {
                        if (hasBound.get()) {
                            Thread.currentThread().interrupt();
                        }
                        return false;
                    })
                    .build();
            System.out.println(Solvers.solve(instance, interrupting).stoppedBy().name());
            System.out.println(Thread.interrupted());
            System.out.println(
                    Solvers.solve(instance, settings.build()).status().name());
        }
    }

    @Test
    void anInterruptWhileItUnpacksCancelsOnlyThatRun() throws Exception {
        assertThat(OwnJvm.run(folder, "", "-Xmx128m", InterruptedOnce.class)
                        .out()
                        .lines())
                .containsExactly("CANCELLED", "true", "OPTIMAL");
    }

    private static void assertRefused(OwnJvm ending, String reason) {
        assertThat(ending.status()).isEqualTo(2);
        // From Java 20, the JVM itself warns of a missing temporary folder.
        assertThat(ending.err().lines().filter(line -> !line.startsWith("WARNING: java.io.tmpdir")))
                .singleElement()
                .asString()
                .contains("cpsat cannot load OR-Tools", reason);
    }

    private OwnJvm run(String jarsLeftOut, String flag, String words) throws Exception {
        return OwnJvm.run(folder, jarsLeftOut, flag, Main.class, words.split(" "));
    }
}
