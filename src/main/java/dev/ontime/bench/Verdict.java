package dev.ontime.bench;

import dev.ontime.bench.gate.Findings;

/** What the gate made of a {@link Benchmark}. Its text is meant for people, and its wording may change. */
public final class Verdict {
    private final Findings findings;

    Verdict(Findings findings) {
        this.findings = findings;
    }

    /** Whether runs were compared and nothing was found wrong. A comparison that is inconclusive does not pass. */
    public boolean passed() {
        return findings.passed();
    }

    /**
     * Fails a test in any framework, unless the gate was passed.
     *
     * @throws AssertionError with the whole verdict as its message
     */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(toString());
        }
    }

    /** The verdict in Markdown, for a pull request or the summary of a CI job. */
    public String markdown() {
        return findings.markdown();
    }

    /** The verdict as plain text. */
    @Override
    public String toString() {
        return findings.text().stripTrailing();
    }
}
