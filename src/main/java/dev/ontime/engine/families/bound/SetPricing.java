package dev.ontime.engine.families.bound;

import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves the pricing problem of one machine type on one thread, over all its {@link Cells} or only over the <i>hot</i>
 * ones, which have recently given columns.
 *
 * <p>On one plane, a cell's bound is a sum over its families plus λ times the length of its walk. So one pass over the
 * sets of a band, with a table look-up for each, rules out most of them. We then find the best λ for the set with the
 * least bound, and a pass on that plane rules out the sets that resemble it. The few that are left go to the
 * {@link Knapsack} one by one. Every λ gives a valid bound, so a set that is ruled out on any plane holds no machine
 * below the limit.
 */
final class SetPricing {
    /** Sums over a set are looked up in two tables: one for this many low bits, and one for the rest. */
    private static final int HALF = 11;

    /** With fewer sets than this, a pass costs more than relaxing each of them. */
    private static final int FEW_SETS = 12;

    private static final int MOST_HOT_CELLS = 20_000;
    private static final int MOST_IDLE_ROUNDS = 40;

    /** A cell that is priced in every round, and the λ at which its bound was last best. */
    private static final class HotCell {
        private final int band;
        private final int set;
        private double lambda;
        private int idleRounds;

        HotCell(int band, int set, double lambda) {
            this.band = band;
            this.set = set;
            this.lambda = lambda;
        }
    }

    private final Cells cells;
    private final int type;
    private final PlaneGrid[] grids;
    private final double[] lambdas;
    private final Knapsack knapsack;
    private final Map<Long, HotCell> hot = new LinkedHashMap<>();
    private final double[] parts;
    private final double[] lowSums;
    private final double[] highSums;

    // The sets of one band that are not yet ruled out, their best bounds, and what the branching rows add to each.
    private int[] open = {};
    private double[] bounds = {};
    private double[] extras = {};
    private int openCount;

    private List<BranchingRow> branches = List.of();
    private double[] branchDuals = {};
    private double tolerance;
    private int mostNodes;

    /** The least value of any machine found in this round, which is 0 for an idle one. */
    private double leastFound;

    /** A lower bound on the cells that have gone to the knapsack in this round. */
    private double least;

    /** The bound of the cell that {@link #scan} last passed to its consumer. */
    private double relaxed;

    private long steps;

    SetPricing(Items items, Families families, Cells cells, double[] itemDuals) {
        this.cells = cells;
        type = cells.type.index();
        grids = cells.bands.stream()
                .map(band -> new PlaneGrid(cells.type, band, cells.lambda, cells.totals))
                .toArray(PlaneGrid[]::new);
        lambdas = new double[grids.length];
        Arrays.fill(lambdas, cells.lambda);
        knapsack = new Knapsack(new ItemTimes(items, families, cells.type), itemDuals, grids[0]);
        parts = new double[families.count()];
        lowSums = new double[1 << Math.min(HALF, parts.length)];
        highSums = new double[1 << Math.max(0, parts.length - HALF)];
    }

    /** Prepares for a round of pricing. The duals of the items must have been set. */
    void begin(List<BranchingRow> rows, double[] duals, double allowed, int nodes) {
        mostNodes = nodes;
        branches = rows;
        branchDuals = duals;
        tolerance = allowed;
        leastFound = 0;
        least = 0;
    }

    /** What the branching rows add to the value of a machine that visits this set. */
    private double extraOf(int set) {
        double extra = 0;
        for (int row = 0; row < branchDuals.length; row++) {
            extra -= branches.get(row).counts(type, set) ? branchDuals[row] : 0;
        }
        return extra;
    }

    /**
     * Prices the hot cells.
     *
     * @param wanted the master can use columns with a value below this
     */
    void priceHot(double wanted, ColumnSink found, WorkBudget budget) {
        for (Iterator<HotCell> each = hot.values().iterator(); each.hasNext() && budget.spend(takeWork()); ) {
            HotCell cell = each.next();
            double extra = extraOf(cell.set);
            knapsack.setCell(grids[cell.band], cell.set, cells.walks[cell.set], tolerance);
            double below = Math.min(0, Math.max(leastFound, (wanted + leastFound) / 2));
            double bound = extra + knapsack.relax(cell.lambda, below - extra);
            cell.lambda = knapsack.lambda;
            if (bound < below - tolerance) {
                cell.idleRounds = 0;
                solve(cell.set, extra, below, found);
            } else if (++cell.idleRounds > MOST_IDLE_ROUNDS) {
                each.remove();
            }
        }
    }

