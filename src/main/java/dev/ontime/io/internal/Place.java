package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A place in a file, kept for an error that only shows later. Lines and columns count from 1. */
public record Place(Path file, int line, int column) {
    /** An error at this place. */
    public InvalidInputException error(String problem) {
        return new InvalidInputException(file + ", line " + line + ", column " + column + ": " + problem);
    }

    /** Runs a step, and puts this place before the message if the step refuses its input. */
    public void check(Runnable step) {
        get(() -> {
            step.run();
            return this;
        });
    }

    /** Like {@link #check}, for a step with a result. */
    public <T> T get(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** The folder from which a relative path in this file starts. */
    public Path folder() {
        try {
            return file.toRealPath().resolveSibling("");
        } catch (IOException e) {
            return Path.of("").toAbsolutePath(); // a pipe is in no folder
        }
    }
}
