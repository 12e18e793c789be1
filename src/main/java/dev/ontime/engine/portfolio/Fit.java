package dev.ontime.engine.portfolio;

import java.util.Set;

/**
 * A method's answer to the question whether it suits a problem.
 *
 * @param reason a phrase for the log, such as "there are more than 20 jobs"
 * @param replaces if this method is chosen, then later methods with these roles are not
 * @param memoryLeft the share of the memory that it leaves for the heuristics
 */
public record Fit(Verdict verdict, String reason, Set<Role> replaces, double memoryLeft) {

    public enum Verdict {
        SUITS,
        /** It would work, but is not expected to pay. A user may still ask for it by name. */
        UNPROMISING,
        IMPOSSIBLE
    }

    public static Fit suits(String reason) {
        return of(Verdict.SUITS, reason);
    }

    public static Fit unpromising(String reason) {
        return of(Verdict.UNPROMISING, reason);
    }

    public static Fit impossible(String reason) {
        return of(Verdict.IMPOSSIBLE, reason);
    }

    private static Fit of(Verdict verdict, String reason) {
        return new Fit(verdict, reason, Set.of(), 1);
    }

    public Fit replacing(Role... roles) {
        return new Fit(verdict, reason, Set.of(roles), memoryLeft);
    }

    public Fit leavingMemory(double share) {
        return new Fit(verdict, reason, replaces, share);
    }
}
