package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A {@link PathGraph} for each machine type, and the Lagrangian bound that they give. For any duals of the jobs, a schedule costs
 * the sum of those duals plus the net costs of its paths. No path's net cost is below the least of its type's graph, so that sum
 * with each machine at its type's least is a lower bound.
 *
 * <p>The graphs hold some optimal schedule, if any is below the cutoff with which they were built and pruned. The object is immutable.
 */
public final class Relaxation {

    /** The horizon is this many times the incumbent's load, plus one job. A longer one takes more ticks, and a shorter one is weak. */
    private static final double HORIZON = 1.3;

    private final Problem problem;
    private final List<TickCosts> costs;
    private final List<PathGraph> graphs;

    private Relaxation(Problem problem, List<TickCosts> costs, List<PathGraph> graphs) {
        this.problem = problem;
        this.costs = costs;
        this.graphs = graphs;
    }

    /** The coarse graphs for the schedules below a cutoff, with about this many arcs in all. Empty if the work runs out. */
    public static Optional<Relaxation> of(
            Problem problem, List<JobCosts> jobCosts, double cutoff, double mostArcs, WorkBudget budget) {
        List<Sequence> incumbent = problem.bestOf(budget.run());
        double averageLoad =
                incumbent.stream().mapToDouble(Sequence::load).average().orElseThrow();
        List<TickCosts> costs = new ArrayList<>();
        List<PathGraph> graphs = new ArrayList<>();
        for (MachineType type : problem.types()) {
            double longestJob = IntStream.range(0, type.jobs())
                    .filter(type::allows)
                    .mapToDouble(type::mean)
                    .max()
                    .orElse(0);
            double load = incumbent.stream()
                    .filter(sequence -> sequence.type().index() == type.index())
                    .mapToDouble(Sequence::load)
                    .reduce(averageLoad, Math::max);
            boolean isBalanced = hasBalancedOptimum(problem);
            double horizon = isBalanced
                    ? (type.totalProcessing() - longestJob) / type.count() + longestJob
                    : Math.min(type.mostLoad(), HORIZON * load + longestJob);
            TimeGrid grid =
                    new TimeGrid(type, horizon, true, mostArcs / problem.types().size());
            if (isBalanced && grid.isExact()) {
                grid = new TimeGrid(
                        type, horizon, false, mostArcs / problem.types().size());
            }
            costs.add(new TickCosts(grid, jobCosts.get(type.index())));
            Optional<PathGraph> graph =
                    GraphBuilder.build(grid, costs.get(type.index()), null, cutoff, Integer.MAX_VALUE, budget);
            if (graph.isEmpty()) {
                return Optional.empty();
            }
            graphs.add(graph.get());
        }
        return Optional.of(new Relaxation(problem, costs, graphs));
    }

    /**
     * With certain times on identical machines without setups, a machine's last job can move to any machine that is free before it
     * starts, and no job ends later. So in some optimal schedule every job starts by the average load of the other jobs.
     */
    private static boolean hasBalancedOptimum(Problem problem) {
        MachineType type = problem.types().get(0);
        return problem.isCertain()
                && problem.isUnrestricted()
                && type.times().setups().kind() == Setups.Kind.NONE
                && Arrays.stream(problem.allJobs())
                        .allMatch(job -> type.setup(type.depot(), job) + type.setup(job, type.depot()) == 0);
    }

    /** The same with the fine graphs, for each type whose graph then has at most its share of these arcs. */
    public Relaxation refined(double cutoff, long mostArcs, WorkBudget budget) {
        return with(type -> {
            PathGraph coarse = graphs.get(type);
            // If each job is a family of its own, the coarse graph already joins the jobs directly.
            return coarse.grid.families == coarse.grid.jobs.length
                    ? coarse
                    : GraphBuilder.build(coarse.grid, costs.get(type), coarse, cutoff, mostArcs / graphs.size(), budget)
                            .orElse(coarse);
        });
    }

    /** Says whether a job may end at a tick on a machine type. */
    public interface Restriction {
        boolean allows(int job, int type, int tick);
    }

    /** The same for only those schedules that obey a restriction. */
    public Relaxation restricted(Restriction restriction) {
        return with(type -> {
            PathGraph graph = graphs.get(type);
            return graph.filtered((from, to) ->
                    graph.jobs[to] == PathGraph.JUNCTION || restriction.allows(graph.jobs[to], type, graph.ticks[to]));
        });
    }

    Relaxation with(IntFunction<PathGraph> graphOfType) {
        return new Relaxation(
                problem,
                costs,
                IntStream.range(0, graphs.size()).mapToObj(graphOfType).toList());
    }

    public Problem problem() {
        return problem;
    }

    public PathGraph graph(int type) {
        return graphs.get(type);
    }

    /** The cost of a job's node at a tick, whether or not the graph still has that node. */
    public double costAt(int type, int job, int tick) {
        return costs.get(type).of(job, tick);
    }

    /** Whether a path of the graphs that repeats no job, and ends by the horizon, has its true cost. */
    public boolean isExact() {
        return problem.isCertain() && graphs.stream().allMatch(graph -> graph.grid.isExact());
    }

    public long arcs() {
        return graphs.stream().mapToLong(graph -> graph.heads.length).sum();
    }

    public long bytes() {
        return graphs.stream().mapToLong(PathGraph::bytes).sum();
    }

    /** The right-hand sides of the master problem: 1 for each job, and then the number of machines of each type. */
    public int[] demands() {
        return IntStream.concat(IntStream.generate(() -> 1).limit(problem.jobs()), Arrays.stream(problem.counts()))
                .toArray();
    }
}
