package dev.ontime.cli;

import dev.ontime.io.InstanceReader;
import dev.ontime.model.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The INSTANCE argument, and the options that complete or override it. */
final class InstanceOptions {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The jobs and their setups, as JSON.")
    private Path file = Path.of("");

    @Option(names = "--machines", paramLabel = "M", description = "The number of machines, instead of the file's.")
    private @Nullable Integer machines;

    @Option(names = "--due", paramLabel = "D", description = "The due date, instead of the file's.")
    private @Nullable Double dueDate;

    Instance read(Console console) {
        InstanceReader reader = InstanceReader.of(file).onNotice(console::notice);
        if (machines != null) {
            reader.machines(machines);
        }
        if (dueDate != null) {
            reader.dueDate(dueDate);
        }
        return reader.read();
    }

    /** The files that the instance is read from, and the command's other inputs where given. */
    List<Path> filesAnd(@Nullable Path... others) {
        List<Path> files = new ArrayList<>(List.of(file));
        for (Path other : others) {
            if (other != null) {
                files.add(other);
            }
        }
        return files;
    }
}
