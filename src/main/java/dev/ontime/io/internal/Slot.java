package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * A job's place in a schedule, with its expected times. Machines and positions count from 0.
 *
 * @param setup the one before the job, which ends at its start
 */
public record Slot(int machine, int position, Job job, double setup, double start, double end) {
    /** Machine by machine, in order. */
    public static List<Slot> allIn(Evaluation plan) {
        Instance instance = plan.instance();
        List<Slot> slots = new ArrayList<>();
        for (int machine = 0; machine < plan.schedule().machines(); machine++) {
            int[] jobs = plan.schedule().sequence(machine);
            double end = 0;
            for (int position = 0; position < jobs.length; position++) {
                double setup = position == 0
                        ? instance.initialSetup(jobs[0])
                        : instance.setup(jobs[position - 1], jobs[position]);
                Job job = instance.job(jobs[position]);
                double start = end + setup;
                end = start + job.mean();
                slots.add(new Slot(machine, position, job, setup, start, end));
            }
        }
        return slots;
    }
}
