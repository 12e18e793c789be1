package dev.ontime.solver;

/** What is known about a result's schedule. */
public enum Status {
    /** No schedule's risk is lower by more than one part in a million plus 10⁻¹², or none can be on time at all. */
    OPTIMAL,
    /** There is a schedule, but a better one may exist. */
    FEASIBLE,
    /** The run stopped before it had a schedule. */
    UNKNOWN
}
