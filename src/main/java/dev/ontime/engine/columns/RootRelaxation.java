package dev.ontime.engine.columns;

import dev.ontime.engine.columns.pricing.ExactPricing;
import dev.ontime.engine.columns.pricing.PathSpace;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import java.util.function.DoubleConsumer;

/**
 * The linear relaxation of a subproblem's master problem, solved by column generation with {@link ExactPricing}.
 *
 * <p>Pricing leaves out the paths that cannot be in a partition below the cutoff. So the dual objective bounds only the
 * partitions below the cutoff, and the lesser of the objective and the cutoff bounds them all.
 */
public final class RootRelaxation {
    /** More threads would find no band to work on. */
    public static final int MOST_THREADS = 32;

    private static final double FIRST_BOX = 0.2;
    private static final double SMOOTHING = 0.7;

    final Subproblem subproblem;
    final PathSpace space;
    final ColumnGeneration generation;
    final int threads;

    /** Starts from a restricted master, and adds to its columns in place. The cutoff must be positive and finite. */
    public RootRelaxation(RestrictedMaster start, double cutoff, int threads) {
        subproblem = start.subproblem();
        this.threads = threads;
        space = new PathSpace(subproblem, cutoff, new InitialDuals(subproblem, cutoff).perLoad(), threads);
        generation = start.generation(
                (duals, budget, workPerCell, found) -> ExactPricing.price(space, duals, budget, workPerCell, found),
                cutoff,
                FIRST_BOX * cutoff / subproblem.size(),
                SMOOTHING);
    }

    /**
     * The most bytes that a subproblem takes before it enumerates paths. Each thread has its own tables and simplex
     * bases.
     */
    public static long bytesNeeded(Problem problem, int jobs, int types, int threads) {
        // Each band has its ng-sets, and under skew there are up to five times as many bands.
        long perType = problem.isNormal() ? 100 : 420;
        long rows = (long) jobs + types - 1;
        return perType * types * jobs * jobs + (200L + 400L * threads) * rows * rows;
    }

    public RestrictedMaster master() {
        return new RestrictedMaster(subproblem, generation.centre(), generation.columns());
    }

    /**
     * Runs column generation until the bound is within a fraction of the relaxation's optimum, or the work runs out.
     *
     * @param bounded receives the lower bound after each round
     * @return false if the work ran out
     */
    public boolean price(double tolerance, WorkBudget budget, DoubleConsumer bounded) {
        boolean more;
        do {
            more = generation.improve(tolerance, budget);
            bounded.accept(bound());
        } while (more);
        return !budget.isUsedUp();
    }

    /** A lower bound on the risk of every partition. */
    public double bound() {
        return Math.max(0, Math.min(generation.objective(), space.cutoff()));
    }

    public double cutoff() {
        return space.cutoff();
    }

    public void lowerCutoff(double risk) {
        space.lowerCutoff(risk);
    }
}
