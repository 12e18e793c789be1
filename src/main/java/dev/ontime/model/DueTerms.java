package dev.ontime.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An instance's goal and its due dates, checked against each other. */
final class DueTerms {

    final Goal goal;
    final OptionalDouble commonDate;
    final boolean hasJobDates;

    /** The common date, or else the latest job's; infinite if there is neither. */
    final double lastDate;

    DueTerms(InstanceFields fields) {
        List<Job> jobs = fields.jobs;
        Optional<Job> dated =
                jobs.stream().filter(job -> job.dueDate().isPresent()).findFirst();
        Optional<Job> undated =
                jobs.stream().filter(job -> job.dueDate().isEmpty()).findFirst();
        hasJobDates = dated.isPresent();
        goal = fields.goal != null ? fields.goal : hasJobDates ? Goal.TARDINESS : Goal.RISK;
        if (goal == Goal.RISK && hasJobDates) {
            throw new InvalidInputException(
                    "Job '" + dated.orElseThrow().id() + "' has a due date of its own, but the"
                            + " goal risk has one date for all jobs; minimise tardiness or tardy-jobs, or remove the jobs' dates.");
        }
        if (fields.dueDate == null && goal.needsDueDate() && undated.isPresent()) {
            throw new InvalidInputException(
                    hasJobDates
                            ? "Job '" + undated.get().id() + "' has no due date; give it one, or set the instance's"
                                    + " dueDate for all jobs that have none."
                            : "The due date is missing; set dueDate.");
        }
        commonDate = fields.dueDate == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Checks.time(fields.dueDate, () -> "The due date"));
        lastDate = commonDate.orElseGet(() -> jobs.stream()
                .flatMapToDouble(job -> job.dueDate().stream())
                .max()
                .orElse(Double.POSITIVE_INFINITY));
    }

    double dateOf(Job job) {
        return job.dueDate().orElse(commonDate.orElse(Double.POSITIVE_INFINITY));
    }
}
