package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** The file system's failures, in a user's words. */
public final class FileProblems {
    private FileProblems() {}

    /** Fails if the path is a folder. */
    public static void refuseFolder(Path path) {
        if (Files.isDirectory(path)) {
            throw new InvalidInputException("'" + path + "' is a folder; name a file.");
        }
    }

    /** Makes a folder and those above it, unless it is there. */
    public static void createFolder(Path path) {
        try {
            Files.createDirectories(path);
        } catch (FileAlreadyExistsException e) {
            throw new InvalidInputException("'" + e.getFile() + "' is a file; name a folder.", e);
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(path, e), e);
        }
    }

    /** The error for a file that could not be read. */
    public static InvalidInputException cannotRead(Path path, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file; check its name and folder.";
        } else if (cause instanceof CharacterCodingException) {
            problem = "it is not text, or mixes encodings; save it as UTF-8.";
        } else {
            problem = reason(cause) + "; check the path and its permissions.";
        }
        return new InvalidInputException("Cannot read " + path + ": " + problem, cause);
    }

    /** The message for a file that could not be written. */
    public static String cannotWrite(Path path, IOException cause) {
        String problem = cause instanceof NoSuchFileException
                ? "its folder does not exist; create it or choose another."
                : reason(cause) + "; choose another place.";
        return "Cannot write " + path + ": " + problem;
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}
