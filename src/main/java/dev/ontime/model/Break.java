package dev.ontime.model;

import java.util.List;

/**
 * A time during which a machine does no work, such as a night or a stop for maintenance. A job or a setup that runs into a break
 * pauses, and resumes at its end. Breaks may overlap.
 *
 * @param from when the break begins, on the same clock as the due dates
 * @param to when it ends
 */
public record Break(double from, double to) {

    /**
     * Checks the two times.
     *
     * @throws InvalidInputException unless both are within {@link Limits#MAX_TIME} of 0, and in order
     */
    public Break {
        from = Checks.date(from, () -> "The start of a break");
        to = Checks.date(to, () -> "The end of a break");
        if (to < from) {
            throw new InvalidInputException("The break from " + from + " to " + to
                    + " ends before it begins; give its start first, and count both from the start of the plan.");
        }
    }

    static List<Break> checked(List<Break> breaks, String owner) {
        if (breaks.size() > Limits.MAX_BREAKS) {
            throw new InvalidInputException(owner + " has " + breaks.size() + " breaks, and the limit is "
                    + Limits.MAX_BREAKS + "; leave out those that come after the work is done.");
        }
        return List.copyOf(breaks);
    }
}
