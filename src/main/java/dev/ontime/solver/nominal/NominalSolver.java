package dev.ontime.solver.nominal;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.methods.Methods;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Status;
import java.util.List;
import java.util.Set;

/**
 * The solver {@code nominal}: the plan of someone who ignores uncertainty. It plans on the means in a run of its own, and offers
 * only that run's last schedule. Otherwise the outer run would keep whichever earlier schedule happened to suit the uncertain times.
 */
public final class NominalSolver implements Solver {

    /** For {@link java.util.ServiceLoader}. */
    public NominalSolver() {}

    @Override
    public String name() {
        return "nominal";
    }

    @Override
    public String description() {
        return "Plans on the means alone, exactly for few jobs, and for the least makespan in place of risk. For comparison; no bound.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MemoryBudget.OPTION);
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Methods.goals();
    }

    @Override
    public void solve(Instance instance, Run run) {
        boolean isByJob = instance.goal().isByJob();
        Instance onMeans = isByJob
                ? instance.withoutSpread()
                : instance.toBuilder().goal(Goal.MAKESPAN).build();
        Result plan = run.nested(
                onMeans,
                settings -> {},
                nested -> Methods.solve(onMeans, nested, all -> all.filter(NominalSolver::uses)));
        plan.infeasibility().ifPresent(run::proveInfeasible);
        plan.best().ifPresent(best -> {
            run.offer(best.schedule());
            // The run keeps the user's start instead if that is better for its goal, and the proof may not cover it.
            Evaluation returned =
                    Evaluation.of(onMeans, run.best().orElseThrow().schedule());
            double value = isByJob ? returned.objective() : returned.makespan();
            boolean isProven =
                    plan.status() == Status.OPTIMAL && Double.isFinite(plan.objective()) && value <= plan.objective();
            String name = isByJob ? "objectiveOnMeans" : "makespan";
            run.statistic(name, value);
            run.statistic(name + "Proven", isProven ? 1 : 0);
        });
    }

    private static boolean uses(Portfolio.Entry entry) {
        return entry.name().equals("subsets") || (entry.role() != Role.BOUND && entry.role() != Role.PROOF);
    }
}
