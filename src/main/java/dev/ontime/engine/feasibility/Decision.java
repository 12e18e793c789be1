package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.Sequence;
import java.util.List;

/** The answer to the question whether any schedule avoids all forbidden steps. */
sealed interface Decision {
    /** The answer of an exhaustive search that found no schedule, and so has no simple cause to report. */
    Decision NO_ORDER =
            new Impossible("Every order of the jobs takes a forbidden step, on whichever machines they run.");

    /** A schedule without a forbidden step. */
    record Allowed(List<Sequence> sequences) implements Decision {}

    /** A proof that no schedule is allowed. The cause is a sentence for the user. */
    record Impossible(String cause) implements Decision {}
}
