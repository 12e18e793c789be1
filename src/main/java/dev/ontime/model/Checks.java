package dev.ontime.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The rules for numbers and ids, worded once. */
final class Checks {
    private Checks() {}

    static boolean isTime(double value) {
        return value >= 0 && value <= Limits.MAX_TIME;
    }

    static double time(double value, Supplier<String> place) {
        return atMost(Limits.MAX_TIME, value, place);
    }

    /** A time on the clock that may lie before the start of the plan. */
    static double date(double value, Supplier<String> place) {
        if (!(Math.abs(value) <= Limits.MAX_TIME)) {
            throw new InvalidInputException(place.get() + " is " + value + "; use a finite number from "
                    + -Limits.MAX_TIME + " to " + Limits.MAX_TIME + ".");
        }
        return value + 0.0;
    }

    static boolean isSetup(double value) {
        return isTime(value) || value == Setups.FORBIDDEN;
    }

    static double setup(double value, Supplier<String> place) {
        return value == Setups.FORBIDDEN ? value : time(value, place);
    }

    static double variance(double value, Supplier<String> place) {
        return atMost(Limits.MAX_TIME * Limits.MAX_TIME, value, place);
    }

    private static double atMost(double limit, double value, Supplier<String> place) {
        if (value >= 0 && value <= limit) {
            return value + 0.0; // turns -0 into 0
        }
        String fix = Double.isFinite(value) && value > limit
                ? "the limit is " + limit + ", so use a larger time unit"
                : "use a finite number of 0 or more";
        throw new InvalidInputException(place.get() + " is " + value + "; " + fix + ".");
    }

    /** Each job's number by its id. Fails unless there are as many jobs as allowed, each with an id of its own. */
    static Map<String, Integer> indexOfIds(List<Job> jobs) {
        Map<String, Integer> indexOfId = new HashMap<>();
        if (jobs.isEmpty() || jobs.size() > Limits.MAX_JOBS) {
            throw new InvalidInputException(
                    "The instance has " + jobs.size() + " jobs; give from 1 to " + Limits.MAX_JOBS + ".");
        }
        for (int job = 0; job < jobs.size(); job++) {
            Integer twin = indexOfId.put(jobs.get(job).id(), job);
            if (twin != null) {
                throw new InvalidInputException("Jobs " + (twin + 1) + " and " + (job + 1) + " both have the id '"
                        + jobs.get(job).id() + "'; give each job its own.");
            }
        }
        return indexOfId;
    }
}
