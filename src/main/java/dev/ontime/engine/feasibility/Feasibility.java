package dev.ontime.engine.feasibility;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds a first schedule where forbidden steps make that hard, or proves that there is none. The question is NP-hard, and each
 * algorithm is quick on some instances only, so every call tries them all with twice the allowance of the call before.
 */
public final class Feasibility {
    /** Allowances are counted in look-ups of a step. This many take a few hundredths of a second. */
    private static final long BRIEF = 2_000_000;

    private static final long BRIEF_PER_JOB_PAIR = 1000;
    private static final long MOST_BRIEF = 20_000_000;
    private static final long LONGEST_TURN = Long.MAX_VALUE / 4;

    /** With this few jobs the first attempt takes only a moment, so it is made even if the run has stopped. */
    private static final int MOST_JOBS_DECIDED_ANYWAY = 14;

    private final Problem problem;
    private final Run run;
    private final SplittableRandom random;
    private final EjectionSearch repair;
    private @Nullable StepGraph graph;
    private boolean relaxationsPassed;
    private long nextLookups = BRIEF;

    public Feasibility(Problem problem, Run run) {
        this(problem, run, idleMachines(problem));
    }

    private Feasibility(Problem problem, Run run, List<Sequence> start) {
        this.problem = problem;
        this.run = run;
        random = new SplittableRandom(run.settings().seed());
        repair = new EjectionSearch(problem, start, random.split());
    }

    /**
     * A short attempt to find a schedule. Its first part runs even if the run has stopped. It claims nothing.
     *
     * @param start a sequence for every machine, which may take forbidden steps
     */
    public static Optional<Schedule> tryBriefly(Problem problem, Run run, List<Sequence> start) {
        Feasibility search = new Feasibility(problem, run, start);
        long lookups = Math.min(MOST_BRIEF, BRIEF_PER_JOB_PAIR * problem.jobs() * problem.jobs());
        long granted = Math.min(lookups, BRIEF);
        return Effort.attempt(run, lookups, granted, search.repair::resume)
                .or(() -> Effort.attempt(run, lookups, granted, search::searchClasses))
                .flatMap(search::scheduleOf);
    }

    /** Makes one attempt, and returns whether it has offered a schedule or proven to the run that none is allowed. */
    public boolean tryToDecide() {
        long granted = nextLookups == BRIEF && problem.jobs() <= MOST_JOBS_DECIDED_ANYWAY ? BRIEF : 0;
        if (granted == 0 && run.shouldStop()) {
            return false;
        }
        Optional<Decision> decision = tryEach(nextLookups, granted);
        nextLookups = Math.min(2 * nextLookups, LONGEST_TURN);
        if (decision.isPresent() && decision.get() instanceof Decision.Impossible impossible) {
            run.proveInfeasible(impossible.cause());
        }
        decision.flatMap(this::scheduleOf).ifPresent(run::offer);
        return decision.isPresent();
    }

    static List<Sequence> idleMachines(Problem problem) {
        return problem.types().stream()
                .flatMap(type -> Collections.nCopies(type.count(), new Sequence(type)).stream())
                .toList();
    }

    /** The relaxations come first, since only they can name a cause. */
    private Optional<Decision> tryEach(long lookups, long granted) {
        return Effort.attempt(run, 2 * lookups, granted, this::relax)
                .or(() -> Effort.attempt(run, lookups, granted, this::searchClasses))
                .or(() -> SubsetFeasibility.fits(problem, MemoryBudget.bytes(run))
                        ? Effort.attempt(run, LONGEST_TURN, granted, this::searchSubsets)
                        : Effort.attempt(run, lookups, granted, repair::resume));
    }

    private Optional<Decision> relax(Effort effort) {
        if (relaxationsPassed) {
            return Optional.empty();
        }
        Optional<String> cause = new Obstacles(graph(effort), effort).find();
        relaxationsPassed = true;
        return cause.map(Decision.Impossible::new);
    }

    private Optional<Decision> searchClasses(Effort effort) {
        return Optional.of(new ClassSearch(graph(effort), MemoryBudget.bytes(run), random.split(), effort).decide());
    }

    private Optional<Decision> searchSubsets(Effort effort) {
        return Optional.of(new SubsetFeasibility(problem, effort).decide());
    }

    private StepGraph graph(Effort effort) {
        if (graph == null) {
            graph = new StepGraph(problem, effort);
        }
        return graph;
    }

    private Optional<Schedule> scheduleOf(Decision decision) {
        return decision instanceof Decision.Allowed allowed
                ? Optional.of(problem.scheduleOf(allowed.sequences()))
                : Optional.empty();
    }
}
