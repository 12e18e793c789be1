package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples as the README and the docs print them. */
class ManualTest {
    private static final String PROGRAM = """
            import dev.ontime.*;
            import dev.ontime.analysis.*;
            import dev.ontime.io.*;
            import dev.ontime.model.*;
            import dev.ontime.solver.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import java.util.concurrent.atomic.*;

            class Example { public static void main(String[] arguments) throws Exception { {%s} } }
            """;

    @TempDir
    Path folder;

    @Test
    void theJavaExamplesRunAndPrintWhatTheReadmeShows() throws Exception {
        // The README's optimum is unique up to the order of its machines. The other examples print nothing here.
        List<String> examples = new ArrayList<>(blocks("README.md", "java"));
        examples.addAll(blocks("docs/library.md", "java"));
        Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(String.join("} {", examples)));
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file));
            }
        }
        Path errors = folder.resolve("errors");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        List<String> printed = java.inputReader().lines().toList();
        int status = java.waitFor();
        assertThat(status).as(Files.readString(errors)).isZero();
        assertThat(blocks("README.md", "text"))
                .anySatisfy(shown -> assertThat(shown.lines()).containsExactlyInAnyOrderElementsOf(printed));
    }

    @Test
    void theReadmeShowsTheTrueOptimumOfItsFirstCommand() throws IOException {
        // Schedules may tie, but the best chance and its proof cannot change.
        List<String> verdict = Outcome.of(
                        "quote examples/orders.csv --setups examples/changeovers.csv --machines 3 --service-level 0.95")
                .out()
                .lines()
                .filter(line -> line.startsWith("Chance") || line.startsWith("Promise"))
                .toList();
        assertThat(verdict).hasSize(2);
        assertThat(Files.readString(Path.of("README.md"))).contains(verdict);
    }

    @Test
    void theDocumentedFilesAreRead() throws IOException {
        // They come as five instances, then a schedule and a result for the first.
        List<Path> files = new ArrayList<>();
        for (String block : blocks("docs/formats.md", "json")) {
            files.add(Files.writeString(folder.resolve(files.size() + ".json"), block));
        }
        assertThat(Outcome.of("solve", files.get(1)).out()).contains("B, A");
        assertThat(Outcome.of("solve", files.get(2)).out()).containsPattern("New .* A\nOld .* B\n");
        assertThat(Outcome.of("solve", files.get(3)).out()).contains("lognormal job times, and a pace");
        assertThat(Outcome.of("solve", files.get(4)).out()).contains("Expected weighted tardiness");
        assertThat(Outcome.of("evaluate", files.get(0), files.get(5)).out()).contains(">99.999999%");
        assertThat(Outcome.of("evaluate", files.get(0), files.get(6)).out()).contains("1.067e-18");
        Path config = Files.writeString(
                folder.resolve("config.yaml"), blocks("docs/formats.md", "yaml").get(0));
        assertThat(Outcome.of("solve", files.get(0), "--config", config).out()).contains("Solver bnb-paper");
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
