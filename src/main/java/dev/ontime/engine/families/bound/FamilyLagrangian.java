package dev.ontime.engine.families.bound;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Computes the Lagrangian bound of a node at given duals, on one thread. The duals are ordered as in {@link NodeRows}.
 *
 * <p>A schedule of the node runs every copy of every item once, and meets each branching row. If the duals of those
 * rows have the right signs, its risk is therefore at least the sum of the duals times their right-hand sides, plus the
 * value of each machine. An idle machine has a value of 0, and any other has at least the value that pricing proves.
 */
final class FamilyLagrangian {
    /** The limit on the nodes of each knapsack when pricing is mainly for columns. */
    static final int FEW_NODES = 2;

    private static final long MANY_CELLS = 400_000;

    private final Items items;
    private final List<Cells> cells;
    private final List<SetPricing> pricings;
    private final double[] itemDuals;

    /** By type: a lower bound on the value of a machine, from the last {@link #bound}. */
    private final double[] least;

    /** The part of the bound that does not depend on pricing. */
    private double fixed;

    FamilyLagrangian(Items items, Families families, List<Cells> cells) {
        this.items = items;
        this.cells = cells;
        itemDuals = new double[items.count];
        pricings = cells.stream()
                .map(ofType -> new SetPricing(items, families, ofType, itemDuals))
                .toList();
        least = new double[cells.size()];
    }

    private void begin(List<BranchingRow> branches, Duals duals, double tolerance, int nodes) {
        items.itemDualsAt(duals, itemDuals);
        double size = 0;
        fixed = 0;
        for (int item = 0; item < items.count; item++) {
            fixed += items.copies[item] * itemDuals[item];
            size += items.copies[item] * Math.abs(itemDuals[item]);
        }
        double[] branchDuals = new double[branches.size()];
        for (int row = 0; row < branchDuals.length; row++) {
            double dual = duals.job(items.rows() + row);
            branchDuals[row] = branches.get(row).atLeast() ? Math.max(0, dual) : Math.min(0, dual);
            fixed += branches.get(row).count() * branchDuals[row];
            size += Math.abs(branchDuals[row]);
        }
        // Each machine's value is a sum of the same duals, so each needs the same margin for rounding errors.
        fixed -= ErrorBudget.LONG_SUM
                * size
                * (1 + cells.stream().mapToInt(ofType -> ofType.type.count()).sum());
        pricings.forEach(pricing -> pricing.begin(branches, branchDuals, tolerance, nodes));
    }

    /** Prices only the hot cells, which proves nothing. */
    void priceHot(List<BranchingRow> branches, Duals duals, double tolerance, ColumnSink found, WorkBudget budget) {
        begin(branches, duals, tolerance, FEW_NODES);
        IntStream.range(0, least.length)
                .forEach(type -> pricings.get(type).priceHot(duals.machine(type), found, budget));
    }

    /** Whether there are so many cells that pricing them all should wait until nothing else gives columns. */
    boolean hasManyCells() {
        return cells.stream()
                        .flatMap(ofType -> Arrays.stream(ofType.sets))
                        .mapToLong(sets -> sets.length)
                        .sum()
                > MANY_CELLS;
    }

    /** Prices the hot cells and those near some sets of families, which proves nothing. */
    void priceNear(
            List<BranchingRow> branches,
            Duals duals,
            double tolerance,
            int[] near,
            ColumnSink found,
            WorkBudget budget) {
        begin(branches, duals, tolerance, FEW_NODES);
        for (SetPricing pricing : pricings) {
            pricing.priceHot(Double.NEGATIVE_INFINITY, found, budget);
            pricing.priceNear(near, found, budget);
        }
    }

    /**
     * A lower bound on the risk of the node's schedules that are below the cutoff, or −∞ if the budget ran out.
     *
     * @param nodes the limit on the nodes of each knapsack. One that is not solved within it counts with its relaxation
     */
    double bound(
            List<BranchingRow> branches,
            Duals duals,
            double tolerance,
            int nodes,
            ColumnSink found,
            WorkBudget budget) {
        begin(branches, duals, tolerance, nodes);
        for (int type = 0; type < least.length; type++) {
            pricings.get(type).priceHot(Double.NEGATIVE_INFINITY, found, budget);
            least[type] = pricings.get(type).priceAll(found, budget);
        }
        double bound = fixed
                + IntStream.range(0, least.length)
                        .mapToDouble(type -> cells.get(type).type.count() * least[type])
                        .sum();
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }

    /**
     * Drops cells by reduced-cost fixing, at duals of the root. A schedule with a machine in some cell exceeds the
     * Lagrangian bound by at least the difference between that cell's bound and the least value of its type. If that
     * takes the schedule to the cutoff, no better schedule uses the cell.
     *
     * @return a risk below which every schedule uses only the remaining cells. It is the cutoff, or less if that would
     *     have left too many cells
     */
    double dropCellsBeyond(Duals duals, double cutoff, int mostCells, WorkBudget budget) {
        double bound = bound(List.of(), duals, 1e-3 * cutoff, 10 * FEW_NODES, (type, set, risk, taken) -> {}, budget);
        double reach = cutoff;
        for (int type = 0; type < least.length && Double.isFinite(bound); type++) {
            double limit =
                    pricings.get(type).keepOnlyBelow(least[type] + reach - bound, 1 + mostCells / least.length, budget);
            reach = limit < least[type] + reach - bound ? bound + limit - least[type] : reach;
        }
        return reach;
    }

    long takeWork() {
        return pricings.stream().mapToLong(SetPricing::takeWork).sum();
    }
}
