package dev.ontime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command did, run in this process with {@link ScriptedSolver} as a plugin. */
record Outcome(int status, String out, String err) {
    static final Path PLUGIN = Path.of("src/test/resources/scripted-solver").toAbsolutePath();

    /** Text is split at spaces, and a path stays one word. */
    static Outcome of(Object... words) {
        return run(false, words);
    }

    static Outcome onTerminal(Object... words) {
        return run(true, words);
    }

    static String[] arguments(Object... words) {
        return Arrays.stream(words)
                .flatMap(word -> word instanceof String text ? Stream.of(text.split(" ")) : Stream.of(word.toString()))
                .toArray(String[]::new);
    }

    private static Outcome run(boolean terminal, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withPlugin =
                new URLClassLoader(new URL[] {PLUGIN.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withPlugin);
            int status = Main.run(new Console(out, err, terminal), arguments(words));
            return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
