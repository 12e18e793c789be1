package dev.ontime.engine.columns;

import dev.ontime.engine.columns.cover.Cover;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Closes the gap between the root relaxation's bound and the incumbent, by running {@link GapRound}s with ever higher
 * targets. Each round that finishes raises the lower bound to its target.
 *
 * <p>The proof lies entirely in the rounds. This class only chooses each round's gap, which is its target minus the
 * dual objective, and divides the work between the round's two searches.
 */
public final class GapCloser {
    /** The first round's gap, as a fraction of the dual objective. */
    private static final double FIRST_GAP = 0.003;

    private static final double PROBE_GAP_FACTOR = 1.3;

    /**
     * A round is <i>small</i> if it lists fewer than this many paths for each job. The work of small rounds hardly
     * grows with their gap.
     */
    private static final int FEW_PATHS_PER_JOB = 10;

    /**
     * If more paths than this are listed, the probe for covers above the round's target goes only up to
     * {@link #PROBE_GAP_FACTOR} times the gap. Going all the way to the cutoff would take too long.
     */
    private static final int MOST_PATHS_PROBED = 200_000;

    private final RootRelaxation root;
    private final int mostPaths;
    private final Consumer<List<Sequence>> listener;
    private final double objective;
    private final NearCoverPacing nearCoverPacing;
    private final GapPacing gapPacing;
    private double bound;
    private double bestFound = Double.POSITIVE_INFINITY;
    private GapRound.Listing listed = GapRound.Listing.none();
    private boolean outOfMemory;

    /**
     * Starts from the bound of the root relaxation.
     *
     * @param root a relaxation on which column generation has been run, and is not run again while this object is in
     *     use
     * @param memory the bytes available for listed paths
     * @param listener receives each improving partition
     */
    public GapCloser(RootRelaxation root, long memory, Consumer<List<Sequence>> listener) {
        this.root = root;
        this.listener = listener;
        int machines = root.subproblem.machines();
        mostPaths =
                (int) Math.min(1 << 26, memory / Cover.bytesPerPath(root.subproblem.size(), machines, root.threads));
        objective = root.generation.objective();
        bound = root.bound();
        gapPacing = new GapPacing(FIRST_GAP * Math.max(objective, 0.01 * root.cutoff()));
        nearCoverPacing = new NearCoverPacing(machines);
    }

    /** A lower bound on the risk of every partition. */
    public double bound() {
        return bound;
    }

    public boolean isClosed() {
        return bound >= ErrorBudget.toBeat(root.cutoff());
    }

    /** Whether the last round failed because it would have listed more paths than fit in memory. */
    public boolean isOutOfMemory() {
        return outOfMemory;
    }

    /** An estimate of the work of the next round. */
    public long nextWork() {
        return gapPacing.nextWork(closingGap());
    }

    /** Adapts the next round to the remaining work. Returns false if a round that fits would gain almost nothing. */
    public boolean fitInto(long work) {
        return gapPacing.fitInto(work, closingGap());
    }

    /** The gap at which a round would complete the proof. */
    private double closingGap() {
        return ErrorBudget.toBeat(root.cutoff()) - objective;
    }

    /** How many paths the last round listed. */
    public int paths() {
        return listed.paths().count();
    }

    /** Runs the next round. Returns false if work or memory ran out, in which case the bound is unchanged. */
    public boolean round(WorkBudget allowed) {
        WorkBudget budget = allowed.atMost(Long.MAX_VALUE);
        double target =
                gapPacing.isLast(closingGap()) ? ErrorBudget.toBeat(root.cutoff()) : objective + gapPacing.next();
        GapRound round = new GapRound(root, target, this::recordCover);
        if (!isSmall()) {
            nearCoverPacing.spend(
                    Math.min(listed.limit(), round.gap() / 2),
                    round.gap(),
                    gapPacing.lastWork(),
                    budget,
                    (sumLimit, work) -> round.searchNearCovers(listed, sumLimit, work));
        }
        boolean complete = enumerate(round, budget) && searchCovers(round, budget);
        root.lowerCutoff(bestFound);
        bound = Math.max(bound, round.bound());
        if (complete) {
            gapPacing.record(budget.spent(), isSmall());
        }
        return complete;
    }

    private boolean isSmall() {
        return paths() < FEW_PATHS_PER_JOB * root.subproblem.size();
    }

    private void recordCover(Columns paths, double risk) {
        if (risk < bestFound) {
            bestFound = risk;
            listener.accept(root.subproblem.sequencesOf(paths));
        }
    }

    private boolean enumerate(GapRound round, WorkBudget budget) {
        listed = GapRound.Listing.none(); // lets the last round's paths be garbage collected first
        Optional<GapRound.Listing> paths = round.enumerate(mostPaths, budget);
        outOfMemory = paths.isEmpty() && !budget.isUsedUp();
        listed = paths.orElse(listed);
        return paths.isPresent();
    }

    /**
     * Searches the listed paths for covers. The paths of an optimal partition are usually listed long before the target
     * reaches its risk, so a short probe with a higher target comes first, and often finds that partition early. If the
     * probe finishes, it has also covered the round's own target.
     */
    private boolean searchCovers(GapRound round, WorkBudget budget) {
        double probeLimit = paths() <= MOST_PATHS_PROBED
                ? root.cutoff()
                : Math.min(root.cutoff(), objective + gapPacing.next() * PROBE_GAP_FACTOR);
        double probeTarget = ErrorBudget.toBeat(Math.min(bestFound, probeLimit));
        return (round.target() < probeTarget && round.searchCoversUpTo(probeTarget, budget.atMost(budget.spent() / 2)))
                || round.searchCovers(budget);
    }
}
