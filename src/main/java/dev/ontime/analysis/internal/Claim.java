package dev.ontime.analysis.internal;

import dev.ontime.model.scale.ObjectiveScale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What someone says of an instance: there is a schedule with this objective or date, and none with less than the bound.
 *
 * @param source who says so, in words
 */
public record Claim(String instance, String source, double value, double bound, Feasibility feasibility) {
    /** What is said on whether any schedule is allowed. The value cannot say it, as that of an allowed schedule may be infinite. */
    public enum Feasibility {
        HAS_SCHEDULE,
        INFEASIBLE,
        OPEN;

        public static Feasibility of(boolean hasSchedule, boolean infeasible) {
            return hasSchedule ? HAS_SCHEDULE : infeasible ? INFEASIBLE : OPEN;
        }
    }

    public Claim(String instance, String source, double value, double bound) {
        this(instance, source, value, bound, Feasibility.of(Double.isFinite(value), false));
    }

    public Claim with(Feasibility known) {
        return new Claim(instance, source, value, bound, known);
    }

    /** A run's claim. A proof vouches for its schedule whatever bound is stored beside it. */
    public static Claim of(
            String instance, String source, boolean proven, double value, double bound, ObjectiveScale scale) {
        return new Claim(instance, source, value, proven && scale.isClearlyAbove(value, bound) ? value : bound);
    }

    /**
     * A sentence for each bound that the best schedule of its instance beats, and for each false proof of infeasibility.
     *
     * @param scales the scale of each instance, by its name
     * @param measure what the sentences call the value
     */
    public static List<String> contradictions(
            List<Claim> claims, Function<String, ObjectiveScale> scales, String measure) {
        Map<String, Claim> best = new HashMap<>();
        claims.stream()
                .filter(claim -> claim.feasibility == Feasibility.HAS_SCHEDULE)
                .forEach(claim -> best.merge(claim.instance, claim, (old, now) -> now.value < old.value ? now : old));
        List<String> found = new ArrayList<>();
        for (Claim claim : claims) {
            Claim witness = best.getOrDefault(claim.instance, claim);
            if (claim.feasibility == Feasibility.INFEASIBLE && witness.feasibility == Feasibility.HAS_SCHEDULE) {
                found.add("On " + claim.instance + ", " + claim.source + " says that no schedule is allowed, but "
                        + witness.source + " has one.");
            } else if (scales.apply(claim.instance).isClearlyAbove(claim.bound, witness.value)) {
                found.add("On " + claim.instance + ", " + claim.source + " rules out a " + measure + " below "
                        + claim.bound + ", but " + witness.source + " has " + witness.value + ".");
            }
        }
        return found;
    }
}
