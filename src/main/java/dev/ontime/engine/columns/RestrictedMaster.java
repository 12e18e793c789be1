package dev.ontime.engine.columns;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.DualSimplex;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.lp.Simplex;
import dev.ontime.engine.columns.pricing.BeamPricing;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.List;

/**
 * The restricted master problem on paths: a subproblem's rows, the columns generated so far, and the best duals known.
 * Column generation starts from it, and by itself it proves nothing. Its first columns are the idle machines.
 */
public final class RestrictedMaster {
    /**
     * What column generation with heuristic pricing has reached.
     *
     * @param objective the dual objective, which is not a bound
     * @param program the last solution of the linear program, whose columns are those of the master
     */
    public record Estimate(RestrictedMaster master, double objective, Simplex program) {}

    public static final int MOST_JOBS = Columns.MOST_ROWS;

    private static final int COLUMNS_PER_ROW = 15;

    /** After this many rounds without a better bound, we assume that only rounding errors are left. */
    private static final int PATIENCE = 40;

    private static final double TOLERANCE = 3e-3;
    private static final double SMOOTHING = 0.5;

    /** Heuristic pricing stops once the dual objective is this many times the expected risk. */
    private static final double MOST_OBJECTIVE = 10;

    private final Subproblem subproblem;
    private final Duals duals;
    private final Columns columns;

    public RestrictedMaster(Subproblem subproblem, Duals duals, Columns columns) {
        this.subproblem = subproblem;
        this.duals = duals;
        this.columns = columns;
    }

    /**
     * A master with only idle machines, and with duals guessed from a known risk, which must be positive and finite.
     */
    public static RestrictedMaster of(Subproblem subproblem, double risk, WorkBudget budget) {
        Duals guess = new InitialDuals(subproblem, risk).duals(budget);
        return new RestrictedMaster(subproblem, guess, Columns.ofIdleMachines(guess.types()));
    }

    public Subproblem subproblem() {
        return subproblem;
    }

    Duals duals() {
        return duals;
    }

    public Columns columns() {
        return columns;
    }

    /** The master of a smaller subproblem: it keeps the duals of its jobs, and the columns that use no other jobs. */
    public RestrictedMaster restrictedTo(Subproblem smaller) {
        int[] wideRows = subproblem.rowsByJob();
        int[] smallerRows = new int[subproblem.rows()];
        Arrays.fill(smallerRows, -1);
        Duals smallerDuals = smaller.zeroDuals();
        for (int row = 0; row < smaller.rows(); row++) {
            for (int twin = 0; twin < smaller.demands()[row]; twin++) {
                int wideRow = wideRows[smaller.job(row, twin)];
                smallerRows[wideRow] = row;
                smallerDuals.setJob(row, duals.job(wideRow));
            }
        }
        int[] smallerTypes = subproblem.networks().stream()
                .mapToInt(network -> smaller.numberOf(network.type()))
                .toArray();
        Columns fitting = Columns.ofIdleMachines(smallerDuals.types());
        for (int column = duals.types(); column < columns.count(); column++) {
            int[] path = columns.path(column);
            Arrays.setAll(path, position -> smallerRows[path[position]]);
            int type = smallerTypes[columns.type(column)];
            if (type >= 0 && fits(path, smaller.demands().clone())) {
                fitting.add(type, path, path.length, columns.cost(column));
            }
        }
        return new RestrictedMaster(smaller, smallerDuals, fitting);
    }

    private static boolean fits(int[] path, int[] demands) {
        for (int row : path) {
            if (row < 0 || --demands[row] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the machines of a partition of these jobs as columns. */
    public RestrictedMaster add(List<Sequence> partition) {
        int[] rows = subproblem.rowsByJob();
        for (Sequence sequence : partition) {
            double risk = sequence.leastRisk();
            if (!sequence.isIdle() && risk < Double.POSITIVE_INFINITY) {
                int[] path =
                        Arrays.stream(sequence.jobs()).map(job -> rows[job]).toArray();
                columns.add(subproblem.numberOf(sequence.type()), path, path.length, risk);
            }
        }
        return this;
    }

    /**
     * Starts column generation from this master, and hands the list of columns over to it.
     *
     * @see ColumnGeneration.Tuning
     */
    public ColumnGeneration generation(
            ColumnGeneration.Pricer pricer, double cutoff, double firstBox, double smoothing) {
        return new ColumnGeneration(
                subproblem.demands(),
                duals,
                columns,
                new DualSimplex(duals.jobRows(), duals.types()),
                pricer,
                cutoff,
                new ColumnGeneration.Tuning(firstBox, smoothing, PATIENCE, COLUMNS_PER_ROW));
    }

    /**
     * Runs column generation with {@link BeamPricing}, for a limited number of rounds. That may miss paths, so the
     * result guides the search for schedules but is not a bound. It takes over the list of columns.
     *
     * @param risk an estimate of the risk of a good partition
     * @param boxFraction the first width of the box on the duals, as a fraction of that risk per job
     */
    public Estimate priceHeuristically(double risk, double boxFraction, int rounds, WorkBudget budget) {
        List<BeamPricing> beams = subproblem.networks().stream()
                .map(network -> new BeamPricing(subproblem, network, risk))
                .toList();
        ColumnGeneration.Pricer pricer = (at, allowed, workPerSearch, found) -> {
            beams.forEach(beam -> beam.price(at, allowed, found));
            return found.leastReducedCosts(at);
        };
        ColumnGeneration generation =
                generation(pricer, MOST_OBJECTIVE * risk, boxFraction * risk / subproblem.size(), SMOOTHING);
        int round = 0;
        while (generation.improve(TOLERANCE, budget) && round < rounds) {
            round++;
        }
        return new Estimate(
                new RestrictedMaster(subproblem, generation.centre(), generation.columns()),
                generation.objective(),
                generation.program());
    }

    /** The reduced cost of each machine of a schedule. The greater it is, the more there is to gain on that machine. */
    public double[] reducedCosts(List<Sequence> schedule) {
        int[] rows = subproblem.rowsByJob();
        return schedule.stream()
                .mapToDouble(sequence -> sequence.leastRisk()
                        - Arrays.stream(sequence.jobs())
                                .mapToDouble(job -> duals.job(rows[job]))
                                .sum()
                        - duals.machine(subproblem.numberOf(sequence.type())))
                .toArray();
    }
}
