package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;
import java.util.List;
import java.util.stream.IntStream;

/** Solves the pricing problem on the graphs of a {@link Relaxation}, and prunes them. Only one thread may use an object. */
public final class GraphPricing {

    /** Pruning costs about this many passes over the graphs. */
    private static final int PASSES_PER_PRUNING = 6;

    private Relaxation relaxation;
    private List<Completions> completions;

    public GraphPricing(Relaxation relaxation) {
        this.relaxation = relaxation;
        completions = completionsFor(relaxation);
    }

    private static List<Completions> completionsFor(Relaxation relaxation) {
        return relaxation.problem().types().stream()
                .map(type -> new Completions(relaxation.graph(type.index())))
                .toList();
    }

    public Relaxation relaxation() {
        return relaxation;
    }

    /** A type's completions at the duals that were priced last. */
    public Completions completions(int type) {
        return completions.get(type);
    }

    /** A copy of the duals with each type's dual at the least net cost of its paths, so that their objective is a lower bound. */
    public Duals price(Duals duals, WorkBudget budget) {
        double[] jobDuals =
                IntStream.range(0, duals.jobRows()).mapToDouble(duals::job).toArray();
        Duals priced = duals.copy();
        for (int type = 0; type < completions.size(); type++) {
            priced.setMachine(type, completions.get(type).solve(jobDuals));
            budget.spend(completions.get(type).workPerPass());
        }
        return priced;
    }

    /** The jobs of a type's cheapest path at the duals that were priced last. */
    public int[] cheapestPath(int type) {
        return completions.get(type).cheapestPath();
    }

    /** Adds some paths of negative reduced cost, at the duals that were priced last, with their costs in the graph. */
    public void addColumns(Duals duals, int perType, Columns columns) {
        for (int type = 0; type < completions.size(); type++) {
            for (int[] path : completions.get(type).cheapestPaths(perType, duals.machine(type))) {
                double cost = relaxation.graph(type).costOf(path);
                if (path.length > 0 && cost < Double.POSITIVE_INFINITY) {
                    columns.add(type, path, path.length, cost);
                }
            }
        }
    }

    /**
     * Reduced-cost fixing. A schedule costs the dual objective plus the reduced costs of its paths, none of which is negative. So an
     * arc is in no schedule below the cutoff if every path through it has a reduced cost of at least the cutoff less that objective.
     *
     * @param duals at these, no path of the optimal schedule that the graphs hold may have a negative reduced cost
     */
    public void prune(Duals duals, double cutoff, WorkBudget budget) {
        double gap = cutoff - duals.objective(relaxation.demands());
        price(duals, budget);
        completions.forEach(type -> budget.spend(PASSES_PER_PRUNING * type.workPerPass()));
        relaxation = relaxation.with(type -> completions.get(type).pruned(duals.machine(type) + gap));
        completions = completionsFor(relaxation);
    }
}
