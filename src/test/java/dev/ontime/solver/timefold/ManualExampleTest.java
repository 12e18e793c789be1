package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(block(page, "java")));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process example = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(example.inputReader().lines())
                .containsExactly(block(page, "text").strip());
        assertThat(example.waitFor()).isZero();
    }

    private static String block(String page, String language) {
        int start = page.indexOf("```" + language) + 3 + language.length();
        return page.substring(start, page.indexOf("```", start));
    }
}
