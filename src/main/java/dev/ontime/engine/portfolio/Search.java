package dev.ontime.engine.portfolio;

import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the methods of one run share: the problem, the run with its incumbent and limits, and each other. */
public final class Search {

    private final Problem problem;
    private final Run run;
    private final WorkBudget budget;
    private final List<Method> methods = new ArrayList<>();
    private final List<Method> chosen = new ArrayList<>();
    private double heuristicsMemoryShare = 1;
    private @Nullable MakespanBound makespanBound;
    private @Nullable List<JobCosts> jobCosts;
    private @Nullable Incumbent incumbent;

    Search(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        budget = new WorkBudget(run);
    }

    void add(Method method) {
        methods.add(method);
    }

    void choose(Method method, Fit fit) {
        chosen.add(method);
        heuristicsMemoryShare = Math.min(heuristicsMemoryShare, fit.memoryLeft());
    }

    public Problem problem() {
        return problem;
    }

    public Run run() {
        return run;
    }

    /** The whole run's allowance of work. */
    public WorkBudget budget() {
        return budget;
    }

    public int threads() {
        return run.settings().threads();
    }

    /** The bytes that all methods together may take. */
    public long memory() {
        return MemoryBudget.bytes(run);
    }

    /** The bytes that the chosen methods of proof leave for the heuristics. */
    public long memoryForHeuristics() {
        return (long) (heuristicsMemoryShare * memory());
    }

    /** This run's method of a class, which must be in the portfolio's list but need not have been chosen. */
    public <M extends Method> M method(Class<M> type) {
        return methods.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Methods are chosen in the order of the list, but heuristics last, so a {@link Method#fit} sees only those before it. */
    public boolean isChosen(Class<? extends Method> type) {
        for (Method method : chosen) {
            if (type.isInstance(method)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the incumbent's objective is infinite: it is certain to be late, or it overruns a shift. */
    public boolean isLate() {
        return Double.isInfinite(run.bestObjective());
    }

    /** Whether the incumbent's objective is positive and finite, as it must be to set the scale of duals and temperatures. */
    public boolean hasScale() {
        return run.bestObjective() > 0 && !isLate();
    }

    /** For the methods whose goal gives each job its own cost. A thread that scores jobs needs its own copies. */
    public synchronized List<JobCosts> jobCosts() {
        if (jobCosts == null) {
            jobCosts = JobCosts.of(problem);
        }
        return jobCosts;
    }

    /** For the same methods. */
    public synchronized Incumbent incumbent() {
        if (incumbent == null) {
            incumbent = new Incumbent(problem, jobCosts(), run);
        }
        return incumbent;
    }

    /** For the methods that minimise the makespan. */
    public synchronized MakespanBound makespanBound() {
        if (makespanBound == null) {
            makespanBound = new MakespanBound(problem.instance(), run);
        }
        return makespanBound;
    }
}
