package dev.ontime.solver.bnb;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.bounds.flow.FlowAscent;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.local.Construction;
import dev.ontime.engine.search.ScheduleSearch;
import dev.ontime.engine.subsets.LargestJobsBound;
import dev.ontime.engine.subsets.SubsetMethod;
import dev.ontime.engine.tsp.HeldKarp;
import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.List;
import java.util.Set;

/**
 * The solver {@code bnb}. Local search finds a first schedule, and then the instance's size picks the method:
 * {@link SubsetMethod} for few jobs, {@link TourMethod} for one machine, and {@link PathMethod} (column generation) if
 * it fits the limits. Few families on long machines get {@link FamilyMethod} first. Otherwise local search goes on, beside
 * {@link FlowAscent}, which gives a bound but no proof. See {@code docs/method.md}.
 */
public final class BnbSolver implements Solver {

    private static final int OFTEN_PROVEN_BY_PATHS = 70;
    private static final double SHARE_BEFORE_PATHS = 0.15;

    /** With longer paths than this on identical machines, weights prove little, and solving date by date finds better schedules. */
    private static final int MOST_JOBS_PER_EQUAL_MACHINE = 12;

    private final int mostJobsBySubsets;

    /** For {@link java.util.ServiceLoader}. */
    public BnbSolver() {
        this(SubsetMethod.MOST_JOBS);
    }

    /** Lets tests run the methods for large instances on small ones. */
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
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS, Feature.SKEW, Feature.PACE);
    }

    @Override
    public void solve(Instance instance, Run run) {
        Problem problem = new Problem(instance);
        if (!Construction.insistOnSchedule(problem, run)) {
            return;
        }
        double pooled = new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines());
        if (problem.jobs() > 1) {
            ScheduleSearch.annealBriefly(problem, run);
        }
        // The claim can end the run, so it comes after the annealing. Even if every schedule has the same risk, 0 or
        // infinite, the user should get one with short setups and even loads.
        Proofs.claim(run, pooled);
        if (run.shouldStop()) {
            return;
        }
        if (problem.jobs() <= mostJobsBySubsets && SubsetMethod.fits(problem, run)) {
            SubsetMethod.solve(problem, run);
        } else {
            solveLarge(problem, run);
        }
    }

    private static void solveLarge(Problem problem, Run run) {
        Proofs.claim(run, LargestJobsBound.leastRisk(problem, run));
        FluidBound.of(problem, run.bestRisk(), new WorkBudget(run))
                .ifPresent(bound -> Proofs.claim(run, bound.leastRisk()));
        if (run.shouldStop()) {
            return;
        }
        if (problem.machines() == 1 && HeldKarp.bytesNeeded(problem.jobs() + 1) <= MemoryBudget.bytes(run)) {
            TourMethod.solve(problem, run);
            return;
        }
        boolean byPaths = problem.machines() > 1 && PathMethod.isAffordable(problem, run);
        long memory = MemoryBudget.bytes(run);
        boolean byFlows = !byPaths && FlowAscent.isWorthTrying(problem, run, memory / 2);
        ScheduleSearch search = new ScheduleSearch(
                problem, run, byPaths ? PathMethod.memoryForSchedules(run) : byFlows ? memory / 2 : memory);
        search.start();
        // The tree stops a little short of a proof, so where paths could give one they get what is left.
        boolean hadTree = search.annealsBatches()
                && new FamilyMethod(Families.of(problem).orElseThrow(), run, search)
                        .solve(byPaths && problem.jobs() <= OFTEN_PROVEN_BY_PATHS ? SHARE_BEFORE_PATHS : 1);
        if (byPaths) {
            new PathMethod(problem, run, search).solve();
        } else {
            if (byFlows && !hadTree) {
                search.alongside(() -> FlowAscent.raise(
                        problem, run.bestRisk(), memory / 2, new WorkBudget(run), bound -> Proofs.claim(run, bound)));
            }
            search.finish();
        }
    }
}
