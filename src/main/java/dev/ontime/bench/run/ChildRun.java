package dev.ontime.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.RecordFiles;
import dev.ontime.bench.suite.Suite;
import dev.ontime.io.OutputFile;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.io.internal.Durations;
import dev.ontime.io.internal.SettingsJson;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Makes one run in a JVM of its own, and watches it. Whatever goes wrong in there becomes a failed measurement. */
final class ChildRun {
    private static final long POLL_MILLIS = 100;

    /** The rest of the cap is for the JVM itself and for native libraries. */
    private static final double HEAP_SHARE = 0.75;

    /** A JVM's exit statuses after SIGINT and SIGTERM. */
    private static final Set<Integer> INTERRUPTED = Set.of(130, 143);

    private final Suite suite;
    private final ClassPath classPath;
    private final double slowdown;
    private final BooleanSupplier keepGoing;

    /**
     * Prepares a run.
     *
     * @param slowdown the factor by which the time limit and the warm-up are lengthened
     * @param keepGoing is asked several times a second
     */
    ChildRun(Suite suite, ClassPath classPath, double slowdown, BooleanSupplier keepGoing) {
        this.suite = suite;
        this.classPath = classPath;
        this.slowdown = slowdown;
        this.keepGoing = keepGoing;
    }

    /** Empty if the run was cancelled. */
    Optional<Measurement> measure(Instance instance, Settings given) {
        Settings settings =
                given.toBuilder().timeLimit(lengthened(given.timeLimit())).build();
        try (Workspace workspace = Workspace.create()) {
            classPath.writeTo(workspace.classPath());
            OutputFile.at(workspace.instance()).write(instance);
            AtomicFile.at(workspace.settings()).write(writer -> SettingsJson.write(settings, writer));
            Process child = start(workspace);
            try {
                return await(child, workspace, settings.timeLimit()).map(result -> rescored(result, instance));
            } finally {
                child.descendants().forEach(ProcessHandle::destroyForcibly);
                child.toHandle().destroyForcibly();
                child.onExit().join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start a run: " + e.getMessage() + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private Duration lengthened(Duration time) {
        return time.plusMillis(Math.round((slowdown - 1) * time.toMillis()));
    }

    private Process start(Workspace workspace) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.round(HEAP_SHARE * suite.memory()) + "m",
                "-Xms64m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:ErrorFile=" + workspace.folder().resolve("crash.log"),
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + workspace.folder(),
                "-cp",
                workspace.classPath().toString(),
                ChildMain.class.getName(),
                workspace.folder().toString(),
                Durations.text(lengthened(suite.warmUp())),
                Double.toString(suite.serviceLevel()));
        // Flags from the user's shell would make runs differ in ways that no record shows.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectErrorStream(true)
                .redirectOutput(workspace.log().toFile())
                .start();
    }

    private Optional<Measurement> await(Process child, Workspace workspace, Duration limit)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        double allowed =
                lengthened(suite.warmUp()).plus(limit).plus(suite.grace()).toMillis() / 1e3;
        double seconds = 0;
        while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            seconds = (System.nanoTime() - start) / 1e9;
            if (!keepGoing.getAsBoolean()) {
                return Optional.empty();
            }
            if (seconds > allowed) {
                return failure(
                        "Hung: still running " + Durations.text(suite.grace()) + " after its time limit.", seconds);
            }
            if (SystemFiles.peakMegabytes(child.pid()).orElse(0) > suite.memory()) {
                return failure("Passed the memory cap of " + suite.memory() + " MB.", seconds);
            }
        }
        if (Files.exists(workspace.result())) {
            return Optional.of(
                    RecordFiles.read(workspace.result(), Measurement.class, Workspace.KEYS, "please report this"));
        }
        if (INTERRUPTED.contains(child.exitValue())) {
            // Ctrl-C and a cluster's scheduler signal both JVMs, and the child may hear it first.
            Thread.sleep(10 * POLL_MILLIS);
        }
        return keepGoing.getAsBoolean()
                ? failure("Crashed with exit status " + child.exitValue() + ". " + firstWords(workspace.log()), seconds)
                : Optional.empty();
    }

    private static Optional<Measurement> failure(String reason, double seconds) {
        return Optional.of(Measurement.failure(reason.strip(), seconds));
    }

    private static String firstWords(Path log) throws IOException {
        try (InputStream bytes = Files.newInputStream(log)) {
            return new String(bytes.readNBytes(300), UTF_8)
                    .replaceAll("[#\\s]+", " ")
                    .strip();
        }
    }

    /** The solver shared its JVM with the evaluator, so its score is not taken on trust. */
    private Measurement rescored(Measurement result, Instance instance) {
        if (!result.hasSchedule()) {
            return result;
        }
        try {
            List<List<String>> ids =
                    result.machines().stream().map(Measurement.Machine::jobs).toList();
            Evaluation scored = Evaluation.of(instance, Schedule.ofIds(instance, ids));
            if (suite.serviceLevel() > 0) {
                double level = StrictMath.exp(-scored.riskAt(result.value()));
                return level >= suite.serviceLevel()
                        ? result
                        : Measurement.failure(
                                "At " + result.value() + " its schedule has a service level of only " + level + ".",
                                result.seconds());
            }
            return scored.objective() == result.value()
                    ? result
                    : Measurement.failure(
                            "Its schedule has the " + instance.goal() + " " + scored.objective() + ", not "
                                    + result.value() + ".",
                            result.seconds());
        } catch (InvalidInputException e) {
            return Measurement.failure("Its schedule is not valid. " + e.getMessage(), result.seconds());
        }
    }
}
