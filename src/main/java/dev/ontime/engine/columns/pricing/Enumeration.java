package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Route enumeration (Baldacci, Christofides and Mingozzi, 2008). It lists every set of jobs in a {@link PathSpace}
 * whose reduced cost is below a limit and whose risk is below the cutoff, each in its best order.
 *
 * <p>The search of a neighbouring band may list the same set again, perhaps in a worse order. That is harmless, because
 * each column carries the risk of its own order.
 */
public final class Enumeration {
    private Enumeration() {}

    /**
     * Lists the paths. The list begins with the empty path of each type, whatever its reduced cost. The result is empty
     * if there are more than {@code mostPaths} paths, or if the work runs out.
     */
    public static Optional<Columns> list(PathSpace space, Duals duals, double limit, int mostPaths, WorkBudget budget) {
        Columns all = Columns.ofIdleMachines(duals.types());
        AtomicInteger count = new AtomicInteger();
        WorkBudget allowed = budget.atMost(Long.MAX_VALUE);
        space.scan(duals, limit, allowed, Long.MAX_VALUE, (cell, search, threshold) -> {
            DistinctSets sets = new DistinctSets(search.network.index(), duals.jobRows());
            PathSearch.Visitor keep = (rows, length, risk, netCost) -> {
                int before = sets.paths().count();
                if (risk < space.cutoff()
                        && search.isInBand()
                        && sets.add(rows, length, risk)
                        && sets.paths().count() > before
                        && count.incrementAndGet() > mostPaths) {
                    allowed.giveUp();
                }
                return threshold;
            };
            int starts = search.listFirstJobs(threshold);
            for (int start = 0; start < starts; start++) {
                if (!search.searchFrom(start, threshold, keep)) {
                    // The cell may be searched again from the start, so its paths must not be counted twice.
                    count.addAndGet(-sets.paths().count());
                    return false;
                }
            }
            synchronized (all) {
                all.addAll(sets.paths());
            }
            return true;
        });
        return allowed.isUsedUp() ? Optional.empty() : Optional.of(all);
    }
}
