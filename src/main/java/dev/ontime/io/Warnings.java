package dev.ontime.io;

import dev.ontime.io.internal.ObjectiveWords;
import dev.ontime.model.Instance;
import java.util.function.Consumer;

/** A reader's warnings, and where they go. */
final class Warnings {
    private Warnings() {}

    /** Tells of the weights and due dates that were read, but that cannot change which schedule is best. */
    static void ofUnusedTerms(Instance instance, boolean isDueDateGiven, Consumer<String> warnings) {
        JobDates dates = JobDates.of(instance.jobs());
        if (isDueDateGiven && dates.all()) {
            warnings.accept("--due is not used, as it is the date of the jobs without one, and every job has its own.");
        }
        boolean hasWeights = ObjectiveWords.hasWeights(instance);
        if (!instance.goal().isByJob() && (hasWeights || dates.any())) {
            String unused = !hasWeights ? "due dates" : dates.any() ? "due dates and weights" : "weights";
            warnings.accept("The goal " + instance.goal() + " ignores the jobs' " + unused
                    + ". To plan for them, solve with --minimise tardiness or tardy-jobs.");
        }
    }

    /** A warning is a notice too, so that a program which only listens to those does not miss it. */
    static Consumer<String> toBoth(Consumer<String> warnings, Consumer<String> notices) {
        return warnings.andThen(warning -> notices.accept("Warning: " + warning));
    }
}
