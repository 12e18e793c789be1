package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;

/** The planning value: a job, by its number in the instance. Timefold compares values by identity. */
final class Task {
    @PlanningId
    private final int job;

    Task(int job) {
        this.job = job;
    }

    int job() {
        return job;
    }

    @Override
    public String toString() {
        return "job " + job;
    }
}
