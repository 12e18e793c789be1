package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.tardiness.local.Dispatching;
import dev.ontime.engine.tidy.Tidying;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Limits;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.util.Set;

/** The solver {@code cpsat}. It names no type of OR-Tools, so that listing the solvers loads none. */
public final class CpSatSolver implements Solver {
    /** Up to so many jobs, the model of the risk often proves a makespan with a fraction of the linear model's work. */
    private static final int FEW_JOBS = 20;

    /** The share of the budget that the linear model gets for so few jobs. */
    private static final double SHARE_FOR_FEW_JOBS = 0.1;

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
        return Set.of(Feature.MACHINE_TRAITS, Feature.BREAKS);
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.of(Goal.RISK, Goal.MAKESPAN, Goal.TARDINESS, Goal.TARDY_JOBS);
    }

    @Override
    public void solve(Instance instance, Run run) {
        if (run.goal() == Goal.MAKESPAN) {
            // The due date only guides the construction. With this one, it prefers the machine that would end first.
            minimiseMakespan(new Problem(instance.withoutSpread(), Fleet.firstReadyTime(instance)), run);
        } else if (run.goal().isByJob()) {
            minimiseJobCosts(new Problem(instance), run);
        } else {
            minimiseRisk(new Problem(instance), run);
        }
        Tidying.breakTies(run);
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

    private static void minimiseJobCosts(Problem problem, Run run) {
        if (!problem.isCertain()) {
            throw new InvalidInputException("The solver cpsat cannot take uncertain times under the goal " + run.goal()
                    + "; use another, such as bnb, or give every job a standard deviation of 0.");
        }
        // Units follow the incumbent. If rounding has left a gap, a model that is scaled to a better one may close it.
        boolean goOn = findFirstSchedule(problem, run);
        while (goOn) {
            double before = run.bestObjective();
            CostScale scale = new CostScale(problem, before);
            ModelSize.checkForJobCosts(problem, scale);
            NativeLibrary.load();
            run.asMethod(TardinessModel.NAME, () -> new TardinessModel(problem, run, scale).solve());
            goOn = !run.shouldStop() && run.bestObjective() < before;
        }
    }

    private static void minimiseMakespan(Problem problem, Run run) {
        if (!findFirstSchedule(problem, run)) {
            return;
        }
        ModelSize.checkForMakespan(
                problem, ModelSize.horizon(problem, run.best().orElseThrow()));
        NativeLibrary.load();
        MakespanBound bound = new MakespanBound(problem.instance(), run);
        double share = problem.jobs() <= FEW_JOBS ? SHARE_FOR_FEW_JOBS : 1;
        run.asMethod(MakespanModel.NAME, () -> new MakespanModel(problem, run, bound, share).solve());
        // The model of the risk is exact for any times, so it also closes a gap that the linear model's rounding has
        // left.
        boolean goOn = ModelSize.fitsForRisk(problem);
        while (goOn && !run.shouldStop()) {
            goOn = beatIncumbent(problem, run, bound);
        }
    }

    /** Looks for a schedule that ends before the incumbent, or a proof that none does. Returns whether it found one. */
    private static boolean beatIncumbent(Problem problem, Run run, MakespanBound bound) {
        Evaluation incumbent = run.best().orElseThrow();
        boolean keepsShifts = Double.isFinite(incumbent.objective());
        double wanted = keepsShifts ? bound.decidingDate() : ModelSize.horizon(problem, incumbent);
        double date = Math.min(wanted, Limits.MAX_TIME);
        Instance due =
                problem.instance().toBuilder().goal(Goal.RISK).dueDate(date).build();
        Result result = run.nested(
                due, settings -> settings.start(incumbent.schedule()), inner -> minimiseRisk(new Problem(due), inner));
        result.best().ifPresent(best -> run.offer(best.schedule()));
        if (result.objectiveBound().orElse(0) == Double.POSITIVE_INFINITY) {
            // Every schedule that keeps the shifts ends by the horizon, so ruling that out shows that there is none.
            bound.ruleOut(keepsShifts || date < wanted ? date : Double.POSITIVE_INFINITY);
        }
        return run.bestObjective() < incumbent.objective();
    }

    /** Returns whether the run has a schedule and should go on. */
    private static boolean findFirstSchedule(Problem problem, Run run) {
        run.asMethod("construction", () -> Dispatching.offerFirstSchedules(problem, run));
        run.proveObjectiveAtLeast(0);
        if (run.best().isEmpty() && !run.shouldStop()) {
            ModelSize.check(problem);
            NativeLibrary.load();
            run.asMethod(RoutesAlone.NAME, () -> RoutesAlone.decide(problem, run));
        }
        return !run.shouldStop() && run.best().isPresent();
    }
}
