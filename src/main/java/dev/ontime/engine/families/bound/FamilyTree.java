package dev.ontime.engine.families.bound;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.families.FamilyWalks;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A best-first branch and price on which families the machines visit. Every schedule of a node belongs to one of its
 * two children, so the least bound of any leaf holds for all schedules. The leaves are the open nodes, the nodes that
 * workers are solving, and the closed nodes.
 *
 * <p>The tree raises a bound, and finds no schedules. It cannot branch on a node whose counts are all integers, so the
 * bound of such a node limits what it can prove.
 */
public final class FamilyTree {
    /** The tables have an entry for every set of families, so they double in size with each family. */
    private static final int MOST_FAMILIES = 22;

    /** A node that has nothing to branch on is solved again more accurately, up to this level. */
    private static final int LAST_LEVEL = 4;

    /** With more items than this, the master has {@linkplain Items pooled} rows. */
    public static final int MOST_ITEM_ROWS = 64;

    /** A bound within this fraction of the cutoff of the cells counts as having reached it. */
    private static final double NEAR = 0.005;

    private static final int MOST_ITEMS = 1 << 15;
    private static final long BYTES_PER_PRICING = 4_000_000;
    private static final long BYTES_PER_NODE = 40_000;

    private final Families families;
    private final Problem problem;
    private final Run run;
    private final Items items;
    private final List<Cells> cells;
    private final int mostCells;
    private final long mostNodes;
    private final DoubleConsumer bounded;
    private final List<FamilyLagrangian> lagrangians = new ArrayList<>();
    private final PseudoCosts pseudoCosts = new PseudoCosts();
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final List<Node> busy = new ArrayList<>();

    /** The least bound of any node that has been closed without children. */
    private double leastClosedBound;

    /** Every schedule with less risk than this uses only the remaining cells. No bound above it is proven. */
    private volatile double cutoffOfCells;

    private long nodes;

    private FamilyTree(
            Families families,
            Run run,
            List<Cells> cells,
            double cutoff,
            long memory,
            int mostCells,
            int mostItemRows,
            DoubleConsumer bounded) {
        this.families = families;
        this.run = run;
        this.cells = cells;
        this.bounded = bounded;
        problem = families.problem();
        items = new Items(families, mostItemRows);
        cutoffOfCells = cutoff;
        leastClosedBound = cutoff;
        this.mostCells = mostCells;
        mostNodes = memory / 2 / BYTES_PER_NODE;
    }

    /** The bytes left for cells and nodes beside the tables of all sets, or 0 if those tables exceed the limits. */
    public static long spareMemory(Families families, long memory, long work, int threads) {
        int count = families.count();
        long types = families.problem().types().size();
        if (count > MOST_FAMILIES || families.problem().jobs() >= MOST_ITEMS || ((types * count) << count) >= work) {
            return 0;
        }
        return Math.max(
                0,
                memory
                        - FamilyWalks.bytesNeeded(count)
                        - ((types * (12L + 40L * threads)) << count)
                        - types * threads * BYTES_PER_PRICING);
    }

    /**
     * Starts a tree for the schedules below a cutoff, which must be positive and finite. The result is empty if the
     * budget runs out first.
     *
     * @param mostCells about this many cells are kept after the root. If more are needed, the tree lowers its cutoff
     * @param bounded receives the lower bounds, from any thread. None is above the cutoff
     */
    public static Optional<FamilyTree> start(
            Families families, double cutoff, long memory, int mostCells, WorkBudget budget, DoubleConsumer bounded) {
        return start(families, cutoff, memory, mostCells, MOST_ITEM_ROWS, budget, bounded);
    }

    /** The same with another limit on the rows of items, so that tests can force pooled rows onto small instances. */
    public static Optional<FamilyTree> start(
            Families families,
            double cutoff,
            long memory,
            int mostCells,
            int mostItemRows,
            WorkBudget budget,
            DoubleConsumer bounded) {
        Problem problem = families.problem();
        List<Cells> cells = new ArrayList<>();
        for (MachineType type : problem.types()) {
            FamilyWalks walks = new FamilyWalks(
                    families.changeovers(type), (1L << families.count()) - 1, families.withSeveralJobs());
            if (!walks.build(budget::spend)) {
                return Optional.empty();
            }
            cells.add(new Cells(families, type, walks.lengths(), cutoff));
        }
        return FluidBound.of(problem, cutoff, budget).map(fluid -> {
            FamilyTree tree =
                    new FamilyTree(families, budget.run(), cells, cutoff, memory, mostCells, mostItemRows, bounded);
            tree.open.add(
                    new Node(List.of(), tree.firstDuals(fluid), tree.columnsOfIncumbent(), 1, fluid.leastRisk(), 1));
            return tree;
        });
    }

