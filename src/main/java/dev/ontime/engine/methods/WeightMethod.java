package dev.ontime.engine.methods;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.makespan.MakespanProof;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Outcome;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.portfolio.Sharing;
import dev.ontime.engine.portfolio.Turn;
import org.jspecify.annotations.Nullable;

/** The exact method for the makespan of up to 256 jobs: column generation on job weights, and exact cover ({@link MakespanProof}). */
final class WeightMethod implements Method {

    /** On identical machines with more jobs than this each, weights prove little, and {@link DateMethod} finds better schedules. */
    private static final int MOST_JOBS_PER_EQUAL_MACHINE = 12;

    private static final double HEURISTICS_RATIO = 0.5;

    private final Search search;
    private @Nullable MakespanProof proof;

    WeightMethod(Search search) {
        this.search = search;
    }

    @Override
    public Fit fit() {
        Problem problem = search.problem();
        if (problem.machines() == 1 || problem.jobs() == 1) {
            return Fit.impossible("there is only one machine or one job");
        }
        if (!MakespanProof.fits(problem, search.memory())) {
            return Fit.impossible(
                    "there are more than " + RestrictedMaster.MOST_JOBS + " jobs, or too many for the memory");
        }
        Fit fit = problem.types().size() > 1 || problem.jobs() <= MOST_JOBS_PER_EQUAL_MACHINE * problem.machines()
                ? Fit.suits("the machines differ or are short")
                : Fit.unpromising("the machines are identical and long");
        return fit.replacing(Role.PROOF);
    }

    @Override
    public Sharing sharing() {
        return new Sharing(Sharing.Threads.ONE, HEURISTICS_RATIO, Long.MAX_VALUE);
    }

    @Override
    public Outcome step(Turn turn) {
        if (search.isLate()) {
            return Outcome.WAITING;
        }
        MakespanBound bound = search.makespanBound();
        if (bound.decidingDate() <= bound.ruledOut()) {
            return Outcome.SOLVED;
        }
        if (proof == null) {
            proof = new MakespanProof(search.problem().instance(), search.run(), bound, search.memory());
        }
        return Outcome.more(proof.step());
    }
}
