package dev.ontime.engine.portfolio;

/**
 * A method that keeps looking for better schedules. Its {@link #step} is its opening, which runs at its place in the portfolio's
 * list. Beyond that it gets turns between the steps of other methods, on spare threads, and for the rest of the run.
 */
public interface Heuristic extends Method {

    /** Whether it can use this turn, given the incumbent. */
    boolean isReady(Turn turn);

    /** Tries to improve the incumbent, and returns about how much work that took. */
    long improve(Turn turn);

    /** Where heuristics {@linkplain Sharing.Threads#ALL alternate}, this one passes every nth turn to the next. */
    default int passesEvery() {
        return Integer.MAX_VALUE;
    }

    /** Whether it has searched all schedules, so that no heuristic can find a better one. This is not a proof. */
    default boolean isExhausted() {
        return false;
    }
}