    /**
     * A job's first dual is what the fluid bound charges for it and for its share of one changeover into its family.
     */
    private Duals firstDuals(FluidBound fluid) {
        double[] processing = new double[families.count()];
        IntStream.range(0, problem.jobs())
                .forEach(job -> processing[families.of(job)] += problem.speeds().processing(job));
        double[] itemDuals = new double[items.count];
        Arrays.fill(itemDuals, Double.POSITIVE_INFINITY);
        for (MachineType type : problem.types()) {
            double[][] changeovers = families.changeovers(type);
            for (int item = 0; item < items.count; item++) {
                int job = items.jobs[item];
                int family = families.of(job);
                double entry = Arrays.stream(changeovers, 0, families.count())
                        .mapToDouble(row -> row[family])
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0);
                double setup = families.within(type, family)
                        + entry * problem.speeds().processing(job) / (processing[family] + Double.MIN_NORMAL);
                if (type.allows(job)) {
                    itemDuals[item] = Math.min(
                            itemDuals[item],
                            fluid.envelope(type).charge(setup, type.mean(job), type.variance(job), type.third(job)));
                }
            }
        }
        return items.dualsFor(itemDuals, cells.size());
    }

    private Columns columnsOfIncumbent() {
        NodeRows rows = new NodeRows(items, List.of(), problem.counts());
        Columns columns = Columns.ofIdleMachines(cells.size());
        for (Sequence sequence : problem.bestOf(run)) {
            if (!sequence.isIdle() && sequence.leastRisk() < Double.POSITIVE_INFINITY) {
                int[] taken = new int[items.count];
                Arrays.stream(sequence.jobs()).forEach(job -> taken[items.itemOf[job]]++);
                int set = (int) families.setOf(sequence.jobs());
                rows.addColumn(columns, sequence.type().index(), set, sequence.leastRisk(), taken);
            }
        }
        return columns;
    }

    /**
     * Solves the open node of least bound. Returns false if there was none to solve.
     *
     * @param worker threads that call this at the same time must give different numbers, counting from 0
     */
    public boolean solveNextNode(int worker, WorkBudget budget) {
        Optional<Node> node = takeNode();
        node.ifPresent(taken -> solve(taken, worker, budget));
        return node.isPresent();
    }

    /** Takes the open node of least bound. Its bound still counts until it has been {@linkplain #solve solved}. */
    synchronized Optional<Node> takeNode() {
        Optional<Node> node = isExhausted() ? Optional.empty() : Optional.ofNullable(open.poll());
        node.ifPresent(busy::add);
        return node;
    }

    void solve(Node node, int worker, WorkBudget allowed) {
        FamilyLagrangian lagrangian = lagrangianOf(worker);
        // A budget of its own counts only this worker's work.
        WorkBudget budget = allowed.atMost(Long.MAX_VALUE);
        double cutoff = cutoff();
        NodeMaster master = new NodeMaster(items, lagrangian, problem.counts(), node, cutoff);
        boolean solved = master.solve(budget, bound -> {
            if (node.isRoot()) {
                bounded.accept(Math.min(bound, cutoff()));
            }
        });
        if (solved && node.isRoot() && master.bound() < cutoff) {
            cutoff = lagrangian.dropCellsBeyond(master.duals(), cutoff, mostCells, budget);
            cutoffOfCells = cutoff;
        }
        finish(node, master, solved, cutoff);
    }

    private synchronized FamilyLagrangian lagrangianOf(int worker) {
        while (lagrangians.size() <= worker) {
            lagrangians.add(new FamilyLagrangian(items, families, cells));
        }
        return lagrangians.get(worker);
    }

    private double cutoff() {
        return Math.min(cutoffOfCells, run.bestRisk());
    }

    private synchronized void finish(Node node, NodeMaster master, boolean solved, double cutoff) {
        // Cells beyond the cutoff may have been dropped, so no bound above it is proven.
        double bound = Math.min(master.bound(), cutoff);
        boolean mayBranch = solved && bound < cutoff && master.duals().jobRows() < Columns.MOST_ROWS;
        Optional<PseudoCosts.Branching> branching =
                mayBranch ? pseudoCosts.choose(master.solution(), cells.size()) : Optional.empty();
        if (solved && node.level() == 1 && !node.isRoot()) {
            pseudoCosts.record(node.branches().get(node.branches().size() - 1), node.distance(), bound - node.bound());
        }
        if (branching.isPresent()) {
            Columns columns = master.bestColumns();
            addChild(
                    node,
                    branching.get().down(),
                    master,
                    columns,
                    branching.get().fraction());
            addChild(
                    node,
                    branching.get().up(),
                    master,
                    columns,
                    1 - branching.get().fraction());
        } else if (!solved || (bound < cutoff && node.level() < LAST_LEVEL)) {
            int level = solved ? 2 * node.level() : node.level();
            open.add(new Node(node.branches(), master.duals(), master.bestColumns(), node.distance(), bound, level));
        } else {
            leastClosedBound = Math.min(leastClosedBound, bound);
        }
        busy.remove(node);
        run.statistic("nodes", ++nodes);
        bounded.accept(Math.min(cutoff, Math.min(leastClosedBound, leastOpenBound())));
    }

    private void addChild(Node parent, BranchingRow row, NodeMaster master, Columns columns, double distance) {
        open.add(new Node(
                Stream.concat(parent.branches().stream(), Stream.of(row)).toList(),
                master.duals(),
                columns,
                distance,
                master.bound(),
                1));
    }

    private double leastOpenBound() {
        return Stream.concat(busy.stream(), Stream.ofNullable(open.peek()))
                .mapToDouble(Node::bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether cells had to be left out, so that a tree with more could prove more. */
    public synchronized boolean isLimitedByCells() {
        return cutoffOfCells < run.bestRisk() && leastClosedBound >= (1 - NEAR) * cutoffOfCells;
    }

    /** Whether more work cannot raise the bound, or the memory is full. */
    public synchronized boolean isExhausted() {
        return leastOpenBound() >= Math.min(leastClosedBound, cutoff()) || open.size() > mostNodes;
    }
}
