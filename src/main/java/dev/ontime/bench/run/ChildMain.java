package dev.ontime.bench.run;

import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.RecordFiles;
import dev.ontime.io.InstanceReader;
import dev.ontime.io.SettingsReader;
import dev.ontime.io.internal.Durations;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/** The JVM of one run: it warms up, solves once on the clock, and saves what it measured. */
final class ChildMain {
    private ChildMain() {}

    /** Takes the workspace, the warm-up, and the service level to quote for or 0. */
    public static void main(String[] arguments) {
        Workspace workspace = new Workspace(Path.of(arguments[0]));
        endWithParent(workspace);
        double level = Double.parseDouble(arguments[2]);
        Measurement measurement;
        try {
            Instance instance = InstanceReader.of(workspace.instance()).read();
            Settings settings = SettingsReader.of(workspace.settings()).read();
            warmUp(limits -> Measure.of(instance, level, limits), settings, Durations.parse(arguments[1]));
            measurement = Measure.of(instance, level, settings);
        } catch (Exception | Error e) {
            measurement = Measurement.failure(reasonFor(e), 0);
        }
        RecordFiles.write(workspace.result(), measurement, Workspace.KEYS);
        // A plugin may have left a thread running.
        Runtime.getRuntime().halt(0);
    }

    /** A reason is shown in tables, so a plugin's stack trace is put on one line. */
    private static String reasonFor(Throwable failure) {
        return Solvers.describeFault(failure)
                .map(fault -> "Crashed: " + fault.replaceAll("\\R\\s*", " "))
                .orElse(
                        failure instanceof InvalidInputException
                                ? "Refused: " + failure.getMessage()
                                : "Crashed: " + failure);
    }

    /** The parent holds standard input open, so its end means that nobody waits for this run. */
    private static void endWithParent(Workspace workspace) {
        Thread watch = new Thread(() -> {
            try (workspace) {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        });
        watch.setDaemon(true);
        watch.start();
    }

    /**
     * Solves the same instance with other seeds, so that the code to be timed is loaded and compiled. The first pass
     * may go wholly on loading a library, so the second half of the time begins after it.
     */
    private static void warmUp(Consumer<Settings> task, Settings settings, Duration time) {
        if (time.isZero()) {
            return;
        }
        Duration half = time.dividedBy(2).plusNanos(1);
        long start = System.nanoTime();
        task.accept(
                settings.toBuilder().timeLimit(half).seed(settings.seed() + 1).build());
        long end = Math.max(start + time.toNanos(), System.nanoTime() + half.toNanos());
        for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
            task.accept(settings.toBuilder()
                    .timeLimit(Duration.ofNanos(left))
                    .seed(left)
                    .build());
        }
        System.gc();
    }
}
