package dev.ontime.bench.run;

import dev.ontime.bench.results.Criterion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The temporary folder through which one run's input goes to its JVM, and its result comes back. */
record Workspace(Path folder) implements AutoCloseable {
    /** The result file lasts only until the parent has read it, so it has the same keys whatever the run minimises. */
    static final Criterion KEYS = Criterion.RISK;

    static Workspace create() throws IOException {
        return new Workspace(Files.createTempDirectory("ontime-run-"));
    }

    Path instance() {
        return folder.resolve("instance.json");
    }

    Path settings() {
        return folder.resolve("settings.json");
    }

    Path classPath() {
        return folder.resolve("class-path.jar");
    }

    Path result() {
        return folder.resolve("result.json");
    }

    Path log() {
        return folder.resolve("log.txt");
    }

    /** The JVM's own temporary files go here too, so even a killed one leaves none behind. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
