package dev.ontime.engine.tardiness.proof;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.Incumbent;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.engine.tardiness.graph.Relaxation;
import dev.ontime.engine.tardiness.graph.TimeGrid;
import dev.ontime.engine.tardiness.local.Descent;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price on when and where the jobs end, for problems whose graphs have the true costs. Every schedule of a node belongs to
 * one of its two children, so the least bound of the nodes without children holds for all schedules. Several threads may solve nodes.
 */
public final class EndTimeTree {

    private static final double TOLERANCE = 0.01;
    private static final int COLUMNS_PER_ROW_INHERITED = 3;
    private static final long DESCENT_WORK_PER_JOB_PAIR = 4;

    /**
     * Branching prefers the jobs whose cost is in doubt. Doubt about an end that costs nothing counts too, but only at this share of
     * an average job's cost for being late.
     */
    private static final double WEIGHT_OF_FREE_TIME = 0.003;

    /** A node has the graphs of an ancestor, which its restrictions turn into its own. */
    private record Node(
            Relaxation graphs,
            List<Relaxation.Restriction> restrictions,
            Duals duals,
            Columns columns,
            double bound,
            long bytes) {}

    private final Relaxation rootGraphs;
    private final Incumbent incumbent;
    private final Descent descent;
    private final long memory;
    private final double costPerTick;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final List<Node> busy = new ArrayList<>();
    private long bytes;
    private long nodes;

    /** The least bound of a node that could be neither pruned nor branched on. */
    private double floor = Double.POSITIVE_INFINITY;

    public EndTimeTree(Master root, List<JobCosts> costs, Incumbent incumbent, long memory) {
        this.incumbent = incumbent;
        this.memory = memory;
        rootGraphs = root.relaxation();
        Problem problem = rootGraphs.problem();
        descent = new Descent(problem, costs);
        double weight = Arrays.stream(problem.allJobs())
                .mapToDouble(costs.get(0)::weight)
                .average()
                .orElseThrow();
        TimeGrid grid = rootGraphs.graph(0).grid();
        costPerTick =
                WEIGHT_OF_FREE_TIME * weight * (costs.get(0).countsJobs() ? 1.0 / grid.tail() : grid.tickLength());
        open.add(new Node(rootGraphs, List.of(), root.duals(), root.generation().columns(), root.bound(), 0));
    }

    /** Solves the open node of least bound. Returns false if there was none. */
    public boolean solveNextNode(WorkBudget budget) {
        Node node = take();
        if (node == null) {
            return false;
        }
        Relaxation graphs = node.graphs.restricted((job, type, tick) -> {
            for (Relaxation.Restriction restriction : node.restrictions) {
                if (!restriction.allows(job, type, tick)) {
                    return false;
                }
            }
            return true;
        });
        budget.spend(node.graphs.arcs() / 20 + node.columns.count() * 5L);
        Master master = new Master(graphs, incumbent, node.duals, node.columns, node.bound);
        List<Node> children = List.of();
        // If a rough solution has nothing to branch on, the node is solved again exactly before it is given up.
        for (double tolerance : new double[] {TOLERANCE, 0}) {
            while (children.isEmpty() && master.improve(tolerance, budget)) {
                if (budget.isUsedUp()) {
                    // The node stays busy, so its bound still counts.
                    return true;
                }
            }
            if (children.isEmpty() && master.bound() < incumbent.cutoff()) {
                LpSolution solution = new LpSolution(master);
                solution.rounded().ifPresent(rounded -> budget.run().offer(polished(rounded, budget)));
                children = solution.branches(costPerTick).stream()
                        .limit(1)
                        .flatMap(branch -> childrenOf(node, master, branch))
                        .toList();
            }
        }
        finish(node, master.bound(), children, budget.run());
        return true;
    }

    private Schedule polished(Schedule rounded, WorkBudget budget) {
        Problem problem = rootGraphs.problem();
        long work = DESCENT_WORK_PER_JOB_PAIR * problem.jobs() * problem.jobs();
        return problem.jobs() == 1
                ? rounded
                : descent.from(problem.sequencesOf(rounded), Double.NEGATIVE_INFINITY, budget.atMost(work));
    }

    private synchronized @Nullable Node take() {
        Node node = isExhausted() ? null : open.poll();
        if (node != null) {
            busy.add(node);
        }
        return node;
    }

    /** While there is memory, children start from their parent's pruned graphs. Otherwise they start from those of the root. */
    private synchronized Stream<Node> childrenOf(Node parent, Master master, Branch branch) {
        master.generation().keepBestColumns(COLUMNS_PER_ROW_INHERITED);
        Columns columns = master.generation().columns();
        boolean keepsGraphs = bytes + master.relaxation().bytes() < memory / 2;
        long each = (columns.bytes() + (keepsGraphs ? master.relaxation().bytes() : 0)) / 2;
        int types = master.duals().types();
        return Stream.of(true, false)
                .map(isEarly -> new Node(
                        keepsGraphs ? master.relaxation() : rootGraphs,
                        Stream.concat(Stream.of(branch.child(isEarly, types)), parent.restrictions.stream())
                                .toList(),
                        master.duals(),
                        columns,
                        master.bound(),
                        each));
    }

    private synchronized void finish(Node node, double bound, List<Node> children, Run run) {
        busy.remove(node);
        open.addAll(children);
        bytes += children.stream().mapToLong(Node::bytes).sum() - node.bytes;
        floor = children.isEmpty() ? Math.min(floor, bound) : floor;
        run.statistic("nodes", ++nodes);
        claimBound();
    }

    public synchronized void claimBound() {
        incumbent.claim(Math.min(floor, leastOpenBound()));
    }

    private double leastOpenBound() {
        return Stream.concat(busy.stream(), Stream.ofNullable(open.peek()))
                .mapToDouble(Node::bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether no open node could hold a better schedule, or the memory is full. */
    public synchronized boolean isExhausted() {
        return leastOpenBound() >= incumbent.cutoff() || bytes > memory;
    }
}
