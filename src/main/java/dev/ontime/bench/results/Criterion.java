package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.ontime.model.Goal;
import dev.ontime.model.scale.ObjectiveScale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of a suite are judged by: the objective of a goal, or the date of a quote. The report and the gate treat
 * them all alike, and only name them differently.
 *
 * @param goal that of the instances, which is risk in a suite of quotes
 */
public record Criterion(Goal goal, boolean isDate) {
    public static final Criterion RISK = new Criterion(Goal.RISK, false);
    public static final Criterion DATE = new Criterion(Goal.RISK, true);

    /** The criterion that has this {@link #name}, if this release knows one. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static @Nullable Criterion named(String name) {
        return Stream.concat(Stream.of(DATE), Goal.all().stream().map(goal -> new Criterion(goal, false)))
                .filter(criterion -> criterion.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** What a stored file says that its runs minimise. */
    @JsonValue
    String name() {
        return isDate ? "dueDate" : goal.name();
    }

    public boolean isRisk() {
        return equals(RISK);
    }

    /** How the values of runs on an instance are compared. */
    public ObjectiveScale scaleOf(InstanceInfo instance) {
        return isRisk() ? ObjectiveScale.OF_RISK : ObjectiveScale.from(instance.firstReadyTime());
    }

    /** The key under which a run's value is stored. */
    public String valueKey() {
        return goal == Goal.RISK ? name() : "objective";
    }

    /** The key under which a run's bound is stored. */
    public String boundKey() {
        return isRisk() ? "leastRisk" : valueKey() + "Bound";
    }

    /** For the start of a sentence. */
    public String capitalised() {
        return Character.toUpperCase(toString().charAt(0)) + toString().substring(1);
    }

    /** A noun for sentences, as in "the least known makespan". */
    @Override
    public String toString() {
        return isDate ? "date" : goal == Goal.TARDY_JOBS ? "weight of tardy jobs" : goal.name();
    }
}
