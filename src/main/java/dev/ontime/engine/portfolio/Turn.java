package dev.ontime.engine.portfolio;

/**
 * The threads and the work that a method is given for one call. A run's threads are numbered from 0, so that a method can keep
 * state for each, and a turn has a range of them.
 *
 * @param work about how much a heuristic should spend; it may take longer to finish a round
 */
public record Turn(Kind kind, int firstThread, int threads, long work) {

    public enum Kind {
        /** A method's own step. */
        STEP,
        /** A heuristic's share of the work between two steps of another method. */
        SHARE,
        /** Another method is waiting for this thread, so a heuristic should not exceed the work. */
        BRIEF,
        /** No other method needs these threads again. */
        REST
    }

    Turn as(Kind other, long otherWork) {
        return new Turn(other, firstThread, threads, otherWork);
    }
}
