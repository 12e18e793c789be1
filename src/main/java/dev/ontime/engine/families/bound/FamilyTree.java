package dev.ontime.engine.families.bound;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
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
 * Branch and price on which families the machines visit. It takes the open node of least bound first. The two children of a node
 * hold all its schedules between them, so the least bound of any node that has no children yet holds for every schedule.
 *
 * <p>It raises a bound and finds no schedules. A node whose counts are all whole cannot be split, and its bound is then as far as
 * the tree can get.
 */
public final class FamilyTree {
    /** Sets are the bits of an int, and each needs a walk. */
    private static final int MOST_FAMILIES = 22;

    /** A node that cannot be split is solved again with more care, up to this level. */
    private static final int LAST_LEVEL = 4;

    private static final double NEAR = 0.005;
    private static final int MOST_ITEMS = 1 << 15;
    private static final long BYTES_PER_PRICING = 4_000_000;
    private static final long BYTES_PER_NODE = 40_000;

    private static final class Node {
        private final List<Visits> branches;
        private final double[] duals;
        private final List<MachineLoad> columns;

        /** How far the last branch moved its count. */
        private final double distance;

        private final double bound;
        private int level = 1;

        Node(List<Visits> branches, double[] duals, List<MachineLoad> columns, double distance, double bound) {
            this.branches = branches;
            this.duals = duals;
            this.columns = columns;
            this.distance = distance;
            this.bound = bound;
        }
    }

    private final Families families;
    private final Problem problem;
    private final Run run;
    private final Items items;
    private final List<Cells> cells;
    private final int mostCells;
    private final long mostNodes;
    private final DoubleConsumer bounded;
    private final List<FamilyLagrangian> lagrangians = new ArrayList<>();
    private final PseudoCosts branching = new PseudoCosts();
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private final List<Node> busy = new ArrayList<>();

    /** The least bound of a node that has left the tree without children. */
    private double floor;

    /** The cells hold every schedule with less risk than this, and nothing above it is proven. */
    private volatile double cutoffOfCells;

    private long nodes;

    private FamilyTree(
            Families families,
            Run run,
            List<Cells> cells,
            double cutoff,
            long memory,
            int mostCells,
            DoubleConsumer bounded) {
        this.families = families;
        this.run = run;
        this.cells = cells;
        this.bounded = bounded;
        problem = families.problem();
        items = new Items(families);
        cutoffOfCells = cutoff;
        floor = cutoff;
        this.mostCells = mostCells;
        mostNodes = memory / 2 / BYTES_PER_NODE;
    }

