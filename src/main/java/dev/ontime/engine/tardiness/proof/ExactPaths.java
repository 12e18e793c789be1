package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.columns.ColumnGeneration;
import dev.ontime.engine.columns.cover.Cover;
import dev.ontime.engine.columns.cover.CoverIncumbent;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.DistinctSets;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.engine.tardiness.graph.GraphPricing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The proof on real paths, for machines that are short enough to be labelled. Column generation finds duals at which no real path has
 * a negative reduced cost. A schedule below a target then only has paths whose reduced cost is below the target less the dual
 * objective, so those are enumerated, and {@link Cover} finds the best schedule among them. The target rises in rounds.
 */
public final class ExactPaths {

    private static final int FIRST_WIDTH = 100;
    private static final int WIDENING = 4;
    private static final int COLUMNS_PER_TYPE = 20;
    private static final double TOLERANCE = 0.01;
    private static final double FIRST_SHARE_OF_GAP = 0.15;
    private static final double GAP_GROWTH = 1.6;

    private final Problem problem;
    private final List<JobCosts> costs;
    private final Incumbent incumbent;
    private final GraphPricing pricing;
    private final int[] demands;
    private final long memory;
    private final int mostWidth;
    private final ColumnGeneration generation;
    private int width = FIRST_WIDTH;
    private double bound;

    /** The duals of the latest pricing, with those of the types low enough for a bound, and whether no label was missed there. */
    private Duals valid;

    private boolean wasExact;
    private boolean hasConverged;
    private double gap;
    private boolean isOutOfMemory;

    public ExactPaths(Master relaxed, List<JobCosts> costs, Incumbent incumbent, List<Sequence> schedule, long memory) {
        this.costs = costs;
        this.incumbent = incumbent;
        this.memory = memory;
        problem = relaxed.relaxation().problem();
        pricing = new GraphPricing(relaxed.relaxation());
        demands = relaxed.relaxation().demands();
        bound = relaxed.bound();
        valid = relaxed.duals();
        int longest = schedule.stream()
                .mapToInt(sequence -> sequence.jobs().length)
                .max()
                .orElseThrow();
        mostWidth = Labelling.widthFor(memory / 2, problem.jobs(), longest);
        Columns columns = Columns.ofIdleMachines(costs.size());
        for (Sequence sequence : schedule) {
            int type = sequence.type().index();
            if (!sequence.isIdle()) {
                columns.add(
                        type,
                        sequence.jobs(),
                        sequence.jobs().length,
                        costs.get(type).copy().ofPath(sequence.jobs()));
            }
        }
        generation = Master.generation(
                relaxed.relaxation(),
                valid,
                columns,
                this::price,
                2 * incumbent.cutoff(),
                incumbent.cutoff() + Math.max(0, bound));
    }

    /** The beam may miss paths, so column generation gets an estimate, and the bound is worked out separately. */
    private double[] price(Duals duals, WorkBudget budget, long workPerSearch, Columns columns) {
        Duals byGraph = pricing.price(duals, budget);
        valid = duals.copy();
        wasExact = true;
        double[] estimates = new double[duals.types()];
        for (int type = 0; type < estimates.length; type++) {
            PriorityQueue<Found> best = new PriorityQueue<>(Comparator.comparingDouble(found -> -found.netCost));
            MachineType machine = problem.types().get(type);
            double limit = duals.machine(type);
            double[] least = {limit};
            double missed = labelling(type)
                    .search(duals, limit, incumbent.cutoff(), width, budget, (path, length, cost, netCost) -> {
                        least[0] = Math.min(least[0], netCost);
                        best.add(new Found(new Sequence(machine, Arrays.copyOf(path, length)), cost, netCost));
                        if (best.size() > COLUMNS_PER_TYPE) {
                            best.remove();
                        }
                        return best.size() < COLUMNS_PER_TYPE ? limit : best.element().netCost;
                    });
            for (Found found : best) {
                columns.add(type, found.path.jobs(), found.path.jobs().length, found.cost);
            }
            estimates[type] = Math.min(0, least[0]) - limit;
            valid.setMachine(type, Math.max(byGraph.machine(type), Math.min(0, Math.min(least[0], missed))));
            wasExact &= missed >= least[0];
        }
        bound = Math.max(bound, valid.objective(demands));
        return estimates;
    }

