package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Feature;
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
    public void solve(Instance instance, Run run) {
        Problem problem = new Problem(instance);
        // Certain times may need no such model: the first schedule may be on time, and a quote has a smaller one.
        if (!problem.isCertain()) {
            ModelSize.check(problem);
        }
        Construction.offerFirstSchedules(problem, run);
        run.proveRiskAtLeast(0);
        if (!run.shouldStop()) {
            ModelSize.check(problem);
            NativeLibrary.load();
            if (run.best().isEmpty()) {
                RoutesAlone.decide(problem, run);
            }
            if (run.best().isPresent()) {
                new Refinement(problem, run, RiskCurve.BITS).solve();
            }
        }
    }
}
