package dev.ontime.io;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.TimeLaw;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of an instance that can come from several places: the reader, the instance's file and a saved result. Null
 * means that a place does not give the value.
 */
record Terms(
        @Nullable Goal goal,
        @Nullable Double dueDate,
        @Nullable TimeLaw law,
        @Nullable Double paceSpread) {
    static final Terms NONE = new Terms(null, null, null, null);

    /** These values, with the others' wherever one is not given. */
    Terms or(Terms others) {
        return new Terms(
                goal == null ? others.goal : goal,
                dueDate == null ? others.dueDate : dueDate,
                law == null ? others.law : law,
                paceSpread == null ? others.paceSpread : paceSpread);
    }

    boolean lacksDueDate() {
        return dueDate == null && (goal == null || goal.needsDueDate());
    }

    /** Sets the values that are given, and leaves the builder's defaults for the rest. */
    void applyTo(Instance.Builder builder) {
        Optional.ofNullable(goal).ifPresent(builder::goal);
        Optional.ofNullable(dueDate).ifPresent(builder::dueDate);
        Optional.ofNullable(law).ifPresent(builder::law);
        Optional.ofNullable(paceSpread).ifPresent(builder::paceSpread);
    }
}
