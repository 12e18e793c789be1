package dev.ontime.solver.partition.paths;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.lp.Columns;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Lists every set of jobs whose reduced risk is below a limit, each in its best order. */
public final class Enumeration {
    private Enumeration() {}

    /** The sets, with the empty one first whatever its reduced risk; nothing if there are too many or effort runs out. */
    public static Optional<Columns> list(PathSpace space, double[] prices, double limit, int most, Effort effort) {
        double threshold = prices[prices.length - 1] + limit;
        Columns all = new Columns();
        all.add(new int[0], 0, 0);
        AtomicInteger count = new AtomicInteger();
        Effort allowed = effort.atMost(Long.MAX_VALUE);
        space.sweep(prices, limit, allowed, Long.MAX_VALUE, (cell, search) -> {
            DistinctSets sets = new DistinctSets(space.network().rows());
            PathSearch.Visitor keep = (rows, length, risk, lessPrices) -> {
                int before = sets.paths().count();
                if (risk < space.cutoff()
                        && sets.add(rows, length, risk)
                        && sets.paths().count() > before
                        && count.incrementAndGet() > most) {
                    allowed.giveUp();
                }
                return threshold;
            };
            int starts = search.listStarts(threshold);
            for (int start = 0; start < starts; start++) {
                if (!search.searchFrom(start, threshold, keep)) {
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
