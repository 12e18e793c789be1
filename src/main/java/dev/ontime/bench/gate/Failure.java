package dev.ontime.bench.gate;

import java.util.Locale;

/** One reason for a gate to fail. */
public record Failure(Kind kind, String detail) {
    /** The gravest first. */
    public enum Kind {
        CONTRADICTION,
        STALE,
        FAILED,
        MISSING,
        LOST_PROOF,
        WORSE_SCHEDULE,
        WEAKER_BOUND,
        MORE_NODES,
        INCONCLUSIVE,
        NOT_COMPARED;

        @Override
        public String toString() {
            return name().charAt(0)
                    + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    @Override
    public String toString() {
        return kind + ": " + detail;
    }
}
