package dev.ontime.solver.edd;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.tardiness.local.DueDateRule;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.Set;

/** The solver {@code edd}: the rule of earliest due date first. It is a baseline, so nothing improves its schedule afterwards. */
public final class EddSolver implements Solver {

    /** For {@link java.util.ServiceLoader}. */
    public EddSolver() {}

    @Override
    public String name() {
        return "edd";
    }

    @Override
    public String description() {
        return "Earliest due date first, each job on the machine that would finish it soonest. For comparison; no bound.";
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.of(Goal.TARDINESS, Goal.TARDY_JOBS);
    }

    @Override
    public void solve(Instance instance, Run run) {
        DueDateRule.earliestDueDate(new Problem(instance))
                .ifPresentOrElse(
                        run::offer,
                        () -> run.log("Forbidden steps leave the rule no schedule. Another solver may find one."));
    }
}
