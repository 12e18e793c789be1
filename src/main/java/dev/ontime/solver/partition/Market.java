package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.paths.Beam;
import dev.ontime.solver.partition.paths.Network;
import java.util.Arrays;

/**
 * Some jobs and machines, with prices for them and the paths met so far, the empty one first. It is where a search starts,
 * and proves nothing.
 */
public final class Market {
    public static final int MOST_JOBS = Columns.MOST_ROWS;

    private static final double TOLERANCE = 3e-3;
    private static final double SMOOTHING = 0.5;

    /** Prices that are worth this many times the expected risk have shown enough. */
    private static final double MOST_WORTH = 10;

    final Network network;
    final double[] prices;
    final Columns paths;

    Market(Network network, double[] prices, Columns paths) {
        this.network = network;
        this.prices = prices;
        this.paths = paths;
    }

    /** Some jobs of a problem, with prices guessed from the risk of a known split, which is positive and finite. */
    public static Market of(Problem problem, int[] jobs, int machines, double risk) {
        Network network = new Network(problem, jobs, machines);
        Columns idle = new Columns();
        idle.add(new int[0], 0, 0);
        return new Market(network, new StartingPrices(network, risk).prices(), idle);
    }

    /** Some of these jobs, with their prices and the paths that hold no others. */
    Market narrowedTo(int[] jobs, int machines) {
        Network narrow = new Network(network.problem(), jobs, machines);
        int[] wideRows = network.rowsByJob();
        int[] narrowRows = new int[network.rows()];
        Arrays.fill(narrowRows, -1);
        double[] narrowPrices = new double[narrow.rows() + 1];
        for (int node = 0; node < narrow.size(); node++) {
            int wideRow = wideRows[narrow.job(node)];
            narrowRows[wideRow] = narrow.rowOf(node);
            narrowPrices[narrow.rowOf(node)] = prices[wideRow];
        }
        Columns fitting = new Columns();
        for (int column = 0; column < paths.count(); column++) {
            int[] path = paths.path(column);
            Arrays.setAll(path, position -> narrowRows[path[position]]);
            if (fits(path, narrow.demands().clone())) {
                fitting.add(path, path.length, paths.risk(column));
            }
        }
        return new Market(narrow, narrowPrices, fitting);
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

    /** Adds the machines of a schedule to the paths. */
    public Market remember(int[][] sequences) {
        int[] rows = network.rowsByJob();
        for (int[] jobs : sequences) {
            double risk = network.problem().leastRisk(jobs);
            if (jobs.length > 0 && risk < Double.POSITIVE_INFINITY) {
                paths.add(Arrays.stream(jobs).map(job -> rows[job]).toArray(), jobs.length, risk);
            }
        }
        return this;
    }

    /**
     * Seeks better prices with a {@link Beam}, for at most so many rounds. The result takes over the paths.
     *
     * @param risk about that of a good split
     * @param doubt how far the prices may be off, as a share of that risk for each job
     */
    ColumnGeneration haggle(double risk, double doubt, int rounds, Effort effort) {
        Beam beam = new Beam(network, risk);
        ColumnGeneration generation = new ColumnGeneration(
                this,
                (at, allowed, perCell, found) -> beam.price(at, allowed, found),
                MOST_WORTH * risk,
                doubt * risk / network.size(),
                SMOOTHING);
        int round = 0;
        while (generation.improve(TOLERANCE, effort) && round < rounds) {
            round++;
        }
        return generation;
    }

    /** For each machine of a schedule, its risk less the prices of its jobs. */
    double[] lessPrices(int[][] sequences) {
        int[] rows = network.rowsByJob();
        return Arrays.stream(sequences)
                .mapToDouble(jobs -> network.problem().leastRisk(jobs)
                        - Arrays.stream(jobs)
                                .mapToDouble(job -> prices[rows[job]])
                                .sum())
                .toArray();
    }
}
