package dev.ontime.engine.portfolio;

/** What a method is for. A solver picks its methods by their roles. */
public enum Role {
    /** Finds the first schedules. */
    START,
    /** Gives a bound at little cost. */
    BOUND,
    /** Works towards a proof for as long as it is allowed to. The option {@code method} selects one of these. */
    PROOF,
    /** Improves the incumbent; see {@link Heuristic}. */
    HEURISTIC,
    /** Runs last, even after a proof or a limit has stopped the run. */
    FINISH
}
