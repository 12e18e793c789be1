package dev.ontime.solver.partition.paths;

import dev.ontime.solver.internal.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Some jobs and machines of a problem, renumbered as nodes so that symmetric paths need no search.
 *
 * <p>Two jobs are <i>alike</i> if exchanging them changes no setup. Any stretch of alike jobs can then be sorted without
 * changing a load, so they follow each other in node order only. Alike jobs of equal mean and variance are <i>twins</i>:
 * they share a row, and a path takes them in node order.
 */
public final class Network {
    private final Problem problem;
    private final int size;
    private final int[] jobs;
    private final int[] rowOf;
    private final int[] firstOfRow;
    private final int[] demands;

    // The node after the last is the depot.
    final double[] means;
    final double[] variances;
    final double[][] setups;

    /** The nodes that may follow each node, by rising setup, and those setups. */
    final int[][] successors;

    final double[][] successorSetups;

    public Network(Problem problem, int[] someJobs, int machines) {
        this.problem = problem;
        size = someJobs.length;
        int[] leaders = leaders(problem, someJobs);
        jobs = Arrays.stream(someJobs)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(job -> leaders[job])
                        .thenComparingDouble(job -> -problem.mean(job))
                        .thenComparingDouble(problem::variance))
                .mapToInt(Integer::intValue)
                .toArray();
        means = Arrays.stream(jobs).mapToDouble(problem::mean).toArray();
        variances = Arrays.stream(jobs).mapToDouble(problem::variance).toArray();
        firstOfRow = IntStream.rangeClosed(0, size)
                .filter(node -> node == 0
                        || node == size
                        || leaders[jobs[node]] != leaders[jobs[node - 1]]
                        || means[node] != means[node - 1]
                        || variances[node] != variances[node - 1])
                .toArray();
        rowOf = new int[size];
        demands = new int[firstOfRow.length];
        for (int row = 0; row < rows(); row++) {
            Arrays.fill(rowOf, firstOfRow[row], firstOfRow[row + 1], row);
            demands[row] = firstOfRow[row + 1] - firstOfRow[row];
        }
        demands[rows()] = Math.min(size, machines);
        setups = new double[size + 1][size + 1];
        successors = new int[size + 1][];
        successorSetups = new double[size + 1][];
        for (int from = 0; from <= size; from++) {
            link(from, leaders);
        }
    }

    /** For each job, the first that is alike. */
    private static int[] leaders(Problem problem, int[] jobs) {
        int[] leaders = new int[problem.jobs()];
        for (int job : jobs) {
            for (int other : jobs) {
                if (other == job || (leaders[other] == other && areAlike(problem, jobs, job, other))) {
                    leaders[job] = other;
                    break;
                }
            }
        }
        return leaders;
    }

    private static boolean areAlike(Problem problem, int[] jobs, int one, int other) {
        for (int at = 0; at <= jobs.length; at++) {
            int third = at < jobs.length ? jobs[at] : problem.depot();
            if (third != one
                    && third != other
                    && (problem.setup(one, third) != problem.setup(other, third)
                            || problem.setup(third, one) != problem.setup(third, other))) {
                return false;
            }
        }
        return problem.setup(one, other) == problem.setup(other, one);
    }

    private void link(int from, int[] leaders) {
        double[] row = setups[from];
        Arrays.setAll(row, to -> problem.setup(job(from), job(to)));
        successors[from] = IntStream.range(0, size)
                .filter(to -> from == size || to > from || leaders[jobs[to]] != leaders[jobs[from]])
                .boxed()
                .sorted(Comparator.comparingDouble(to -> row[to]))
                .mapToInt(Integer::intValue)
                .toArray();
        successorSetups[from] =
                Arrays.stream(successors[from]).mapToDouble(to -> row[to]).toArray();
    }

    public Problem problem() {
        return problem;
    }

    /** The number of jobs, which is also the node of the depot. */
    public int size() {
        return size;
    }

    /** The rows of jobs. */
    public int rows() {
        return firstOfRow.length - 1;
    }

    public int machines() {
        return demands[rows()];
    }

    /** How many jobs each row has, then how many machines there are. Not copied. */
    public int[] demands() {
        return demands;
    }

    public int job(int node) {
        return node == size ? problem.depot() : jobs[node];
    }

    /** The least setup into a node from another job; 0 if there is none. */
    public double cheapestSetupInto(int node) {
        return IntStream.range(0, size)
                .filter(from -> from != node)
                .mapToDouble(from -> setups[from][node])
                .min()
                .orElse(0);
    }

    public int rowOf(int node) {
        return rowOf[node];
    }

    /** Whether the node before this one is its twin. */
    boolean followsTwin(int node) {
        return node > 0 && rowOf[node] == rowOf[node - 1];
    }

    /** A row's nodes run from this one up to the next row's first. */
    public int firstNodeOf(int row) {
        return firstOfRow[row];
    }

    /** Turns paths of rows into sequences of jobs, handing out twins in turn. */
    public int[][] jobsOf(int[][] paths) {
        int[] next = firstOfRow.clone();
        return Arrays.stream(paths)
                .map(path -> Arrays.stream(path).map(row -> jobs[next[row]++]).toArray())
                .toArray(int[][]::new);
    }

    /** The row of each of the problem's jobs; -1 for those that are not here. */
    public int[] rowsByJob() {
        int[] rows = new int[problem.jobs()];
        Arrays.fill(rows, -1);
        for (int node = 0; node < size; node++) {
            rows[jobs[node]] = rowOf[node];
        }
        return rows;
    }
}
