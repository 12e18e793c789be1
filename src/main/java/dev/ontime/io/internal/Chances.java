package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.MachinePlan;
import java.util.Optional;

/**
 * Which chances a plan shows, and what they are called. Without a due date a machine can only miss the end of its shift,
 * and if no shift ends either, there is no chance to speak of.
 */
public final class Chances {
    private Chances() {}

    /** Whether there is a due date or the end of a shift to meet. */
    public static boolean applyTo(Instance instance) {
        return instance.hasDueDate() || Shifts.anyEndsIn(instance);
    }

    /** The head of the column of the machines' chances; empty if there is no such column. */
    public static Optional<String> heading(Instance instance) {
        return applyTo(instance) ? Optional.of(instance.hasDueDate() ? "On time" : "In shift") : Optional.empty();
    }

    /** A machine's cell in that column. */
    public static String cell(MachinePlan machine) {
        return Double.isInfinite(machine.window()) ? "-" : Percent.chance(machine);
    }

    /** Such as "Chance that every machine is on time: 95.12%". */
    public static Optional<String> headline(Evaluation schedule) {
        return Optional.of(schedule.instance())
                .filter(Chances::applyTo)
                .map(instance -> "Chance that every machine "
                        + (instance.hasDueDate() ? "is on time" : "ends within its shift") + ": "
                        + Percent.chance(schedule));
    }
}
