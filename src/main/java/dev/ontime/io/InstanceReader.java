package dev.ontime.io;

import dev.ontime.io.internal.JsonInput;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads an instance from a file, with values that complete or override it. */
public final class InstanceReader {
    private final Path file;
    private @Nullable Integer machines;
    private @Nullable Double dueDate;
    private Consumer<String> notices = notice -> {};

    private InstanceReader(Path file) {
        this.file = Objects.requireNonNull(file);
    }

    /** A reader of this JSON file. */
    public static InstanceReader of(Path file) {
        return new InstanceReader(file);
    }

    /** Sets the number of machines, whatever the file says. */
    public InstanceReader machines(int count) {
        if (count < 1 || count > Limits.MAX_MACHINES) {
            throw new InvalidInputException(
                    "The number of machines is " + count + "; use 1 to " + Limits.MAX_MACHINES + ".");
        }
        machines = count;
        return this;
    }

    /** Sets the due date, whatever the file says. */
    public InstanceReader dueDate(double time) {
        if (!(time >= 0 && time <= Limits.MAX_TIME)) {
            throw new InvalidInputException("The due date is " + time + "; use 0 to " + Limits.MAX_TIME + ".");
        }
        dueDate = time;
        return this;
    }

    /** Tells the listener of each guess made in reading, in a sentence meant for the user. */
    public InstanceReader onNotice(Consumer<String> listener) {
        notices = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Reads the file. An instance without a name takes the file's.
     *
     * @throws InvalidInputException if it cannot be read or is not a valid instance
     */
    public Instance read() {
        InstanceParts parts = JsonInput.read(file, notices, InstanceJson::read);
        try {
            return parts.builder()
                    .name(Objects.requireNonNullElseGet(parts.name(), this::nameOfFile))
                    .machines(either(machines, parts.machines(), "machines", "--machines"))
                    .dueDate(either(dueDate, parts.dueDate(), "dueDate", "--due"))
                    .build();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static <T> T either(@Nullable T given, @Nullable T inFile, String key, String flag) {
        if (given != null) {
            return given;
        }
        if (inFile != null) {
            return inFile;
        }
        throw new InvalidInputException("\"" + key + "\" is missing; add it, or give " + flag + ".");
    }

    private String nameOfFile() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
