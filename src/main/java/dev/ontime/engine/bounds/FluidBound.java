package dev.ontime.engine.bounds;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lower bound in linear time, from a relaxation in which load may be divided freely among the machines, like a fluid.
 *
 * <p>A {@link PlaneEnvelope} bounds the risk of a schedule by a constant for each machine plus a <i>charge</i> for each
 * job and the setup into it. Here each job is charged with its cheapest setup from another job. No schedule has a
 * smaller setup there, and charges rise with setup time, so the sum is still a lower bound. This holds for any value of
 * the envelope's constant, and golden-section search finds the best value.
 *
 * <p>Two corrections are applied. First, some job of each family must follow a job of another family or start a
 * machine, so each family pays a surcharge for its cheapest entry once. Second, the first job on each machine has its
 * initial setup instead, which may be cheaper. Which jobs come first is unknown, so the bound subtracts the greatest
 * savings that any choice could make.
 *
 * <p>With several machine types, each type has an envelope with its own constant, and each job is charged on the type
 * where its charge is least. {@link MachinePrices} balances the constants so that no type attracts more jobs than it
 * can hold.
 */
public final class FluidBound {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SEARCH_STEPS = 18;

    /**
     * The logarithm of the machine price (the negative of the envelope's constant) is searched within this distance of
     * its first estimate.
     */
    private static final double LOG_RANGE = 4;

    /**
     * The same distance when there are several machine types. It is smaller because balancing has brought the estimates
     * close already, and each trial has to build an envelope for every type.
     */
    private static final double BALANCED_LOG_RANGE = 0.3;

    private static final int BALANCED_SEARCH_STEPS = 3;

    /** The best machine price is roughly proportional to the risk raised to this power. */
    private static final double PRICE_ELASTICITY = 0.85;

    private final Problem problem;
    private final List<MachineType> types;
    private final WorkBudget budget;
    private final double[] mostStdDevs;

    /**
     * The number of each job's family. The array is empty unless the setups of every machine depend only on families.
     */
    private final int[] families;

    private final double[] logPrices;
    private List<PlaneEnvelope> envelopes = List.of();
    private double bound = Double.NEGATIVE_INFINITY;

    private FluidBound(Problem problem, double cutoff, WorkBudget budget) {
        this.problem = problem;
        this.budget = budget;
        types = problem.types();
        families = familiesOf(problem);
        mostStdDevs =
                types.stream().mapToDouble(type -> mostStdDev(type, cutoff)).toArray();
        double[] prices =
                types.stream().mapToDouble(type -> guessPrice(type, cutoff)).toArray();
        boolean severalTypes = types.size() > 1;
        prices = severalTypes
                ? MachinePrices.balance(types, problem.counts(), problem.allJobs(), prices, budget)
                : prices;
        logPrices = Arrays.stream(prices).map(Math::log).toArray();
        searchScale(
                severalTypes ? BALANCED_LOG_RANGE : LOG_RANGE,
                severalTypes ? BALANCED_SEARCH_STEPS : problem.isNormal() ? SEARCH_STEPS : SEARCH_STEPS / 2);
        bound = Math.min(cutoff, bound);
    }

    /**
     * Computes the bound. The result is empty if the run stops first, or if the risk is nearly 0 or infinite and so
     * gives no scale for the machine price.
     *
     * @param risk the incumbent's risk, which serves as the cutoff. The envelopes hold only for schedules below it, so
     *     the bound is capped at this value
     */
    public static Optional<FluidBound> of(Problem problem, double risk, WorkBudget budget) {
        return risk > 1e-100 && risk < 1e100
                ? Optional.of(new FluidBound(problem, risk, budget)).filter(fluid -> !fluid.envelopes.isEmpty())
                : Optional.empty();
    }

    private double guessPrice(MachineType type, double cutoff) {
        double stdDev =
                type.stdDev(type.totalProcessing() / problem.machines(), type.totalVariance() / problem.machines());
        double z = NormalTable.slackAt(cutoff / problem.machines());
        double window = Math.max(0, type.window());
        return Math.max(1e-200, stdDev > 0 ? NormalTable.hazard(z) * (window / stdDev + Math.abs(z) + 1) : cutoff);
    }

