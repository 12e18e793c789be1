package dev.ontime.io.internal;

import dev.ontime.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file that can be read more than once, even if it is a pipe. */
public final class InputFile {
    /** The largest file: room for a matrix of 5,000 jobs with every number in full precision. */
    public static final long MAX_BYTES = 1L << 30;

    /** A pipe has to be held in memory. */
    private static final int MAX_PIPED_BYTES = 64 << 20;

    private static final int HEAD = 8;

    private final Path path;
    private final byte @Nullable [] piped;
    private final Consumer<String> notices;
    private final Set<String> said = new HashSet<>();

    private InputFile(Path path, byte @Nullable [] piped, Consumer<String> notices) {
        this.path = path;
        this.piped = piped;
        this.notices = notices;
    }

    /** Each notice is passed on once, however often the file is read. */
    public static InputFile of(Path path, Consumer<String> notices) {
        FileProblems.refuseFolder(path);
        try {
            if (Files.isRegularFile(path)) {
                checkSize(path, Files.size(path), MAX_BYTES, "split it");
                return new InputFile(path, null, notices);
            }
            try (InputStream pipe = Files.newInputStream(path)) {
                byte[] bytes = pipe.readNBytes(MAX_PIPED_BYTES + 1);
                checkSize(path, bytes.length, MAX_PIPED_BYTES, "save it as a file instead of piping it");
                return new InputFile(path, bytes, notices);
            }
        } catch (IOException e) {
            throw FileProblems.cannotRead(path, e);
        }
    }

    private static void checkSize(Path path, long size, long limit, String fix) {
        if (size > limit) {
            throw new InvalidInputException(path + " is past the limit of " + (limit >> 20) + " MB; " + fix + ".");
        }
    }

    public Path path() {
        return path;
    }

    /** The name without its folder and ending. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Whether the name ends in one of these, such as {@code csv}, in any letter case. */
    public boolean endsIn(String... endings) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(endings).anyMatch(ending -> name.endsWith("." + ending));
    }

    public boolean isPiped() {
        return piped != null;
    }

    public void notice(String message) {
        if (said.add(message)) {
            notices.accept(message);
        }
    }

    /** The text, in whichever encoding it was saved. */
    public Reader text() throws IOException {
        return TextFile.open(path, bytes(), this::notice);
    }

    /** Whether the first bytes are these. */
    public boolean beginsWith(int... magic) {
        try (InputStream bytes = bytes()) {
            byte[] head = bytes.readNBytes(HEAD);
            return head.length >= magic.length
                    && IntStream.range(0, magic.length).allMatch(at -> (head[at] & 0xFF) == magic[at]);
        } catch (IOException e) {
            throw FileProblems.cannotRead(path, e);
        }
    }

    private InputStream bytes() throws IOException {
        return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
    }
}
