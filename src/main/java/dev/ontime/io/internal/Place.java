package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;

/** A place in a file, kept for an error that only shows later. Lines and columns count from 1. */
public record Place(Path file, int line, int column) {
    /** An error at this place. */
    public InvalidInputException error(String problem) {
        return new InvalidInputException(file + ", line " + line + ", column " + column + ": " + problem);
    }

    /** Runs a step, and puts this place before the message if the step refuses its input. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }
}
