package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.paths.Network;
import dev.ontime.solver.partition.paths.PathSpace;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Some jobs to split among some machines at less risk than a cutoff, with the prices and paths known for that. */
public final class Part {
    public static final int MOST_JOBS = Columns.MOST_ROWS;

    /** More threads would find no band to work on. */
    public static final int MOST_THREADS = 32;

    final Network network;
    final PathSpace space;
    final ColumnGeneration generation;
    final int threads;

    private Part(Network network, double cutoff, double[] prices, Columns known, int threads) {
        this.network = network;
        this.threads = threads;
        space = new PathSpace(network, cutoff, new StartingPrices(network, cutoff).perLoad(), threads);
        generation = new ColumnGeneration(space, prices, known);
    }

    /** Some jobs of a problem, for a cutoff that is positive and finite. */
    public static Part of(Problem problem, int[] jobs, int machines, double cutoff, int threads) {
        Network network = new Network(problem, jobs, machines);
        return new Part(network, cutoff, new StartingPrices(network, cutoff).prices(), onlyIdle(), threads);
    }

    /** The most memory that a part takes before it lists any paths. Each thread has its tables and a stack of bases. */
    public static long bytesNeeded(int jobs, int threads) {
        return (300L + 400L * threads) * jobs * jobs;
    }

    static int[] jobsOf(int[][] sequences) {
        return Arrays.stream(sequences).flatMapToInt(Arrays::stream).toArray();
    }

    private static Columns onlyIdle() {
        Columns columns = new Columns();
        columns.add(new int[0], 0, 0);
        return columns;
    }

    /** Some of these jobs, starting from the prices and paths found here. */
    Part narrowedTo(int[] jobs, int machines, double cutoff, int threadsThere) {
        Network narrow = new Network(network.problem(), jobs, machines);
        int[] wideRows = network.rowsByJob();
        int[] narrowRows = new int[network.rows()];
        Arrays.fill(narrowRows, -1);
        double[] prices = new double[narrow.rows() + 1];
        for (int node = 0; node < narrow.size(); node++) {
            int wideRow = wideRows[narrow.job(node)];
            narrowRows[wideRow] = narrow.rowOf(node);
            prices[narrow.rowOf(node)] = generation.prices()[wideRow];
        }
        Columns known = generation.columns();
        Columns fitting = new Columns();
        for (int column = 0; column < known.count(); column++) {
            int[] path = known.path(column);
            Arrays.setAll(path, position -> narrowRows[path[position]]);
            if (fits(path, narrow.demands().clone())) {
                fitting.add(path, path.length, known.risk(column));
            }
        }
        return new Part(narrow, cutoff, prices, fitting, threadsThere);
    }

    /** Takes a path's jobs off the demands, or some of them if it does not fit. */
    static boolean fits(int[] path, int[] demands) {
        for (int row : path) {
            if (row < 0 || --demands[row] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the machines of a schedule to the known paths. */
    public void remember(int[][] sequences) {
        int[] rows = network.rowsByJob();
        for (int[] jobs : sequences) {
            double risk = network.problem().leastRisk(jobs);
            if (jobs.length > 0 && risk < Double.POSITIVE_INFINITY) {
                generation
                        .columns()
                        .add(Arrays.stream(jobs).map(job -> rows[job]).toArray(), jobs.length, risk);
            }
        }
    }

    /**
     * Improves the prices until their bound is within a share of the best, or the effort runs out.
     *
     * @param bounded is told each bound: no split has less risk
     * @return whether it got there
     */
    public boolean price(double tolerance, Effort effort, DoubleConsumer bounded) {
        boolean more;
        do {
            more = generation.improve(tolerance, effort);
            bounded.accept(bound());
        } while (more);
        return !effort.isUsedUp();
    }

    /** No split has less risk. */
    public double bound() {
        return Math.max(0, Math.min(generation.bound(), space.cutoff()));
    }

    public double cutoff() {
        return space.cutoff();
    }

    public void lowerCutoff(double risk) {
        space.lowerCutoff(risk);
    }
}
