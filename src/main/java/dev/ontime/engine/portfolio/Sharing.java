package dev.ontime.engine.portfolio;

/**
 * How a method shares a run with the heuristics. For each unit of the method's work, they get between {@code leastRatio} and
 * {@code mostRatio} units: more while they improve the incumbent, and less while they do not.
 *
 * @param longestTurn the work that a heuristic should aim for before the method gets control again
 */
public record Sharing(Threads threads, double leastRatio, double mostRatio, long longestTurn) {

    /** For a method that keeps all threads to itself until it is done. */
    public static final Sharing NONE = new Sharing(Threads.ALL, 1, 1, Long.MAX_VALUE);

    public enum Threads {
        /** A step needs one thread. The heuristics get the others, or turns on that one if there are no others. */
        ONE,
        /** Every thread takes steps of its own, and turns at the best heuristic in between. */
        EACH,
        /** A step uses all threads at once, and so do the heuristics, which alternate in between for variety. */
        ALL
    }

    /** With a fixed ratio. */
    public Sharing(Threads threads, double ratio, long longestTurn) {
        this(threads, ratio, ratio, longestTurn);
    }
}
