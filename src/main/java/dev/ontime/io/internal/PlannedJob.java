package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A job at its place in a schedule.
 *
 * @param number the job's number in the instance
 * @param dueDate its own date or the common one; infinite if there is neither
 */
public record PlannedJob(int number, MachinePlan machine, int position, double dueDate) {

    /** Below this, a job is more likely late than on time. */
    public static final double EVEN_CHANCE = 0.5;

    /** Every job, in the instance's order. */
    public static List<PlannedJob> allOf(Evaluation schedule) {
        Instance instance = schedule.instance();
        List<PlannedJob> jobs = new ArrayList<>();
        for (int machine = 0; machine < schedule.machines().size(); machine++) {
            int[] sequence = schedule.schedule().sequence(machine);
            for (int position = 0; position < sequence.length; position++) {
                int job = sequence[position];
                jobs.add(new PlannedJob(job, schedule.machines().get(machine), position, instance.dueDateOf(job)));
            }
        }
        jobs.sort(Comparator.comparingInt(PlannedJob::number));
        return jobs;
    }

    public Job job() {
        return machine.jobs().get(position);
    }

    /** The due date, or the end of the machine's shift if that comes first. */
    double deadline() {
        return Math.min(dueDate, machine.machine().availableUntil().orElse(dueDate));
    }

    /** The service level for people. One that is merely too small for a double is not shown as 0%. */
    public String chance() {
        boolean isCertain = machine.variance() == 0;
        return Percent.chance(
                0 - Math.log(isCertain ? serviceLevel() : Math.max(Double.MIN_NORMAL, serviceLevel())), isCertain);
    }

    public double expectedEnd() {
        return machine.expectedEnd(position);
    }

    public double serviceLevel() {
        return machine.serviceLevel(position);
    }

    public double tardiness() {
        return machine.tardiness(position);
    }
}
