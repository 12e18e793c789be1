package dev.ontime.io;

import dev.ontime.analysis.Comparison;
import dev.ontime.io.internal.AtomicFile;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.Result;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file to save to, checked before there is anything to lose. Writing replaces it in one step; if that fails, the old
 * file stays as it was and an {@link java.io.UncheckedIOException} says why.
 */
public final class OutputFile {
    private final AtomicFile file;

    private OutputFile(AtomicFile file) {
        this.file = file;
    }

    /**
     * Checks a file without changing it. Its name ends in {@code .json}, unless it is a device or a pipe.
     *
     * @throws InvalidInputException if it cannot be written, or its ending names no format
     */
    public static OutputFile at(Path path) {
        AtomicFile file = AtomicFile.at(path);
        if (!file.isStream() && !path.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new InvalidInputException("Cannot tell which format to write to " + path + "; end it in .json.");
        }
        return new OutputFile(file);
    }

    /** Saves an instance. */
    public void write(Instance instance) {
        file.write(writer -> Json.write(instance, writer));
    }

    /** Saves a result. */
    public void write(Result result) {
        file.write(writer -> Json.write(result, writer));
    }

    /** Saves an evaluation. */
    public void write(Evaluation evaluation) {
        file.write(writer -> Json.write(evaluation, writer));
    }

    /** Saves a comparison. */
    public void write(Comparison comparison) {
        file.write(writer -> Json.write(comparison, writer));
    }
}
