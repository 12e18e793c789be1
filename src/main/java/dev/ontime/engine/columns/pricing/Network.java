package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The graph on which the pricing problem of one machine type is solved. Its nodes are the jobs that the type may run,
 * followed by the depot, where every path starts and ends.
 *
 * <p>Two rules break symmetry. First, a job may directly follow another of the same {@linkplain SetupClasses setup
 * class} only if its node number is higher. Second, a path uses identical jobs in the order of their node numbers.
 * Neither rule cuts off the optimum. Take any path, sort each run of consecutive jobs of one class, and then renumber
 * identical jobs in order of appearance. The result obeys both rules, and has the same rows, setups and risk.
 */
public final class Network {
    private final MachineType type;
    private final int index;
    private final int size;
    private final int[] jobs;
    private final int[] rowOf;

    final double[] means;
    final double[] variances;
    final double[] thirds;

    /** The setup from each node to each other, including the depot. It is infinite if the step is forbidden. */
    final double[][] setups;

    /** For each node, the jobs that may follow it, in increasing order of setup. */
    final int[][] successors;

    /** The setups to those successors, in the same order. */
    final double[][] successorSetups;

    /**
     * Builds the network of the machine type that the setup classes belong to.
     *
     * @param byRow the subproblem's jobs, with identical jobs next to each other
     */
    Network(SetupClasses classes, int index, int[] byRow, int[] rowsByJob) {
        this.index = index;
        type = classes.type();
        jobs = Arrays.stream(byRow)
                .filter(type::allows)
                .boxed()
                .sorted(classes::compare)
                .mapToInt(Integer::intValue)
                .toArray();
        size = jobs.length;
        rowOf = Arrays.stream(jobs).map(job -> rowsByJob[job]).toArray();
        means = Arrays.stream(jobs).mapToDouble(type::mean).toArray();
        variances = Arrays.stream(jobs).mapToDouble(type::variance).toArray();
        thirds = Arrays.stream(jobs).mapToDouble(type::third).toArray();
        setups = new double[size + 1][size + 1];
        successors = new int[size + 1][];
        successorSetups = new double[size + 1][];
        for (int from = 0; from <= size; from++) {
            link(from, classes);
        }
    }

    private void link(int from, SetupClasses classes) {
        double[] row = setups[from];
        Arrays.setAll(row, to -> type.setup(job(from), job(to)));
        successors[from] = IntStream.range(0, size)
                .filter(to -> from == size || to > from || !classes.inSameClass(jobs[from], jobs[to]))
                .filter(to -> row[to] < Double.POSITIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(to -> row[to]))
                .mapToInt(Integer::intValue)
                .toArray();
        successorSetups[from] =
                Arrays.stream(successors[from]).mapToDouble(to -> row[to]).toArray();
    }

    public MachineType type() {
        return type;
    }

    /** The index that identifies this machine type in the subproblem's columns and duals. */
    public int index() {
        return index;
    }

    /** The number of jobs, which is also the node number of the depot. */
    public int size() {
        return size;
    }

    public int job(int node) {
        return node == size ? type.depot() : jobs[node];
    }

    public int rowOf(int node) {
        return rowOf[node];
    }

    /** The least setup into a node from another job, or 0 if no job may precede it. */
    public double cheapestSetupInto(int node) {
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < size; from++) {
            least = from != node && setups[from][node] < least ? setups[from][node] : least;
        }
        return least < Double.POSITIVE_INFINITY ? least : 0;
    }

    /** Whether this node's job is identical to that of the node numbered one lower. */
    boolean isCopyOfPrevious(int node) {
        return node > 0 && rowOf[node] == rowOf[node - 1];
    }
}