    /** The memory that is left for cells and nodes beside the tables of all sets; none if those tables are out of reach. */
    public static long room(Families families, long memory, long work, int threads) {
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
     * Starts a tree for the schedules below a cutoff, which must be positive and finite. Empty if the budget runs out first.
     *
     * @param mostCells after the root, about so many are kept. If that leaves some out, the tree aims for less than the cutoff
     * @param bounded is told ever better bounds, none above the cutoff, from any thread
     */
    public static Optional<FamilyTree> plant(
            Families families, double cutoff, long memory, int mostCells, WorkBudget budget, DoubleConsumer bounded) {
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
            FamilyTree tree = new FamilyTree(families, budget.run(), cells, cutoff, memory, mostCells, bounded);
            tree.open.add(new Node(List.of(), tree.firstDuals(fluid), tree.columnsOfBest(), 1, fluid.leastRisk()));
            return tree;
        });
    }

    /** Each job costs what the fluid bound charges it, with its share of one changeover into its family. */
    private double[] firstDuals(FluidBound fluid) {
        double[] work = new double[families.count()];
        IntStream.range(0, problem.jobs())
                .forEach(job -> work[families.of(job)] += problem.speeds().processing(job));
        double[] prices = new double[items.count];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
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
                        + entry * problem.speeds().processing(job) / (work[family] + Double.MIN_NORMAL);
                if (type.allows(job)) {
                    prices[item] = Math.min(
                            prices[item],
                            fluid.envelope(type).charge(setup, type.mean(job), type.variance(job), type.third(job)));
                }
            }
        }
        return items.dualsFor(prices);
    }

    private List<MachineLoad> columnsOfBest() {
        return problem.bestOf(run).stream()
                .filter(sequence -> !sequence.isIdle() && sequence.leastRisk() < Double.POSITIVE_INFINITY)
                .map(sequence -> {
                    int[] taken = new int[items.count];
                    Arrays.stream(sequence.jobs()).forEach(job -> taken[items.itemOf[job]]++);
                    return new MachineLoad(
                            items,
                            sequence.type().index(),
                            (int) families.setOf(sequence.jobs()),
                            sequence.leastRisk(),
                            taken);
                })
                .toList();
    }

    /** Solves the open node of least bound, as the worker with this number. Returns false if there was none to solve. */
    public boolean grow(int worker, WorkBudget allowed) {
        Node node;
        FamilyLagrangian lagrangian;
        synchronized (this) {
            node = isExhausted() ? null : open.poll();
            if (node == null) {
                return false;
            }
            busy.add(node);
            while (lagrangians.size() <= worker) {
                lagrangians.add(new FamilyLagrangian(items, families, cells));
            }
            lagrangian = lagrangians.get(worker);
        }
        WorkBudget budget = allowed.atMost(Long.MAX_VALUE);
        double cutoff = cutoff();
        boolean isRoot = node.branches.isEmpty();
        NodeMaster master = new NodeMaster(
                items,
                lagrangian,
                problem.counts(),
                node.branches,
                node.duals,
                node.columns,
                node.bound,
                cutoff,
                node.level);
        boolean solved = master.solve(budget, bound -> {
            if (isRoot) {
                bounded.accept(Math.min(bound, cutoff()));
            }
        });
        if (solved && isRoot && master.bound() < cutoff) {
            cutoff = lagrangian.dropCellsBeyond(master.duals(), cutoff, mostCells, budget);
            cutoffOfCells = cutoff;
        }
        finish(node, master, solved, cutoff);
        return true;
    }

    private double cutoff() {
        return Math.min(cutoffOfCells, run.bestRisk());
    }

    private synchronized void finish(Node node, NodeMaster master, boolean solved, double cutoff) {
        // Cells beyond the cutoff may have been dropped, so no bound above it is proven.
        double bound = Math.min(master.bound(), cutoff);
        Optional<PseudoCosts.Split> split =
                solved && bound < cutoff ? branching.choose(master, cells.size()) : Optional.empty();
        if (solved && node.level == 1 && !node.branches.isEmpty()) {
            branching.record(node.branches.get(node.branches.size() - 1), node.distance, bound - node.bound);
        }
        if (!solved) {
            open.add(new Node(node.branches, master.duals(), master.columns(), node.distance, bound));
        } else if (split.isEmpty() && bound < cutoff && node.level < LAST_LEVEL) {
            Node again = new Node(node.branches, master.duals(), master.columns(), node.distance, bound);
            again.level = 2 * node.level;
            open.add(again);
        } else if (split.isPresent()) {
            List<MachineLoad> columns = master.columns();
            addChild(node, split.get().down(), master, columns, split.get().fraction());
            addChild(node, split.get().up(), master, columns, 1 - split.get().fraction());
        } else {
            floor = Math.min(floor, bound);
        }
        busy.remove(node);
        run.statistic("nodes", ++nodes);
        bounded.accept(Math.min(cutoff, Math.min(floor, leastOpenBound())));
    }

    private void addChild(Node parent, Visits row, NodeMaster master, List<MachineLoad> columns, double distance) {
        open.add(new Node(
                Stream.concat(parent.branches.stream(), Stream.of(row)).toList(),
                master.duals(),
                columns,
                distance,
                master.bound()));
    }

    private double leastOpenBound() {
        return Stream.concat(busy.stream(), Stream.ofNullable(open.peek()))
                .mapToDouble(node -> node.bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether cells had to be left out, so that a tree with more could prove more. */
    public synchronized boolean isLimitedByCells() {
        return cutoffOfCells < run.bestRisk() && floor >= (1 - NEAR) * cutoffOfCells;
    }

    /** Whether more work cannot raise the bound, or the memory is full. */
    public synchronized boolean isExhausted() {
        return leastOpenBound() >= Math.min(floor, cutoff()) || open.size() > mostNodes;
    }
}
