package dev.ontime.solver;

/** Why a run ended. */
public enum StopReason {
    /** The schedule is proven optimal. */
    PROOF,
    /** The gap is within the one asked for. */
    GAP,
    /** The time limit passed. */
    TIME_LIMIT,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** The Java heap ran out. */
    MEMORY_LIMIT,
    /** The caller cancelled the run, or interrupted its thread. */
    CANCELLED,
    /** The solver had nothing more to try, and no proof. */
    FINISHED
}
