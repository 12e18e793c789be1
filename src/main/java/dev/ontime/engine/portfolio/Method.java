package dev.ontime.engine.portfolio;

/**
 * One algorithm in a {@link Portfolio}. It offers schedules and claims bounds through the {@link Search}'s run. A new object is
 * made for each run, whether or not it is chosen, so leave costly preparations to the first step.
 */
public interface Method {

    /** Whether this method suits the problem and the limits, and why or why not. */
    Fit fit();

    /** Takes the next step. The portfolio calls this until the outcome says that the method is done, or the run stops. */
    Outcome step(Turn turn);

    /** How the method shares the threads and the work with the heuristics. This is asked once, just before its first step. */
    default Sharing sharing() {
        return Sharing.NONE;
    }

    /** Whether it gets its first step even if the run has already stopped. That step must then be quick. */
    default boolean runsAfterStop() {
        return false;
    }
}
