package dev.ontime.io.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Breaks lines in the outer lists and objects, down to a depth, and keeps deeper ones on one line. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private int openDepth;
    private boolean breakNext;

    /** Gives each entry of the next list or object a line of its own. */
    void breakNext() {
        breakNext = true;
    }

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
        open(out, '{');
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
        open(out, '[');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        separate(out, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        separate(out, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        writeArrayValueSeparator(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        separate(out, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        close(out, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator out, int entries) throws IOException {
        close(out, entries, ']');
    }

    private void open(JsonGenerator out, char bracket) throws IOException {
        openDepth += breakNext ? 1 : 0;
        breakNext = false;
        out.writeRaw(bracket);
    }

    private void separate(JsonGenerator out, String withinLine) throws IOException {
        out.writeRaw(breaksLines(out) ? newLine() : withinLine);
    }

    private void close(JsonGenerator out, int entries, char bracket) throws IOException {
        if (breaksLines(out)) {
            openDepth--;
            out.writeRaw(entries > 0 ? newLine() : "");
        }
        out.writeRaw(bracket);
    }

    private boolean breaksLines(JsonGenerator out) {
        return out.getOutputContext().getNestingDepth() == openDepth;
    }

    private String newLine() {
        return "\n" + "  ".repeat(openDepth);
    }
}
