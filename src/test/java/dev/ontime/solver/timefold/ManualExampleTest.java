package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
    private static final String PROGRAM = """
            import ai.timefold.solver.core.api.solver.SolverFactory;
            import dev.ontime.*;
            import dev.ontime.model.*;
            import dev.ontime.solver.Result;
            import dev.ontime.solver.timefold.*;
            import java.io.File;
            import java.nio.file.Path;

            class Example { public static void main(String[] arguments) { %s } }
            """;

    @Test
    void theJavaExamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        // It is compiled outside the package, so it also shows that the public classes are enough.
        String page = Files.readString(Path.of("docs/timefold.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(lastBlock(page, "java")));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process example = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        // A Timefold program has a logging back end, without which SLF4J warns.
                        "-Dslf4j.internal.verbosity=ERROR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(example.inputReader().lines())
                .containsExactly(lastBlock(page, "text").strip());
        assertThat(example.waitFor()).isZero();
    }

    @Test
    void theOtherSnippetsAreFromTheExampleProject() throws IOException {
        // CI builds that project on both versions of Timefold, so they compile.
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of("examples/own-model/src/main/java/org/acme/paint"))) {
            for (Path file : files.toList()) {
                sources.append(Files.readString(file));
            }
        }
        String[] blocks = Files.readString(Path.of("docs/timefold.md")).split("```java");
        assertThat(Arrays.stream(blocks, 1, blocks.length - 1))
                .hasSizeGreaterThan(2)
                .allSatisfy(block ->
                        assertThat(sources).containsIgnoringWhitespaces(block.substring(0, block.indexOf("```"))));
    }

    private static String lastBlock(String page, String language) {
        int start = page.lastIndexOf("```" + language) + 3 + language.length();
        return page.substring(start, page.indexOf("```", start));
    }
}