    private static int[] familiesOf(Problem problem) {
        Map<Optional<String>, Integer> numbers = new HashMap<>();
        boolean byFamily =
                problem.types().stream().allMatch(type -> type.times().setups().kind() == Setups.Kind.FAMILY);
        return problem.instance().jobs().stream()
                .filter(job -> byFamily)
                .mapToInt(job -> numbers.computeIfAbsent(job.family(), family -> numbers.size()))
                .toArray();
    }

    /** A lower bound on the risk of every schedule. */
    public double leastRisk() {
        return bound;
    }

    /** The envelope of a type that gave the bound. It holds for every schedule with less risk than the cutoff. */
    public PlaneEnvelope envelope(MachineType type) {
        return envelopes.get(type.index());
    }

    /**
     * Builds an envelope for each type, with machine prices that suit a tighter relaxation whose bound is expected to
     * be about the given risk.
     */
    public List<PlaneEnvelope> envelopesFor(double risk) {
        double factor = Math.pow(risk / Math.max(bound, 0.1 * risk), PRICE_ELASTICITY);
        return types.stream()
                .map(type -> new PlaneEnvelope(
                        type,
                        mostStdDevs[type.index()],
                        factor * envelope(type).constant(),
                        type.isNormal() ? PlaneEnvelope.MEDIUM : PlaneEnvelope.COARSE))
                .toList();
    }

    /** For each type, the machine price from which the search started. Their ratios are about right. */
    public double[] machinePrices() {
        return Arrays.stream(logPrices).map(Math::exp).toArray();
    }

    /**
     * An upper bound on the standard deviation σ of any machine whose risk is below the cutoff.
     *
     * <p>Such a machine has a load below D − zσ, where D is its window and z is the least slack, in standard
     * deviations, that the cutoff allows. If z is positive, D itself is used. Finding the greatest variance within that
     * load is a knapsack problem. Taking jobs in decreasing order of variance per unit of mean, including the whole of
     * the job that overflows, gives at least the knapsack's optimum. If z is negative, a smaller bound on σ gives a
     * smaller bound on the load, so the step is repeated a few times.
     */
    public static double mostStdDev(MachineType type, double cutoff) {
        int[] order = IntStream.range(0, type.jobs())
                .filter(job -> type.variance(job) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> type.mean(job) / type.variance(job)))
                .mapToInt(Integer::intValue)
                .toArray();
        double stdDevsLate = Math.max(0, -type.riskModel().leastSlack(cutoff * (1 + 1e-6)));
        double stdDev = type.stdDev(type.totalProcessing(), type.totalVariance());
        for (int round = 0; round < 4; round++) {
            double capacity = (type.window() + stdDevsLate * stdDev) * (1 + 1e-6);
            double processing = Math.max(0, Math.min(capacity, type.totalProcessing()));
            double variance = 0;
            for (int at = 0; at < order.length && capacity >= 0; at++) {
                capacity -= type.mean(order[at]);
                variance += type.variance(order[at]);
            }
            stdDev = type.stdDev(processing, variance);
        }
        return stdDev;
    }

    /** Golden-section search on the logarithm of a factor by which all machine prices are multiplied. */
    private void searchScale(double logRange, int steps) {
        double low = -logRange;
        double high = logRange;
        double inner = low + GOLDEN * (high - low);
        double atInner = tryScale(inner);
        for (int round = 0; round < steps; round++) {
            double other = low + high - inner;
            double atOther = tryScale(other);
            double worse = atOther > atInner ? inner : other;
            inner = atOther > atInner ? other : inner;
            atInner = Math.max(atInner, atOther);
            low = worse < inner ? worse : low;
            high = worse < inner ? high : worse;
        }
    }

    /** Returns the bound with the machine prices scaled by this factor, and keeps it if it is the best so far. */
    private double tryScale(double logFactor) {
        List<PlaneEnvelope> trial = new ArrayList<>();
        for (MachineType type : types) {
            if ((types.size() > 1 || !type.isNormal())
                    && !budget.spend((type.isNormal() ? 2000L : 20_000L) + problem.jobs())) {
                return Double.NEGATIVE_INFINITY;
            }
            trial.add(
                    new PlaneEnvelope(type, mostStdDevs[type.index()], -Math.exp(logPrices[type.index()] + logFactor)));
        }
        double value = new FluidCharges(problem, families, trial).bound();
        if (value > bound) {
            bound = value;
            envelopes = trial;
        }
        return value;
    }
}
