package dev.ontime.model;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A part of the model beyond identical machines and independent normal times. A solver is given an instance only if it
 * supports every feature that the instance uses. Later releases may add features, which is why this is not an enum.
 */
public final class Feature {
    /** Machines that are not interchangeable, or that cannot run every job in every order from time 0 to the due date. */
    public static final Feature MACHINE_TRAITS = new Feature("machines that differ, shifts or forbidden steps");

    /** Job times that are lognormal or gamma; see {@link Instance#law}. */
    public static final Feature SKEW = new Feature("skewed times (a lognormal or gamma distribution)");

    /** A random pace for each machine; see {@link Instance#paceSpread}. */
    public static final Feature PACE = new Feature("a random pace");

    /** Times during which a machine does no work; see {@link MachineTimes#window} and {@link MachineTimes#endOf}. */
    public static final Feature BREAKS = new Feature("breaks in the working hours");

    private final String description;

    private Feature(String description) {
        this.description = description;
    }

    /** The features that an instance uses, in the order above. */
    static Set<Feature> usedBy(Instance instance, Shop shop) {
        Set<Feature> used = new LinkedHashSet<>();
        if (!shop.isPlain()) {
            used.add(MACHINE_TRAITS);
        }
        if (instance.law() != TimeLaw.NORMAL) {
            used.add(SKEW);
        }
        if (instance.paceSpread() > 0) {
            used.add(PACE);
        }
        if (shop.hasBreaks()) {
            used.add(BREAKS);
        }
        return Collections.unmodifiableSet(used);
    }

    /** The feature in words, to follow "cannot take". */
    @Override
    public String toString() {
        return description;
    }
}