    private void solve(int set, double extra, double below, ColumnSink found) {
        least = Math.min(least, extra + knapsack.solve(knapsack.lambda, below - extra, mostNodes));
        if (knapsack.core.best < below - extra) {
            leastFound = Math.min(leastFound, knapsack.core.best + extra);
            found.add(type, set, knapsack.core.bestRisk, knapsack.core.bestTaken);
        }
    }

    /**
     * Prices all cells, and returns a lower bound on the value of every machine, or −∞ if the budget ran out. A cell is
     * skipped only if its bound is at least the least value found minus the tolerance, so the result covers the skipped
     * cells too.
     */
    double priceAll(ColumnSink found, WorkBudget budget) {
        return price(band -> cells.sets[band], found, budget)
                ? Math.min(least, leastFound - tolerance)
                : Double.NEGATIVE_INFINITY;
    }

    /** Prices the sets that differ from the given ones by adding, removing or replacing a family. It proves nothing. */
    void priceNear(int[] sets, ColumnSink found, WorkBudget budget) {
        int none = parts.length;
        int[] near = Arrays.stream(sets)
                .flatMap(set -> IntStream.range(0, (none + 1) * (none + 1))
                        .map(pair -> ((set & ~(1 << (pair / (none + 1)))) | (1 << (pair % (none + 1)))) & ~(1 << none)))
                .filter(set -> set != 0 && cells.walks[set] < Double.POSITIVE_INFINITY)
                .sorted()
                .distinct()
                .toArray();
        steps += 20L * sets.length * none * none;
        price(band -> near.length < cells.sets[band].length ? near : cells.sets[band], found, budget);
    }

    private boolean price(IntFunction<int[]> setsByBand, ColumnSink found, WorkBudget budget) {
        double atStart = leastFound;
        for (int band = 0; band < grids.length; band++) {
            int at = band;
            // Each band gives its own best column, because varied columns help the master most.
            double[] below = {Math.min(0, Math.max(leastFound, (atStart + leastFound) / 2))};
            boolean finished = scan(band, setsByBand.apply(band), () -> below[0] - tolerance, budget, set -> {
                if (hot.size() < MOST_HOT_CELLS) {
                    hot.computeIfAbsent((long) at << 32 | set, key -> new HotCell(at, set, knapsack.lambda))
                            .idleRounds = 0;
                }
                double extra = extraOf(set);
                solve(set, extra, below[0], found);
                below[0] = Math.min(below[0], knapsack.core.best + extra);
            });
            if (!finished) {
                return false;
            }
        }
        return true;
    }

