package dev.ontime.io;

import dev.ontime.model.Job;
import java.util.List;

/** The ids of a file's jobs that have a due date of their own, and of those that have none. */
record JobDates(List<String> dated, List<String> undated) {
    /** For the kinds of file that cannot give a job a date. */
    static final JobDates NONE = new JobDates(List.of(), List.of());

    static JobDates of(List<Job> jobs) {
        return new JobDates(ids(jobs, true), ids(jobs, false));
    }

    private static List<String> ids(List<Job> jobs, boolean hasDate) {
        return jobs.stream()
                .filter(job -> job.dueDate().isPresent() == hasDate)
                .map(Job::id)
                .toList();
    }

    boolean any() {
        return !dated.isEmpty();
    }

    boolean all() {
        return any() && undated.isEmpty();
    }
}
