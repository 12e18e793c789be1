package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.columns.ColumnGeneration;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.DualSimplex;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.graph.GraphPricing;
import dev.ontime.engine.tardiness.graph.Relaxation;
import java.util.stream.IntStream;

/** Column generation on the relaxed paths of a {@link Relaxation}, which it prunes as its bound rises. Only one thread may use it. */
public final class Master {

    private static final int COLUMNS_PER_TYPE = 6;
    private static final double SMOOTHING = 0.8;
    private static final int PATIENCE = 200;
    private static final int COLUMNS_PER_ROW = 6;

    /** The first box around the duals, as a share of the gap divided by the root of the number of jobs. */
    private static final double FIRST_BOX = 0.33;

    /** The graphs are pruned whenever the gap has fallen to this share. */
    private static final double GAP_BETWEEN_PRUNINGS = 0.6;

    /** Column generation starts again once pruning has left only this share of the arcs. */
    private static final double SHRINKAGE_FOR_RESTART = 0.5;

    private final GraphPricing pricing;
    private final Incumbent incumbent;
    private ColumnGeneration generation;
    private double gapWhenPruned = Double.POSITIVE_INFINITY;
    private long arcsAtStart;
    private double bound;

    /**
     * @param known columns to start with, of which those that the graphs do not hold are dropped
     * @param bound one that is already known to hold for these graphs
     */
    public Master(Relaxation relaxation, Incumbent incumbent, Duals start, Columns known, double bound) {
        this.incumbent = incumbent;
        this.bound = bound;
        pricing = new GraphPricing(relaxation);
        generation = generationFrom(start, known);
    }

    private ColumnGeneration generationFrom(Duals start, Columns known) {
        Columns columns = Columns.ofIdleMachines(start.types());
        for (int column = 0; column < known.count(); column++) {
            int[] path = known.path(column);
            double cost = pricing.relaxation().graph(known.type(column)).costOf(path);
            if (path.length > 0 && cost < Double.POSITIVE_INFINITY) {
                columns.add(known.type(column), path, path.length, cost);
            }
        }
        arcsAtStart = pricing.relaxation().arcs();
        return generation(pricing.relaxation(), start, columns, this::price, incumbent.cutoff(), bound);
    }

    /** Column generation with the settings that suit the goals with job costs. */
    static ColumnGeneration generation(
            Relaxation relaxation,
            Duals start,
            Columns columns,
            ColumnGeneration.Pricer pricer,
            double cutoff,
            double bound) {
        double box = FIRST_BOX * Math.max(cutoff - bound, 1e-4 * cutoff) / Math.sqrt(start.jobRows());
        return new ColumnGeneration(
                relaxation.demands(),
                start,
                columns,
                new DualSimplex(start.jobRows(), start.types()),
                pricer,
                cutoff,
                new ColumnGeneration.Tuning(box, SMOOTHING, PATIENCE, COLUMNS_PER_ROW));
    }

    private double[] price(Duals duals, WorkBudget budget, long workPerSearch, Columns columns) {
        Duals priced = pricing.price(duals, budget);
        pricing.addColumns(duals, COLUMNS_PER_TYPE, columns);
        return IntStream.range(0, duals.types())
                .mapToDouble(type -> priced.machine(type) - duals.machine(type))
                .toArray();
    }

    /**
     * Runs one round, and returns whether more could raise the bound.
     *
     * @param tolerance it ends when the bound is within this share of the gap from the optimum of the linear program
     */
    public boolean improve(double tolerance, WorkBudget budget) {
        double cutoff = incumbent.cutoff();
        if (bound >= cutoff) {
            return false;
        }
        boolean goesOn = generation.improve(0, Math.max(tolerance * (cutoff - bound), 1e-9 * cutoff), budget);
        bound = Math.max(bound, generation.objective());
        double gap = cutoff - generation.objective();
        if (bound >= cutoff || budget.isUsedUp()) {
            return bound < cutoff;
        }
        if (!goesOn || gap < GAP_BETWEEN_PRUNINGS * gapWhenPruned) {
            pricing.prune(generation.centre(), cutoff, budget);
            gapWhenPruned = gap;
        }
        // Columns that pruning has removed from the graphs would hold the bound down, so it starts again without them.
        if (!goesOn && pricing.relaxation().arcs() < SHRINKAGE_FOR_RESTART * arcsAtStart) {
            generation = generationFrom(generation.centre(), generation.columns());
            return true;
        }
        return goesOn;
    }

    /** No schedule that the graphs hold costs less. */
    public double bound() {
        return bound;
    }

    public Relaxation relaxation() {
        return pricing.relaxation();
    }

    public Duals duals() {
        return generation.centre();
    }

    ColumnGeneration generation() {
        return generation;
    }
}
