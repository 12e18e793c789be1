package dev.ontime.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the command line in a JVM of its own, in an ASCII locale. */
final class ChildProcess {
    private ChildProcess() {}

    static Process start(String flag, Path plugin, Path stdout, Object... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                flag,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + plugin,
                Main.class.getName()));
        command.addAll(List.of(Outcome.arguments(words)));
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(stdout.toFile());
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    static int shell(String command) throws Exception {
        return new ProcessBuilder("sh", "-c", command).start().waitFor();
    }

    /** A background job inherits an ignored signal, and so would its children. */
    static boolean canReceive(String signal) throws Exception {
        return shell("kill -" + signal + " $$; sleep 1") != 0;
    }
}
