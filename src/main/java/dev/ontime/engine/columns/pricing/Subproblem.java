package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The problem of partitioning some of the jobs among some of the machines. It defines the rows of the master problem,
 * and holds a pricing {@link Network} for each machine type.
 *
 * <p>Jobs that are identical on all these machines share one row, whose demand (right-hand side) is their number. This
 * removes symmetry: no search has to tell apart schedules that differ only by exchanging identical jobs.
 */
public final class Subproblem {
    private final Problem problem;

    /** The jobs, sorted by row. */
    private final int[] jobs;

    /** For each row, the index of its first job in {@link #jobs}. A last entry marks the end. */
    private final int[] firstOfRow;

    private final int[] demands;
    private final List<Network> networks;
    private final int machines;

    /**
     * Builds the rows and networks for the given jobs.
     *
     * @param counts the number of machines of each of the problem's types. Types without a machine are left out
     */
    public Subproblem(Problem problem, int[] someJobs, int[] counts) {
        this.problem = problem;
        List<SetupClasses> classesByType = problem.types().stream()
                .filter(type -> counts[type.index()] > 0)
                .map(type -> new SetupClasses(type, someJobs))
                .toList();
        Comparator<Integer> order = (one, other) -> {
            int sign = 0;
            for (int type = 0; type < classesByType.size() && sign == 0; type++) {
                sign = classesByType.get(type).compare(one, other);
            }
            return sign;
        };
        jobs = Arrays.stream(someJobs)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
        firstOfRow = IntStream.rangeClosed(0, jobs.length)
                .filter(at -> at == 0 || at == jobs.length || order.compare(jobs[at - 1], jobs[at]) != 0)
                .toArray();
        int rows = firstOfRow.length - 1;
        demands = new int[rows + classesByType.size()];
        Arrays.setAll(
                demands,
                row -> row < rows
                        ? firstOfRow[row + 1] - firstOfRow[row]
                        : Math.min(
                                jobs.length,
                                counts[classesByType.get(row - rows).type().index()]));
        machines = Arrays.stream(demands, rows, demands.length).sum();
        int[] rowsByJob = rowsByJob();
        networks = IntStream.range(0, classesByType.size())
                .mapToObj(type -> new Network(classesByType.get(type), type, jobs, rowsByJob))
                .toList();
    }

    /** Returns the subproblem that has all jobs and all machines. */
    public static Subproblem whole(Problem problem) {
        return new Subproblem(problem, problem.allJobs(), problem.counts());
    }

    public Problem problem() {
        return problem;
    }

    /** The number of jobs. */
    public int size() {
        return jobs.length;
    }

    /** The number of job rows in the master problem. */
    public int rows() {
        return firstOfRow.length - 1;
    }

    public int machines() {
        return machines;
    }

    /** The number of machines of a network's type. */
    public int machines(Network network) {
        return demands[rows() + network.index()];
    }

    /**
     * One network for each type that has machines here. Columns and duals identify a type by its index in this list.
     */
    public List<Network> networks() {
        return networks;
    }

    /** The index of a type in {@link #networks}, or -1 if the type has no machines here. */
    public int numberOf(MachineType type) {
        return networks.stream()
                .filter(network -> network.type().index() == type.index())
                .mapToInt(Network::index)
                .findFirst()
                .orElse(-1);
    }

    /**
     * The right-hand sides of the master problem: the number of jobs in each job row, followed by the number of
     * machines of each type. The array is not a copy.
     */
    public int[] demands() {
        return demands;
    }

    public Duals zeroDuals() {
        return new Duals(rows(), networks.size());
    }

    /** One of the identical jobs of a row, which are numbered from 0. */
    public int job(int row, int copy) {
        return jobs[firstOfRow[row] + copy];
    }

    /** Converts columns to sequences of jobs. Each occurrence of a row takes the next unused job of that row. */
    public List<Sequence> sequencesOf(Columns columns) {
        int[] next = firstOfRow.clone();
        List<Sequence> sequences = new ArrayList<>();
        for (int column = 0; column < columns.count(); column++) {
            sequences.add(new Sequence(
                    networks.get(columns.type(column)).type(),
                    Arrays.stream(columns.path(column))
                            .map(row -> jobs[next[row]++])
                            .toArray()));
        }
        return sequences;
    }

    /** The jobs that {@link #sequencesOf} does not use, given the demands that remain after its columns. */
    public int[] jobsLeft(int[] demandsLeft) {
        int[] left = new int[Arrays.stream(demandsLeft, 0, rows()).sum()];
        for (int row = 0, count = 0; row < rows(); count += demandsLeft[row++]) {
            System.arraycopy(jobs, firstOfRow[row + 1] - demandsLeft[row], left, count, demandsLeft[row]);
        }
        return left;
    }

    /** The row of each of the problem's jobs, or -1 for a job that is not in this subproblem. */
    public int[] rowsByJob() {
        int[] rows = new int[problem.jobs()];
        Arrays.fill(rows, -1);
        for (int row = 0; row < rows(); row++) {
            for (int at = firstOfRow[row]; at < firstOfRow[row + 1]; at++) {
                rows[jobs[at]] = row;
            }
        }
        return rows;
    }
}
