package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.TimeLaw;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of an instance that can come from several places: the reader, the instance's file and a saved result. Null
 * means that a place does not give the value.
 *
 * @param jobDates which jobs have due dates of their own, which only the instance's file can say
 */
record Terms(
        @Nullable Goal goal,
        @Nullable Double dueDate,
        @Nullable TimeLaw law,
        @Nullable Double paceSpread,
        JobDates jobDates) {
    static final Terms NONE = new Terms(null, null, null, null);

    Terms(@Nullable Goal goal, @Nullable Double dueDate, @Nullable TimeLaw law, @Nullable Double paceSpread) {
        this(goal, dueDate, law, paceSpread, JobDates.NONE);
    }

    /** These values, with the others' wherever one is not given. */
    Terms or(Terms others) {
        return new Terms(
                goal == null ? others.goal : goal,
                dueDate == null ? others.dueDate : dueDate,
                law == null ? others.law : law,
                paceSpread == null ? others.paceSpread : paceSpread,
                jobDates.any() ? jobDates : others.jobDates);
    }

    boolean lacksDueDate() {
        return dueDate == null && !jobDates.all() && (goal == null || goal.needsDueDate());
    }

    /** Fails unless the due dates suit the goal. The goal is open if the user could still choose one that needs no date. */
    void checkDueDates(boolean isGoalOpen) {
        if (goal == Goal.RISK && jobDates.any()) {
            throw new InvalidInputException("Jobs have due dates of their own (" + Excerpt.listed(jobDates.dated(), 3)
                    + "), but the goal risk, like a quoted date, has one date for all jobs. Solve or evaluate with"
                    + " --minimise tardiness or tardy-jobs, or remove the jobs' dates.");
        }
        if (lacksDueDate()) {
            throw new InvalidInputException(
                    jobDates.any()
                            ? "\"dueDate\" is missing for " + Excerpt.listed(jobDates.undated(), 3)
                                    + "; give each job one, or give --due for all jobs that have none."
                            : "\"dueDate\" is missing; give --due"
                                    + (isGoalOpen ? ", or --minimise makespan to do without one." : "."));
        }
    }

    /** Sets the values that are given, and leaves the builder's defaults for the rest. */
    void applyTo(Instance.Builder builder) {
        Optional.ofNullable(goal).ifPresent(builder::goal);
        Optional.ofNullable(dueDate).ifPresent(builder::dueDate);
        Optional.ofNullable(law).ifPresent(builder::law);
        Optional.ofNullable(paceSpread).ifPresent(builder::paceSpread);
    }
}
