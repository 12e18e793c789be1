package dev.ontime.engine.methods;

import static dev.ontime.engine.portfolio.Role.BOUND;
import static dev.ontime.engine.portfolio.Role.FINISH;
import static dev.ontime.engine.portfolio.Role.HEURISTIC;
import static dev.ontime.engine.portfolio.Role.PROOF;
import static dev.ontime.engine.portfolio.Role.START;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Portfolio;
import dev.ontime.engine.portfolio.Portfolio.Entry;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.tidy.Tidying;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The engine's methods for each goal, in the order in which they run. The solvers {@code bnb}, {@code search} and {@code nominal}
 * are selections from these lists.
 *
 * <p>To add a method, implement {@link Method} and give it a line here. To add a goal, define it in {@link Goal} and give it a
 * list here. {@code docs/architecture.md} has the details of both.
 */
public final class Methods {

    private static final Portfolio FOR_RISK = new Portfolio(
            new Entry("construction", START, FirstSchedules::construction),
            new Entry("feasibility", START, FeasibilityMethod::new),
            new Entry("quick-annealing", START, FirstSchedules::quickAnnealing),
            // A bound can end the run, so even the quickest comes after a first annealing. Where every schedule has the
            // same risk, 0 or infinite, the user should still get one with short setups and even loads.
            new Entry("pooled-bound", BOUND, BoundMethods::pooled),
            new Entry("subsets", PROOF, SubsetMethods::forRisk),
            new Entry("largest-jobs-bound", BOUND, BoundMethods::largestJobs),
            new Entry("fluid-bound", BOUND, BoundMethods::fluid),
            new Entry("tour", PROOF, TourMethod::new),
            new Entry("annealing", HEURISTIC, AnnealingMethod::new),
            new Entry("lns", HEURISTIC, LnsMethod::new),
            new Entry("batch-annealing", HEURISTIC, BatchMethod::new),
            new Entry("families", PROOF, FamilyMethod::new),
            new Entry("columns", PROOF, ColumnMethod::new),
            new Entry("flows", PROOF, FlowMethod::new),
            new Entry("tidying", FINISH, Methods::tidying));

    private static final Portfolio FOR_MAKESPAN = new Portfolio(
            new Entry("construction", START, FirstSchedules::construction),
            new Entry("feasibility", START, FeasibilityMethod::new),
            new Entry("quick-annealing", START, FirstSchedules::quickAnnealing),
            new Entry("subsets", PROOF, SubsetMethods::forMakespan),
            new Entry("load-bound", BOUND, BoundMethods::loads),
            new Entry("annealing", HEURISTIC, MakespanAnnealingMethod::new),
            new Entry("shifts", BOUND, search -> new ShiftMethod(search, FOR_RISK)),
            new Entry("weights", PROOF, WeightMethod::new),
            new Entry("dates", PROOF, search -> new DateMethod(search, FOR_RISK)),
            new Entry("tidying", FINISH, Methods::tidying));

    private static final Portfolio FOR_JOB_COSTS = new Portfolio(
            new Entry("dispatching", START, DispatchingMethod::new),
            new Entry("feasibility", START, FeasibilityMethod::new),
            new Entry("annealing", HEURISTIC, JobAnnealingMethod::new),
            new Entry("first-job-bound", BOUND, BoundMethods::eachJobFirst),
            new Entry("subsets", PROOF, SubsetMethods::forJobCosts),
            new Entry("relaxation", BOUND, RelaxationMethod::new),
            new Entry("columns", PROOF, LabellingMethod::new),
            new Entry("branching", PROOF, BranchingMethod::new),
            new Entry("tidying", FINISH, Methods::tidying));

    /** A goal's methods, and a function that gives the instance as those methods see it. */
    private record Approach(Portfolio portfolio, UnaryOperator<Instance> view) {}

    private static final Map<Goal, Approach> BY_GOAL = Map.of(
            Goal.RISK,
            new Approach(FOR_RISK, instance -> instance),
            Goal.MAKESPAN,
            new Approach(FOR_MAKESPAN, Methods::meansOnly),
            Goal.TARDINESS,
            new Approach(FOR_JOB_COSTS, instance -> instance),
            Goal.TARDY_JOBS,
            new Approach(FOR_JOB_COSTS, instance -> instance));

    private Methods() {}

    /** The goals that have methods. */
    public static Set<Goal> goals() {
        return BY_GOAL.keySet();
    }

    /** The names of all methods of proof, for any goal. */
    public static List<String> proofs() {
        return Goal.all().stream()
                .filter(BY_GOAL::containsKey)
                .flatMap(goal -> approachTo(goal).portfolio.proofs().stream())
                .distinct()
                .toList();
    }

    /** Solves with a selection from the list for the instance's goal. */
    public static void solve(Instance instance, Run run, UnaryOperator<Portfolio> selection) {
        Approach approach = approachTo(instance.goal());
        selection.apply(approach.portfolio).solve(new Problem(approach.view.apply(instance)), run);
    }

    private static Approach approachTo(Goal goal) {
        return Objects.requireNonNull(BY_GOAL.get(goal));
    }

    private static Method tidying(Search search) {
        return new OneStep(
                Fit.suits("shortens the setups wherever that does not harm the objective"),
                () -> Tidying.improve(search.run()));
    }

    /** A {@link Problem} needs a finite due date. The methods for the makespan set their own dates, so any will do. */
    private static Instance meansOnly(Instance instance) {
        return instance.withoutSpread().withCommonDueDate(0);
    }
}
