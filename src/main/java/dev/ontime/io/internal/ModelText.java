package dev.ontime.io.internal;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.model.TimeLaw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The model of job times as people write and read it: the distribution and the pace. */
public final class ModelText {
    private ModelText() {}

    /** The law or goal that has this name, in any letter case. */
    public static <T> Optional<T> named(String name, List<T> choices) {
        return choices.stream()
                .filter(choice -> String.valueOf(choice).equalsIgnoreCase(name))
                .findAny();
    }

    /** The law with this name. Any other name is an error. */
    public static TimeLaw law(String name) {
        return oneOf(name, List.of(TimeLaw.values()));
    }

    /** The goal with this name. Any other name is an error. */
    public static Goal goal(String name) {
        return oneOf(name, Goal.all());
    }

    private static <T> T oneOf(String name, List<T> choices) {
        return named(name, choices)
                .orElseThrow(() -> new InvalidInputException("'" + Excerpt.of(name) + "' is not one of "
                        + choices.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "."));
    }

    /** Reads 10% or 0.1. A bare number of 1 or more is refused, since a percentage is far likelier to be meant. */
    public static double paceSpread(String text) {
        double share = Numbers.toShare(text);
        if (share >= 1 && !text.endsWith("%")) {
            throw new InvalidInputException(
                    "'" + Excerpt.of(text)
                            + "' could be a share or a percentage; write a percentage with its sign, such as 10%, or a share below 1, such as 0.1.");
        }
        if (!(share >= 0 && share <= Limits.MAX_PACE_SPREAD)) {
            throw new InvalidInputException("'" + Excerpt.of(text) + "' is out of range; use 0 to "
                    + Percent.exact(Limits.MAX_PACE_SPREAD) + ", such as 10%.");
        }
        return share;
    }

    /** Such as "lognormal job times, and a pace that varies by 10% on each machine". */
    public static String of(Instance instance) {
        if (instance.isCertain()) {
            return "fixed job times";
        }
        if (instance.paceSpread() == 0) {
            return "independent " + instance.law() + " job times";
        }
        double rounded = BigDecimal.valueOf(instance.paceSpread())
                .round(new MathContext(3))
                .doubleValue();
        return instance.law() + " job times, and a pace that varies by " + Percent.exact(rounded) + " on each machine";
    }
}
