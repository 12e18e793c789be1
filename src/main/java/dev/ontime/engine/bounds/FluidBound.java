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
 * A bound in linear time, which lets load flow between machines like a fluid. Each job, with the least setup into it,
 * is charged by a {@link PlaneEnvelope}. No schedule has a smaller setup there, and charges rise with load, so the sum
 * is a lower bound. That holds for any constant of the envelope, and golden-section search seeks the best.
 *
 * <p>Two corrections follow. The first job of a setup row (a family) on a machine comes after another row or starts the
 * machine, so each row pays the surcharge for its cheapest entry at least once. And one job on each machine pays its
 * initial setup instead. We do not know which, so we credit those that would save most.
 *
 * <p>Where machines differ, each type has an envelope with a constant of its own, and a job is charged on the type where that
 * is least. {@link MachinePrices} finds constants under which no type is a bargain.
 */
public final class FluidBound {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SECTIONS = 18;

    /** The logarithm of the machine price (minus the envelope's constant) is sought within this distance of a guess. */
    private static final double REACH = 4;

    /** The same where machines differ. Their prices are nearly right already, and each trial costs an envelope a type. */
    private static final double BALANCED_REACH = 0.3;

    private static final int BALANCED_SECTIONS = 3;

    private static final double PRICE_ELASTICITY = 0.85;

    private final Problem problem;
    private final List<MachineType> types;
    private final WorkBudget budget;
    private final double[] mostStdDevs;

    /** By job: a number for its family, if every machine's setups go by family. */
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
        boolean differ = types.size() > 1;
        prices = differ ? MachinePrices.balance(types, problem.counts(), problem.allJobs(), prices, budget) : prices;
        logPrices = Arrays.stream(prices).map(Math::log).toArray();
        seekBestScale(
                differ ? BALANCED_REACH : REACH,
                differ ? BALANCED_SECTIONS : problem.isNormal() ? SECTIONS : SECTIONS / 2);
        bound = Math.min(cutoff, bound);
    }

    /**
     * Takes the risk of a known schedule as the <i>cutoff</i>, above which nothing needs a bound. Empty if that is
     * about 0 or infinite, and so gives no scale for the machine price, or if the run stops first.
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

    /** No schedule has less risk. */
    public double leastRisk() {
        return bound;
    }

    /** A type's envelope behind the bound. It holds for every schedule with less risk than the cutoff. */
    public PlaneEnvelope envelope(MachineType type) {
        return envelopes.get(type.index());
    }

    /** Each type's envelope at the machine prices that would suit a tighter bound, which is expected to reach about this risk. */
    public List<PlaneEnvelope> envelopesFor(double risk) {
        // The price of a machine rises a little more slowly than the risk.
        double factor = Math.pow(risk / Math.max(bound, 0.1 * risk), PRICE_ELASTICITY);
        return types.stream()
                .map(type -> new PlaneEnvelope(
                        type,
                        mostStdDevs[type.index()],
                        factor * envelope(type).constant(),
                        type.isNormal() ? PlaneEnvelope.MEDIUM : PlaneEnvelope.COARSE))
                .toList();
    }

    /** By type, the machine prices that the search started from. They are in about the right proportion. */
    public double[] machinePrices() {
        return Arrays.stream(logPrices).map(Math::exp).toArray();
    }

    /**
     * An upper bound on the standard deviation σ of any machine with less risk than the cutoff. Such a machine's load
     * is less than D − zσ, with z the slack at the cutoff. Filling that load is a knapsack problem. Taking jobs in
     * order of variance for their mean, with all of the one that overflows, overstates its best variance. If z is
     * negative, the smaller σ allows less load in turn, so the step is repeated.
     */
    public static double mostStdDev(MachineType type, double cutoff) {
        int[] order = IntStream.range(0, type.jobs())
                .filter(job -> type.variance(job) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> type.mean(job) / type.variance(job)))
                .mapToInt(Integer::intValue)
                .toArray();
        double pastDue = Math.max(0, -type.riskModel().leastSlack(cutoff * (1 + 1e-6)));
        double stdDev = type.stdDev(type.totalProcessing(), type.totalVariance());
        for (int round = 0; round < 4; round++) {
            double room = (type.window() + pastDue * stdDev) * (1 + 1e-6);
            double work = Math.max(0, Math.min(room, type.totalProcessing()));
            double variance = 0;
            for (int at = 0; at < order.length && room >= 0; at++) {
                room -= type.mean(order[at]);
                variance += type.variance(order[at]);
            }
            stdDev = type.stdDev(work, variance);
        }
        return stdDev;
    }

    /** Golden-section search on the logarithm of a factor that all prices share. */
    private void seekBestScale(double reach, int sections) {
        double low = -reach;
        double high = reach;
        double inner = low + GOLDEN * (high - low);
        double atInner = tryScale(inner);
        for (int round = 0; round < sections; round++) {
            double other = low + high - inner;
            double atOther = tryScale(other);
            double worse = atOther > atInner ? inner : other;
            inner = atOther > atInner ? other : inner;
            atInner = Math.max(atInner, atOther);
            low = worse < inner ? worse : low;
            high = worse < inner ? high : worse;
        }
    }

    /** Returns the bound at these prices, and keeps it if it is the best so far. */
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