    /**
     * Permanently drops the cells whose bound is not below a limit. If more than twice {@code mostCells} would be left,
     * it lowers the limit.
     *
     * @return the limit that was used, or +∞ if the budget ran out and nothing was dropped
     */
    double keepOnlyBelow(double wanted, int mostCells, WorkBudget budget) {
        CheapestCells kept = new CheapestCells(wanted, mostCells);
        for (int band = 0; band < grids.length; band++) {
            int at = band;
            if (!scan(band, cells.sets[band], kept::limit, budget, set -> kept.add(at, set, relaxed))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        Arrays.setAll(cells.sets, kept::setsOf);
        return kept.limit();
    }

    /**
     * Passes each set whose bound is below a limit to a consumer, with the knapsack set to that cell. The limit may
     * fall meanwhile. Returns false if the budget ran out.
     */
    private boolean scan(int band, int[] sets, DoubleSupplier limit, WorkBudget budget, IntConsumer survivor) {
        int lowest = firstPass(band, sets, limit.getAsDouble());
        boolean isFirst = true;
        boolean passes = true;
        while (openCount > 0) {
            int at = passes ? lowest : openCount - 1;
            int set = open[at];
            double extra = extras[at];
            boolean ruledOut = bounds[at] >= limit.getAsDouble();
            openCount--;
            open[at] = open[openCount];
            bounds[at] = bounds[openCount];
            extras[at] = extras[openCount];
            if (ruledOut && !passes) {
                continue;
            }
            knapsack.setCell(grids[band], set, cells.walks[set], tolerance);
            double bound = extra
                    + knapsack.relax(
                            isFirst || passes ? lambdas[band] : knapsack.lambda,
                            passes ? Double.POSITIVE_INFINITY : limit.getAsDouble() - extra);
            double lambda = knapsack.lambda;
            if (bound < limit.getAsDouble()) {
                lambdas[band] = lambda;
                relaxed = bound;
                survivor.accept(set);
            }
            isFirst = false;
            if (passes) {
                int before = openCount;
                passes = before > FEW_SETS;
                lowest = passes ? nextPass(band, lambda, limit.getAsDouble()) : 0;
                // Relaxing one set costs about as much as passing over a few hundred.
                passes &= (before - openCount + 1) * 200L > before + lowSums.length / 2;
            }
            if (!budget.spend(takeWork())) {
                return false;
            }
        }
        return budget.spend(takeWork());
    }

    /** Opens the sets whose bound is below a limit, and returns the index of the one with the least bound. */
    private int firstPass(int band, int[] sets, double limit) {
        openCount = 0;
        if (sets.length == 0) {
            return 0;
        }
        double perSetup = tabulate(band, lambdas[band]);
        double leastExtra = -Arrays.stream(branchDuals).filter(dual -> dual > 0).sum();
        int lowest = 0;
        for (int set : sets) {
            double bound = valueOf(set, perSetup);
            if (bound + leastExtra >= limit) {
                continue;
            }
            double extra = extraOf(set);
            if (!(bound + extra >= limit)) {
                if (openCount == open.length) {
                    open = Arrays.copyOf(open, 64 + 2 * openCount);
                    bounds = Arrays.copyOf(bounds, open.length);
                    extras = Arrays.copyOf(extras, open.length);
                }
                open[openCount] = set;
                extras[openCount] = extra;
                bounds[openCount] = bound + extra;
                lowest = bounds[openCount] < bounds[lowest] ? openCount : lowest;
                openCount++;
            }
        }
        steps += sets.length + (long) openCount * (2 + branchDuals.length);
        return lowest;
    }

    /** Closes the sets that another plane rules out, and returns the index of the open one with the least bound. */
    private int nextPass(int band, double lambda, double limit) {
        double perSetup = tabulate(band, lambda);
        int kept = 0;
        int lowest = 0;
        for (int at = 0; at < openCount; at++) {
            double bound = valueOf(open[at], perSetup) + extras[at];
            bound = bound > bounds[at] ? bound : bounds[at];
            if (!(bound >= limit)) {
                open[kept] = open[at];
                extras[kept] = extras[at];
                bounds[kept] = bound;
                lowest = bound < bounds[lowest] ? kept : lowest;
                kept++;
            }
        }
        steps += 2L * openCount;
        openCount = kept;
        return lowest;
    }

    private double valueOf(int set, double perSetup) {
        return lowSums[set & (lowSums.length - 1)] + highSums[set >>> HALF] + perSetup * cells.walks[set];
    }

    /** Fills the two tables of sums for a plane, and returns the plane's cost for a unit of setup time. */
    private double tabulate(int band, double lambda) {
        double[] rates = knapsack.partsAt(grids[band], lambda, parts);
        lowSums[0] = rates[PlaneGrid.CONSTANT];
        sumOverSubsets(lowSums, 0);
        sumOverSubsets(highSums, HALF);
        steps += (lowSums.length + highSums.length) / 2;
        return rates[PlaneGrid.PER_SETUP];
    }

    private void sumOverSubsets(double[] sums, int firstFamily) {
        for (int size = 1, family = firstFamily; size < sums.length; size *= 2, family++) {
            for (int set = 0; set < size; set++) {
                sums[size + set] = sums[set] + parts[family];
            }
        }
    }

    /** The units of work done since the last call. */
    long takeWork() {
        long units = steps / 100;
        steps -= 100 * units;
        return units + knapsack.takeWork();
    }
}
