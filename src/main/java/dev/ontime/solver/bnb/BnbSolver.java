package dev.ontime.solver.bnb;

import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.fluid.ArcBound;
import dev.ontime.solver.fluid.FluidBound;
import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.MemoryBudget;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Proofs;
import dev.ontime.solver.search.Construction;
import dev.ontime.solver.search.Improvement;
import dev.ontime.solver.tour.HeldKarp;
import java.util.List;

/** The solver {@code bnb}: an incumbent from local search, then the exact method that suits the instance. */
public final class BnbSolver implements Solver {

    private static final double SHARE_FOR_ARCS = 0.06;

    private final int mostJobsBySubsets;

    /** For {@link java.util.ServiceLoader}. */
    public BnbSolver() {
        this(SubsetMethod.MOST_JOBS);
    }

    /** Lets tests put the methods for many jobs to work on few. */
    BnbSolver(int mostJobsBySubsets) {
        this.mostJobsBySubsets = Math.max(1, mostJobsBySubsets);
    }

    @Override
    public String name() {
        return "bnb";
    }

    @Override
    public String description() {
        return "Exact branch and bound. Proves the best schedule, or gives a good one and a bound at the limit.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MemoryBudget.OPTION);
    }

    @Override
    public void solve(Instance instance, Run run) {
        Problem problem = new Problem(instance);

        Construction.offerFirstSchedules(problem, run);
        double pooled = new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines());
        if (problem.jobs() > 1) {
            Improvement.tidy(problem, run);
        }
        // Claimed only now, since it may end the run, and even a certain or hopeless case deserves a tidy schedule.
        Proofs.claim(run, pooled);
        if (run.shouldStop()) {
            return;
        }
        if (problem.jobs() <= mostJobsBySubsets
                && SubsetMethod.bytesNeeded(problem.jobs()) <= MemoryBudget.bytes(run)) {
            SubsetMethod.solve(problem, run);
        } else {
            solveLarge(problem, run);
        }
    }

    private static void solveLarge(Problem problem, Run run) {
        Proofs.claim(run, LargestJobs.leastRisk(problem));
        FluidBound.of(problem, run.bestRisk()).ifPresent(bound -> Proofs.claim(run, bound.leastRisk()));
        if (run.shouldStop()) {
            return;
        }
        if (problem.machines() == 1 && HeldKarp.bytesNeeded(problem.jobs() + 1) <= MemoryBudget.bytes(run)) {
            TourMethod.solve(problem, run);
            return;
        }
        boolean byPaths = problem.machines() > 1 && PathMethod.isAffordable(problem, run);
        Improvement improvement =
                new Improvement(problem, run, byPaths ? PathMethod.memoryForSchedules(run) : MemoryBudget.bytes(run));
        improvement.open();
        if (byPaths) {
            new PathMethod(problem, run, improvement).solve();
        } else {
            raiseByArcs(problem, run);
            improvement.finish();
        }
    }

    /** Where no proof is in reach, the bound gets a little of the time and the schedule the rest. */
    private static void raiseByArcs(Problem problem, Run run) {
        Effort effort = new Effort(run);
        long work = (long) (SHARE_FOR_ARCS * effort.budget() / run.settings().threads());
        if (!run.shouldStop() && ArcBound.isWorthTrying(problem, work, MemoryBudget.bytes(run))) {
            FluidBound.of(problem, run.bestRisk())
                    .ifPresent(fluid -> ArcBound.raise(
                            problem,
                            fluid.tariff(),
                            run.bestRisk(),
                            effort.atMost(work),
                            bound -> Proofs.claim(run, bound)));
        }
    }
}
