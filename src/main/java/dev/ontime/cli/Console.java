package dev.ontime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ontime.io.internal.AtomicFile.Content;
import dev.ontime.io.internal.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A command's contact with its user: the result on standard output, all else on standard error, and Ctrl-C. */
final class Console {
    private final Writer out;
    private final PrintStream err;
    private final boolean errIsTerminal;
    private final Interrupts interrupts = new Interrupts();
    private final List<String> warnings = new ArrayList<>();
    private boolean hasLog;

    Console(OutputStream out, OutputStream err, boolean errIsTerminal) {
        this.out = new OutputStreamWriter(out, UTF_8);
        this.err = new PrintStream(err, true, UTF_8);
        this.errIsTerminal = errIsTerminal;
    }

    void print(String result) {
        print(writer -> writer.write(result));
    }

    void print(Content result) {
        try {
            result.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write to standard output: " + e.getMessage() + ".", e);
        }
    }

    /** One line on standard error. It may quote the user's text. */
    void notice(String message) {
        writeError("ontime: " + PlainText.of(message) + "\n");
    }

    /** Gives standard error to a solver's log, whose lines may quote the user's text. */
    Consumer<String> openLog() {
        hasLog = true;
        return line -> writeError(PlainText.of(line) + "\n");
    }

    /** Keeps a warning about the input, to repeat it beside the result. */
    void remember(String warning) {
        warnings.add(warning);
    }

    /** Gives a warning now, and again beside the result. */
    void warn(String warning) {
        notice("Warning: " + warning);
        remember(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void writeError(String text) {
        err.print(text);
        err.flush();
    }

    /** A line that is redrawn needs a terminal, and would garble a log. */
    boolean canRedraw() {
        return errIsTerminal && !hasLog;
    }

    Interrupts interrupts() {
        return interrupts;
    }
}
