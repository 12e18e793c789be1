package dev.ontime.engine.columns;

import dev.ontime.engine.columns.cover.Cover;
import dev.ontime.engine.columns.cover.CoverIncumbent;
import dev.ontime.engine.columns.cover.NearCovers;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Enumeration;
import dev.ontime.engine.core.WorkBudget;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One round of the optimality proof, which searches all partitions whose risk is below a target. This class holds the
 * whole argument, and its {@link #bound} is valid in whatever order its methods are called. {@link GapCloser} only
 * chooses the target and the limits on work.
 *
 * <p>The risk of a partition equals the dual objective plus the reduced costs of its paths (see {@link Duals}). At the
 * root's duals, no path of a partition below the cutoff has a negative reduced cost. So in a partition below the
 * target, the reduced costs sum to less than the gap g = target − objective. For any b ≥ 0, one of two cases applies:
 *
 * <ul>
 *   <li>Some path has a reduced cost of at least g − b. Then those of the other paths sum to less than b, and
 *       {@link NearCovers} finds the partition.
 *   <li>Every path has a reduced cost below g − b. {@link Enumeration} lists all such paths, and {@link Cover} finds
 *       the best partition among them. This is the route enumeration of Baldacci, Christofides and Mingozzi (2008).
 * </ul>
 *
 * <p>The number of listed paths grows steeply with g − b, so a larger b saves work as long as the search for near
 * covers stays short.
 */
final class GapRound {
    /** A list of all paths whose reduced cost is below a limit. */
    record Listing(Columns paths, double limit) {
        static Listing none() {
            return new Listing(new Columns(), 0);
        }
    }

    private final RootRelaxation root;
    private final Duals duals;
    private final double objective;
    private final ObjDoubleConsumer<Columns> listener;
    private final CoverIncumbent incumbent;

    /** The largest b for which the search for near covers has finished. */
    private double sumLimit;

    private @Nullable Listing listing;
    private boolean complete;

    /**
     * Prepares a round at the root's best duals.
     *
     * @param target must not exceed the root's cutoff, because pricing has ignored the paths that reach the cutoff
     * @param listener receives each partition that is found, and its risk
     */
    GapRound(RootRelaxation root, double target, ObjDoubleConsumer<Columns> listener) {
        this.root = root;
        this.listener = listener;
        duals = root.master().duals();
        objective = root.generation.objective();
        incumbent = new CoverIncumbent(target, listener);
    }

    /** The gap g. It shrinks when a partition below the target is found. */
    double gap() {
        return incumbent.target() - objective;
    }

    /**
     * Searches the first case with b = {@code wanted}, using the paths that an earlier round listed at the same duals.
     * That list is complete only up to its own limit, so b is capped at that limit. Returns whether the search
     * finished.
     */
    boolean searchNearCovers(Listing earlier, double wanted, WorkBudget budget) {
        double limit = Math.min(wanted, earlier.limit());
        boolean finished =
                NearCovers.search(root.subproblem, earlier.paths(), duals, limit, incumbent, budget, root.threads);
        sumLimit = finished ? Math.max(sumLimit, limit) : sumLimit;
        return finished;
    }

    /** Lists the paths for the second case. The result is empty if there are too many or the work runs out. */
    Optional<Listing> enumerate(int mostPaths, WorkBudget budget) {
        double limit = gap() - sumLimit;
        listing = Enumeration.list(root.space, duals, limit, mostPaths, budget)
                .map(paths -> new Listing(paths, limit))
                .orElse(null);
        return Optional.ofNullable(listing);
    }

    /** Searches the second case. Returns whether the search finished, which completes the round. */
    boolean searchCovers(WorkBudget budget) {
        return searchCovers(incumbent, budget);
    }

    /**
     * Searches the second case with a higher target, so that partitions above the round's own target are reported too.
     * This includes all that {@link #searchCovers(WorkBudget)} would search, so it also completes the round if it
     * finishes.
     */
    boolean searchCoversUpTo(double higherTarget, WorkBudget budget) {
        CoverIncumbent beyond = new CoverIncumbent(Math.max(higherTarget, incumbent.target()), listener);
        searchCovers(beyond, budget);
        incumbent.lowerTo(beyond.target());
        return complete;
    }

    private boolean searchCovers(CoverIncumbent best, WorkBudget budget) {
        complete = listing != null
                && Cover.search(listing.paths(), root.subproblem.demands(), duals, best, budget, root.threads);
        return complete;
    }

    /** The risk that a partition must now stay below to be of interest. */
    double target() {
        return incumbent.target();
    }

    /** A lower bound on the risk of every partition. It is 0 until the round is complete. */
    double bound() {
        return complete ? incumbent.target() : 0;
    }
}
