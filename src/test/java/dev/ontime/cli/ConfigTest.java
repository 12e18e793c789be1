package dev.ontime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigTest {
    private static final String SOLVE = "solve examples/matrix.json --json --config";

    @TempDir
    Path folder;

    static Stream<String> shipped() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples/configs"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void eachShippedConfigRunsTheSolverThatItIsNamedAfter(String name) throws IOException {
        // Only the file names the solver.
        String goal = name.equals("edd") ? "tardiness" : "risk";
        Outcome outcome =
                Outcome.of(SOLVE, Path.of("examples/configs", name + ".yaml"), "--work-limit 2000 --minimise " + goal);

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.json().get("solver").asText()).isEqualTo(name);
        assertThat(outcome.json().get("serviceLevel").asDouble()).isPositive();
    }

    @Test
    void flagsOverrideTheFileOneValueAtATime() throws IOException {
        // The solver reports the settings that reached it.
        Path config = config("solver: scripted\ntimeLimit: 2s\nseed: 5\nthreads: 3\noptions: {act: crash}");

        JsonNode seen = Outcome.of(SOLVE, config, "--seed 6 --solver scripted --set act=show-settings")
                .json()
                .get("statistics");

        assertThat(Stream.of("millis", "seed", "threads")
                        .map(key -> seen.get(key).asInt()))
                .containsExactly(2000, 6, 3);
    }

    @Test
    void anotherSolverRunsWithoutTheFilesOptionsAndSaysSo() throws IOException {
        // greedy takes no options, so it would refuse these.
        Outcome outcome = Outcome.of(SOLVE, config("solver: scripted\noptions: {act: crash}"), "--solver greedy");

        assertThat(outcome.json().get("solver").asText()).isEqualTo("greedy");
        assertThat(outcome.err()).contains("(act) are for scripted");
    }

    @Test
    void aFileInAnOptionIsFoundBesideTheConfig() throws IOException {
        // Neither the working folder nor the link's has anything of this name for the solver to delete.
        Path beside = Files.createDirectory(folder.resolve("beside"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("elsewhere")).resolve("link.yaml"),
                config("solver: scripted\noptions: {delete: beside}"));

        Outcome.of(SOLVE, link);

        assertThat(beside).doesNotExist();
    }

    @Test
    void theResultNeverReplacesTheConfig() throws IOException {
        // It is one of the inputs.
        Path config = Files.writeString(folder.resolve("c.json"), "{}");

        assertThat(Outcome.of(SOLVE, config, "--out", config).status()).isEqualTo(2);
        assertThat(config).hasContent("{}");
    }

    private Path config(String text) throws IOException {
        return Files.writeString(folder.resolve("config.yaml"), text);
    }
}