    private record Found(Sequence path, double cost, double netCost) {}

    private Labelling labelling(int type) {
        return new Labelling(costs.get(type), pricing.completions(type));
    }

    /** Takes the next step, and returns whether there can be more. */
    public boolean improve(WorkBudget budget, int threads) {
        if (hasConverged) {
            closeGap(budget, threads);
        } else {
            double tolerance =
                    TOLERANCE * Math.max(incumbent.cutoff() - generation.objective(), 1e-4 * incumbent.cutoff());
            if (!generation.improve(0, tolerance, budget) && !budget.isUsedUp()) {
                confirm(tolerance, budget);
            }
        }
        return !isOutOfMemory && bound < incumbent.cutoff();
    }

    /** Column generation has converged as far as its beam can tell. A wider beam at the same duals shows whether it really has. */
    private void confirm(double tolerance, WorkBudget budget) {
        Duals centre = generation.centre().copy();
        int usual = width;
        double before = generation.objective();
        do {
            width = (int) Math.min(mostWidth, (long) WIDENING * width);
            centre.absorb(price(centre, budget, 0, generation.columns()));
        } while (!wasExact
                && width < mostWidth
                && centre.objective(demands) > before - tolerance
                && !budget.isUsedUp());
        generation.recentre(centre);
        boolean isConfirmed = centre.objective(demands) > before - tolerance;
        if (isConfirmed && !budget.isUsedUp()) {
            hasConverged = true;
            isOutOfMemory = !wasExact;
            pricing.prune(valid, incumbent.cutoff(), budget);
            gap = FIRST_SHARE_OF_GAP * (incumbent.cutoff() - valid.objective(demands));
        }
        width = Math.min(mostWidth, Math.max(2 * usual, width / 16));
    }

    private void closeGap(WorkBudget budget, int threads) {
        double objective = valid.objective(demands);
        double target =
                objective + gap * Math.sqrt(GAP_GROWTH) < incumbent.cutoff() ? objective + gap : incumbent.cutoff();
        pricing.price(valid, budget);
        Columns paths = Columns.ofIdleMachines(valid.types());
        long mostPaths = memory / 2 / Cover.bytesPerPath(problem.jobs(), problem.machines(), threads);
        for (int type = 0; type < valid.types(); type++) {
            DistinctSets sets = new DistinctSets(type, problem.jobs());
            double limit = valid.machine(type) + target - objective;
            double missed = labelling(type)
                    .search(valid, limit, incumbent.cutoff(), mostWidth, budget, (path, length, cost, netCost) -> {
                        sets.add(path, length, cost);
                        return paths.count() + sets.paths().count() < mostPaths ? limit : Double.NEGATIVE_INFINITY;
                    });
            paths.addAll(sets.paths());
            if (missed < limit || paths.count() >= mostPaths) {
                isOutOfMemory = !budget.isUsedUp();
                return;
            }
        }
        CoverIncumbent best = new CoverIncumbent(
                target,
                (cover, cost) -> budget.run()
                        .offer(problem.scheduleOf(IntStream.range(0, cover.count())
                                .mapToObj(column ->
                                        new Sequence(problem.types().get(cover.type(column)), cover.path(column)))
                                .toList())));
        if (Cover.search(paths, demands, valid, best, budget, threads)) {
            bound = Math.max(bound, best.target());
            gap *= GAP_GROWTH;
        }
    }

    /** No schedule below the cutoff costs less. */
    public double bound() {
        return bound;
    }
}
