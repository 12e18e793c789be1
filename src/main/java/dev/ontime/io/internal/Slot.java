package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import java.util.ArrayList;
import java.util.List;

/**
 * A job's place in a schedule, with its expected times. Machines and positions count from 0.
 *
 * @param setup the one before the job, which ends at its start unless a break comes between them
 */
public record Slot(int machine, int position, Job job, double setup, double start, double end) {
    /** Machine by machine, in order. */
    public static List<Slot> allIn(Evaluation plan) {
        List<Slot> slots = new ArrayList<>();
        for (int number = 0; number < plan.machines().size(); number++) {
            MachinePlan machine = plan.machines().get(number);
            for (int at = 0; at < machine.jobs().size(); at++) {
                slots.add(new Slot(
                        number,
                        at,
                        machine.jobs().get(at),
                        machine.setupBefore(at),
                        machine.expectedStart(at),
                        machine.expectedEnd(at)));
            }
        }
        return slots;
    }
}
