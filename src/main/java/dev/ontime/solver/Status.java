package dev.ontime.solver;

/** What is known about a result's schedule. */
public enum Status {
    /** No schedule has a lower objective, up to the {@link Tolerance} for rounding. That objective may be infinite. */
    OPTIMAL,
    /** There is a schedule, but a better one may exist. */
    FEASIBLE,
    /** The run stopped before it had a schedule. */
    UNKNOWN
}
