package dev.ontime.engine.portfolio;

/**
 * What a method says after a step.
 *
 * @param work the method's work for which the heuristics are now owed their {@linkplain Sharing share}
 */
public record Outcome(State state, long work) {

    /** The method has nothing more to give, and the next one may begin. */
    public static final Outcome DONE = new Outcome(State.DONE, 0);

    /** The search is complete, so the run ends even if rounding has left the bound short of a proof. */
    public static final Outcome SOLVED = new Outcome(State.SOLVED, 0);

    /** The method cannot go on until the incumbent is better or another thread has finished a step. */
    public static final Outcome WAITING = new Outcome(State.WAITING, 0);

    enum State {
        MORE,
        WAITING,
        DONE,
        SOLVED
    }

    /** The method has more to do, once the heuristics have had their share of this much work. */
    public static Outcome more(long work) {
        return new Outcome(State.MORE, work);
    }
}
