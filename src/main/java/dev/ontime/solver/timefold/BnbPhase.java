package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.solver.timefold.binding.JobHolder;
import java.util.List;

/**
 * The exact solver {@code bnb} as a {@code customPhaseCommandClass} for a {@link Plan}. {@link Plan#bnbResult()} then holds the
 * status and the bound.
 */
public final class BnbPhase extends BnbAdapter<Plan, JobHolder, Task> {
    /** A phase on all cores, with no limit of its own. */
    public BnbPhase() {}

    @Override
    protected Instance instance(Plan plan) {
        return plan.instance();
    }

    @Override
    protected List<JobHolder> machines(Plan plan) {
        return List.copyOf(plan.entities());
    }

    @Override
    protected List<Task> jobs(Plan plan) {
        return plan.getTasks();
    }

    @Override
    protected String machineId(JobHolder machine) {
        return ((AnyMachine) machine)
                .type()
                .instance()
                .machine(machine.getNumber())
                .id();
    }

    @Override
    protected String jobId(Task task) {
        return task.job().id();
    }

    @Override
    PhaseHost hostOf(Plan plan) {
        return plan.host();
    }

    /**
     * A plan that is certainly late also has a hard penalty, but can still be proven best. So only added constraints
     * count here.
     */
    @Override
    boolean breaksHardConstraint(Plan plan) {
        return plan.breaksAddedConstraint();
    }
}
