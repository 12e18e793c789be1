package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;

/**
 * Groups jobs into equivalence classes by their setups on one machine type. Two jobs are in the same class if
 * exchanging them in any path changes no setup, as is true of two jobs of one family.
 */
final class SetupClasses {
    private static final int NOT_ALLOWED = -1;

    private final MachineType type;

    /** For each job, the first job of its class. All jobs that the type may not run share one class. */
    private final int[] representatives;

    SetupClasses(MachineType type, int[] someJobs) {
        this.type = type;
        int[] allowed = Arrays.stream(someJobs).filter(type::allows).toArray();
        representatives = new int[type.jobs()];
        Arrays.fill(representatives, NOT_ALLOWED);
        for (int job : allowed) {
            for (int other : allowed) {
                if (other == job || (representatives[other] == other && setupsAgree(allowed, job, other))) {
                    representatives[job] = other;
                    break;
                }
            }
        }
    }

    private boolean setupsAgree(int[] jobs, int one, int other) {
        for (int at = 0; at <= jobs.length; at++) {
            int third = at < jobs.length ? jobs[at] : type.depot();
            if (third != one
                    && third != other
                    && (type.setup(one, third) != type.setup(other, third)
                            || type.setup(third, one) != type.setup(third, other))) {
                return false;
            }
        }
        return type.setup(one, other) == type.setup(other, one);
    }

    MachineType type() {
        return type;
    }

    boolean inSameClass(int one, int other) {
        return representatives[one] == representatives[other];
    }

    /**
     * Orders jobs by class, then by decreasing mean, then by increasing variance. It returns 0 only for jobs that are
     * identical on this machine type.
     */
    int compare(int one, int other) {
        int sign = Integer.compare(representatives[one], representatives[other]);
        sign = sign != 0 ? sign : Double.compare(type.mean(other), type.mean(one));
        return sign != 0 ? sign : Double.compare(type.variance(one), type.variance(other));
    }
}
