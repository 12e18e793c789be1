package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.cover.Cover;
import dev.ontime.solver.partition.cover.Incumbent;
import dev.ontime.solver.partition.cover.NearCovers;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.paths.Enumeration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Lifts a part's bound in rounds, until it meets the best split. A round looks at every split within a gap g of the
 * prices' worth, that is, whose reduced risks sum to less than g.
 *
 * <p>Take any budget b. Either all paths of such a split are below g − b, and a {@link Cover} of those finds it. Or one
 * is not; then the others sum to less than b, and {@link NearCovers} finds it. The number of paths grows like the sixth
 * power of their limit, so b pays as long as the second search stays short.
 */
public final class GapCloser {
    private static final double FIRST_GAP = 0.003;
    private static final double PROBE = 1.3;

    /** While a round lists fewer paths than this for each job, it costs little more than the one before. */
    private static final int FEW_PATHS_PER_JOB = 10;

    /** Among more paths than this, a search past the round's limit is only quick if it looks no further than the next. */
    private static final int MOST_PATHS_PROBED = 200_000;

    private final Part part;
    private final int mostPaths;
    private final Consumer<int[][]> listener;
    private final double[] prices;
    private final double worth;
    private final Budget budget;
    private final Gaps gaps;

    private double bound;
    private double bestFound = Double.POSITIVE_INFINITY;
    private Columns listed = new Columns();
    private double listedTo;

    private boolean outOfMemory;

    /**
     * @param part one that has been priced
     * @param listener gets each better split, as jobs by machine
     */
    public GapCloser(Part part, long memory, Consumer<int[][]> listener) {
        this.part = part;
        this.listener = listener;
        mostPaths = (int) Math.min(
                1 << 26, memory / Cover.bytesPerPath(part.network.size(), part.network.machines(), part.threads));
        prices = part.market().prices;
        worth = part.generation.worth();
        bound = part.bound();
        gaps = new Gaps(FIRST_GAP * Math.max(worth, 0.01 * part.cutoff()));
        budget = new Budget(part.network.machines());
    }

    /** No split has less risk. */
    public double bound() {
        return bound;
    }

    public boolean isClosed() {
        return bound >= Incumbent.toBeat(part.cutoff());
    }

    /** Whether the next round would list more paths than memory holds. */
    public boolean isOutOfMemory() {
        return outOfMemory;
    }

    /** About the work of the next round. */
    public long nextWork() {
        return gaps.nextWork(closingGap());
    }

    /** Plans the next round for the work that is left. Returns false if it would gain next to nothing. */
    public boolean fitInto(long work) {
        return gaps.fitInto(work, closingGap());
    }

    private double closingGap() {
        return Incumbent.toBeat(part.cutoff()) - worth;
    }

    /** How many paths the last round listed. */
    public int paths() {
        return listed.count();
    }

    /** Does the next round. Returns false if effort or memory ran out, which leaves the bound as it was. */
    public boolean round(Effort allowed) {
        Effort effort = allowed.atMost(Long.MAX_VALUE);
        Incumbent incumbent = new Incumbent(
                gaps.isLast(closingGap()) ? Incumbent.toBeat(part.cutoff()) : worth + gaps.next(), this::keep);
        double covered = isSmall() ? 0 : searchNearCovers(incumbent, effort);
        boolean complete = list(incumbent.target() - worth - covered, effort);
        complete = complete && searchCovers(incumbent, effort);
        part.lowerCutoff(bestFound);

        if (complete) {
            bound = Math.max(bound, Math.min(incumbent.target(), Incumbent.toBeat(bestFound)));
            gaps.record(effort.spent(), isSmall());
        }
        return complete;
    }

    private boolean isSmall() {
        return listed.count() < FEW_PATHS_PER_JOB * part.network.size();
    }

    private void keep(int[][] paths, double risk) {
        if (risk < bestFound) {
            bestFound = risk;
            listener.accept(part.network.jobsOf(paths));
        }
    }

    /** Returns the budget up to which all is searched. The last round's paths serve, so it is never past their limit. */
    private double searchNearCovers(Incumbent incumbent, Effort effort) {
        double wholeGap = incumbent.target() - worth;
        return budget.spend(
                Math.min(listedTo, wholeGap / 2),
                wholeGap,
                gaps.lastWork(),
                effort,
                (limit, allowed) ->
                        NearCovers.search(part.network, listed, prices, limit, incumbent, allowed, part.threads));
    }

    private boolean list(double limit, Effort effort) {
        listed = new Columns();
        listedTo = 0;
        Optional<Columns> paths = Enumeration.list(part.space, prices, limit, mostPaths, effort);
        outOfMemory = paths.isEmpty() && !effort.isUsedUp();
        paths.ifPresent(all -> {
            listed = all;
            listedTo = limit;
        });
        return paths.isPresent();
    }

    /** The optimum's paths are listed long before the gap reaches it, so a short search past the limit often finds it. */
    private boolean searchCovers(Incumbent incumbent, Effort effort) {
        double reach = listed.count() <= MOST_PATHS_PROBED
                ? part.cutoff()
                : Math.min(part.cutoff(), worth + gaps.next() * PROBE);
        Incumbent beyond = new Incumbent(Incumbent.toBeat(Math.min(bestFound, reach)), this::keep);
        if (incumbent.target() < beyond.target()) {
            if (searchCoversFor(beyond, effort.atMost(effort.spent() / 2))) {
                return true;
            }
            incumbent.lowerTo(beyond.target());
        }
        return searchCoversFor(incumbent, effort);
    }

    private boolean searchCoversFor(Incumbent incumbent, Effort effort) {
        return Cover.search(listed, part.network.demands(), prices, incumbent, effort, part.threads);
    }
}
