package dev.ontime.engine.families.bound;

import dev.ontime.engine.columns.ColumnGeneration;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.lp.PrimalSimplex;
import dev.ontime.engine.columns.lp.Simplex;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves the master problem at one node of the tree, by {@link ColumnGeneration} with partial pricing. Its rounds price
 * only the <i>hot</i> cells, which are those that have recently given columns. All cells are priced from time to time,
 * and whenever the hot ones have no more to give.
 *
 * <p>This class only looks for good duals. The bound comes from {@link FamilyLagrangian#bound} alone.
 */
final class NodeMaster {
    private static final double SMOOTHING = 0.6;
    private static final int COLUMNS_PER_ROW = 6;
    private static final int PATIENCE = 15;

    /** How far a dual may move at first, as a fraction of the cutoff. */
    private static final double FIRST_BOX = 0.01;

    /** The limit on the nodes of each knapsack in the last pass over all cells, which gives the node its bound. */
    private static final int MANY_NODES = 100;

    /**
     * Between two passes over all cells, the rounds on the hot cells get at most this many times the work of one pass.
     */
    private static final int HOT_WORK = 4;

    /**
     * The search ends when the bound is within this fraction of the node's gap from the optimum of the restricted
     * master.
     */
    private static final double TOLERANCE_OF_GAP = 0.08;

    /** Coming within this fraction of the cutoff is always near enough. */
    private static final double TOLERANCE_OF_CUTOFF = 0.003;

    /**
     * A column in the solution of the restricted master: its machine type, its set of families, and its primal value.
     */
    record UsedColumn(int type, int set, double amount) {}

    private final NodeRows rows;
    private final FamilyLagrangian lagrangian;
    private final int[] demands;
    private final int machines;
    private final double cutoff;
    private final int level;
    private final ColumnGeneration generation;

    /**
     * The sets of the last few inherited columns. Pricing looks near these too, as there is no solution to start with.
     */
    private final int[] inheritedSets;

    /**
     * The best duals at which all cells have been priced. The centre of the column generation may have moved on from
     * them.
     */
    private Duals anchor;

    private long spentAtLastPass;
    private long workPerPass;
    private double bound;

    /**
     * @param counts by type, the number of machines
     * @param cutoff the search ends if the bound reaches this
     */
    NodeMaster(Items items, FamilyLagrangian lagrangian, int[] counts, Node node, double cutoff) {
        this.lagrangian = lagrangian;
        this.cutoff = cutoff;
        level = node.level();
        bound = node.bound();
        List<BranchingRow> branches = node.branches();
        rows = new NodeRows(items, branches, counts);
        demands = rows.demands();
        machines = Arrays.stream(counts).sum();
        Duals start = new Duals(rows.count(), counts.length);
        IntStream.range(0, node.duals().jobRows())
                .forEach(row -> start.setJob(row, node.duals().job(row)));
        Columns columns = rows.inherit(node.columns());
        inheritedSets = IntStream.range(Math.max(counts.length, columns.count() - 20), columns.count())
                .map(column -> rows.setOf(columns, column))
                .toArray();
        generation = new ColumnGeneration(
                demands,
                start,
                columns,
                new PrimalSimplex(rows.count(), counts.length, 1e-6 * cutoff),
                (at, budget, workPerSearch, found) -> priceHotCells(at, budget),
                // The hot cells overstate the bound, so they must pass the cutoff by a margin.
                cutoff * (1 + TOLERANCE_OF_CUTOFF / level),
                new ColumnGeneration.Tuning(FIRST_BOX * cutoff, SMOOTHING, PATIENCE * level, COLUMNS_PER_ROW));
        for (int branch = 0; branch < branches.size(); branch++) {
            generation.makeInequality(
                    items.rows() + branch, branches.get(branch).atLeast());
        }
        anchor = generation.centre();
    }

    /** Raises the bound as far as is worthwhile, and reports each rise. Returns false if the budget ran out first. */
    boolean solve(WorkBudget budget, DoubleConsumer bounded) {
        priceAllCells(FamilyLagrangian.FEW_NODES, budget, bounded);
        while (bound < cutoff && budget.spend(1 + lagrangian.takeWork())) {
            boolean converged = !generation.improve(0, tolerance(), budget);
            if (budget.isUsedUp()) {
                break;
            }
            if (converged || (hasLeftAnchor() && budget.spent() - spentAtLastPass > HOT_WORK * workPerPass)) {
                boolean thorough = converged && !hasLeftAnchor();
                double expected = generation.objective() - tolerance();
                priceAllCells(thorough ? MANY_NODES * level * level : FamilyLagrangian.FEW_NODES, budget, bounded);
                // The node is solved if a thorough pass finds the duals about as good as they seemed.
                if (thorough && !(generation.objective() < expected)) {
                    return !budget.isUsedUp();
                }
            }
        }
        return bound >= cutoff;
    }

    private boolean hasLeftAnchor() {
        return generation.centre() != anchor;
    }

    private double tolerance() {
        double gap = cutoff - Math.max(bound, generation.objective());
        return Math.max(TOLERANCE_OF_CUTOFF * cutoff, TOLERANCE_OF_GAP * gap) / level;
    }

    /** Each machine adds the error of pricing to the bound once, so together they use up half of the tolerance. */
    private double pricingTolerance() {
        return tolerance() / 2 / machines;
    }

    private double[] priceHotCells(Duals duals, WorkBudget budget) {
        lagrangian.priceHot(rows.branches, duals, pricingTolerance(), this::addColumn, budget);
        return leastReducedCosts(duals, budget);
    }

    /**
     * Prices all cells at the centre. If they are very many, a quick pass prices only those near the current solution.
     */
    private void priceAllCells(int knapsackNodes, WorkBudget budget, DoubleConsumer bounded) {
        long before = budget.spent();
        boolean quick = knapsackNodes == FamilyLagrangian.FEW_NODES;
        Duals priced = generation.centre().copy();
        double proven = Double.NEGATIVE_INFINITY;
        if (quick && lagrangian.hasManyCells()) {
            int[] sets = IntStream.concat(
                            Arrays.stream(inheritedSets), solution().stream().mapToInt(UsedColumn::set))
                    .distinct()
                    .toArray();
            lagrangian.priceNear(rows.branches, priced, pricingTolerance(), sets, this::addColumn, budget);
        } else {
            proven =
                    lagrangian.bound(rows.branches, priced, pricingTolerance(), knapsackNodes, this::addColumn, budget);
        }
        spentAtLastPass = budget.spent();
        workPerPass = quick ? spentAtLastPass - before : workPerPass;
        priced.absorb(leastReducedCosts(priced, budget));
        // If the hot cells have led the duals astray, the search goes back to the anchor.
        // The cells that showed this have become hot, so it will not repeat the mistake.
        if (!hasLeftAnchor() || priced.objective(demands) > anchor.objective(demands)) {
            anchor = priced;
        }
        generation.recentre(anchor);
        if (proven > bound) {
            bound = proven;
            bounded.accept(bound);
        }
    }

    private void addColumn(int type, int set, double risk, int[] taken) {
        rows.addColumn(generation.columns(), type, set, risk, taken);
    }

    /** By type, the least reduced cost of the known columns, which include all that pricing has just found. */
    private double[] leastReducedCosts(Duals duals, WorkBudget budget) {
        Columns columns = generation.columns();
        budget.spend(columns.count() / 8);
        double[] least = columns.leastReducedCosts(duals.withoutMachines());
        Arrays.setAll(least, type -> least[type] - duals.machine(type));
        return least;
    }

    /** No schedule of the node has less risk than this, unless it uses a cell that has been dropped. */
    double bound() {
        return bound;
    }

    Duals duals() {
        return anchor;
    }

    /** The columns that are worth handing on to the node's children. Call this last, since it drops the others. */
    Columns bestColumns() {
        generation.keepBestColumns(COLUMNS_PER_ROW / 2);
        return generation.columns();
    }

    /** The busy machines in the last solution of the restricted master. */
    List<UsedColumn> solution() {
        Simplex lp = generation.program();
        Columns columns = generation.columns();
        return IntStream.range(0, demands.length)
                .filter(position -> lp.column(position) >= anchor.types() && lp.primalValue(position) > 0)
                .mapToObj(position -> new UsedColumn(
                        columns.type(lp.column(position)),
                        rows.setOf(columns, lp.column(position)),
                        lp.primalValue(position)))
                .toList();
    }
}
