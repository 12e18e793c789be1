package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.Set;

/** The solver {@code cpsat}. It names no type of OR-Tools, so that listing the solvers loads none. */
public final class CpSatSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public CpSatSolver() {}

    @Override
    public String name() {
        return "cpsat";
    }

    @Override
    public String description() {
        return "OR-Tools' CP-SAT on the true objective. Proves small instances, and gives a valid bound at the limit.";
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.of(Goal.RISK, Goal.MAKESPAN);
    }

    @Override
    public void solve(Instance instance, Run run) {
        if (run.goal() == Goal.MAKESPAN) {
            // The due date only guides the construction. With this one, it prefers the machine that would end first.
            minimiseMakespan(new Problem(instance.withoutSpread(), Fleet.firstReadyTime(instance)), run);
        } else {
            minimiseRisk(new Problem(instance), run);
        }
    }

    private static void minimiseRisk(Problem problem, Run run) {
        // If times are certain, the first schedule may be on time, and then no model is needed.
        if (!problem.isCertain()) {
            ModelSize.check(problem);
        }
        if (findFirstSchedule(problem, run)) {
            ModelSize.check(problem);
            NativeLibrary.load();
            run.asMethod(Relaxation.NAME, new Refinement(problem, run, RiskCurve.BITS)::solve);
        }
    }

    private static void minimiseMakespan(Problem problem, Run run) {
        if (findFirstSchedule(problem, run)) {
            ModelSize.checkForMakespan(
                    problem, ModelSize.horizon(problem, run.best().orElseThrow()));
            NativeLibrary.load();
            run.asMethod(MakespanModel.NAME, () -> MakespanModel.solve(problem, run));
        }
    }

    /** Returns whether the run has a schedule and should go on. */
    private static boolean findFirstSchedule(Problem problem, Run run) {
        run.asMethod("construction", () -> Construction.offerFirstSchedules(problem, run));
        run.proveObjectiveAtLeast(0);
        if (run.best().isEmpty() && !run.shouldStop()) {
            ModelSize.check(problem);
            NativeLibrary.load();
            run.asMethod(RoutesAlone.NAME, () -> RoutesAlone.decide(problem, run));
        }
        return !run.shouldStop() && run.best().isPresent();
    }
}
