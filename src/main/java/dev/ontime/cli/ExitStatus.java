package dev.ontime.cli;

import dev.ontime.model.Evaluation;
import dev.ontime.solver.StopReason;

/** The exit statuses, on which scripts depend. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_REACHED = 3;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /**
     * A schedule fails only if its objective is infinite. For the risk that means certainly late, and not merely a chance too
     * small for a double. For another goal it means that the schedule overruns a shift.
     */
    static int of(Evaluation evaluation) {
        return Double.isInfinite(evaluation.objective()) ? NOT_REACHED : DONE;
    }

    /** For a search that ended without an answer. If the heap ran out, that says nothing about the instance. */
    static int withoutAnswer(StopReason reason) {
        return reason == StopReason.MEMORY_LIMIT ? FAILED : NOT_REACHED;
    }
}
