package dev.ontime.engine.core;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.TimeLaw;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A group of interchangeable machines, with the jobs' times and setups on those machines in primitive arrays. It
 * corresponds to a vehicle type in vehicle routing.
 *
 * <p>The jobs are the nodes of a graph with one extra node, the <i>depot</i>, at which every machine starts and ends.
 * The length of an arc is its setup plus the mean time of the job that it leads to. So the <i>load</i> of a machine,
 * its expected busy time, is the length of its path.
 */
public final class MachineType {
    private final Instance instance;
    private final MachineTimes times;
    private final int index;
    private final int count;
    private final int jobs;
    private final RiskModel model;
    private final double[] means;
    private final double[] variances;
    private final double[] thirds;
    private final double totalVariance;
    private final boolean tabulated;
    private final double[] arcs;
    private final Supplier<SetupFacts> setupFacts;

    /**
     * @param setupFacts summary values of the setup table, which are shared by all types that use the same table
     * @param tabulated whether to spend memory on a table of all arc lengths
     */
    MachineType(
            Instance instance,
            MachineTimes times,
            int index,
            int count,
            double dueDate,
            Supplier<SetupFacts> setupFacts,
            boolean tabulated) {
        this.instance = instance;
        this.times = times;
        this.index = index;
        this.count = count;
        this.setupFacts = setupFacts;
        this.tabulated = tabulated;
        jobs = instance.jobCount();

        means = Arrays.copyOf(IntStream.range(0, jobs).mapToDouble(times::mean).toArray(), jobs + 1);
        variances = Arrays.copyOf(
                IntStream.range(0, jobs).mapToDouble(times::variance).toArray(), jobs + 1);
        thirds = new double[jobs + 1];
        Arrays.setAll(thirds, node -> instance.law().thirdCumulant(means[node], variances[node]));
        totalVariance = Arrays.stream(variances).sum();
        model = instance.law() == TimeLaw.NORMAL && instance.paceSpread() == 0
                ? new NormalRisk(times.window(dueDate), jobs, totalVariance)
                : new SkewedRisk(times.window(dueDate), instance.pace(), means, variances, thirds, processingShare());
        arcs = new double[tabulated ? (jobs + 1) * (jobs + 1) : 0];
        for (int from = 0; tabulated && from <= jobs; from++) {
            for (int to = 0; to <= jobs; to++) {
                arcs[from * (jobs + 1) + to] = setup(from, to) + means[to];
            }
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The model's description of these machines: their ready time, their shift and their setup table. */
    public MachineTimes times() {
        return times;
    }

    /** The index of this type in {@link Problem#types()}. */
    public int index() {
        return index;
    }

    /** The number of machines of this type, capped at the number of jobs because no more than that can be busy. */
    public int count() {
        return count;
    }

    public int jobs() {
        return jobs;
    }

    /** The node that stands for the start and the end. It has no mean and no variance. */
    public int depot() {
        return jobs;
    }

    public RiskModel riskModel() {
        return model;
    }

    /** Whether times are normal and there is no pace, so that load and variance alone decide the risk. */
    public boolean isNormal() {
        return model instanceof NormalRisk;
    }

    /** The risk model, for methods that work only with normal times. {@link #isNormal} must be true. */
    public NormalRisk normalRisk() {
        return (NormalRisk) model;
    }

    /**
     * The time available to a machine: from its ready time to the due date or the end of its shift, whichever comes
     * first. It may be negative.
     */
    public double window() {
        return model.window();
    }

    /** Whether a job may run on these machines. If not, its mean here is infinite. */
    public boolean allows(int job) {
        return means[job] < Double.POSITIVE_INFINITY;
    }

    public double mean(int node) {
        return means[node];
    }

    public double variance(int node) {
        return variances[node];
    }

    /** The third cumulant of a job's time. */
    public double third(int node) {
        return thirds[node];
    }

    /** The sum of the mean times of all jobs that may run on this type. */
    public double totalProcessing() {
        return Arrays.stream(means).filter(Double::isFinite).sum();
    }

    /**
     * The standard deviation of a machine's finishing time, including the effect of the pace, given the sums of its
     * jobs' means and variances.
     */
    public double stdDev(double processing, double variance) {
        return Math.sqrt(instance.pace().varianceOf(processing, variance));
    }

    /**
     * An estimate of the share of a good machine's load that is processing time and not setups. It assumes that the
     * setups of a good schedule are not far above the cheapest possible ones.
     */
    private double processingShare() {
        double setups =
                Arrays.stream(cheapestSetupsInto()).filter(Double::isFinite).sum();
        return 0.97 * totalProcessing() / (totalProcessing() + 1.5 * setups + Double.MIN_NORMAL);
    }

    /** The variance of all jobs together, which is the most that one machine can have. */
    public double totalVariance() {
        return totalVariance;
    }

    /**
     * The setup time between two nodes, or infinity if that step is forbidden. A step from the depot has the job's
     * initial setup, and a step to the depot its final setup.
     */
    public double setup(int from, int to) {
        if (from == jobs) {
            return to == jobs ? 0 : times.initialSetup(to);
        }
        return to == jobs ? times.finalSetup(from) : times.setup(from, to);
    }

    /** The load that {@code to} adds when it follows {@code from}: the setup between them plus its mean time. */
    public double arc(int from, int to) {
        return tabulated ? arcs[from * (jobs + 1) + to] : setup(from, to) + means[to];
    }

    /**
     * The risk of a machine that runs these jobs in this order, {@linkplain RiskModel#leastRisk rounded down} for use
     * in a bound. It is 0 for an idle machine.
     */
    public double leastRisk(int[] order) {
        return order.length == 0 ? 0 : model.leastRisk(load(order), processing(order), variance(order), third(order));
    }

    public double load(int[] order) {
        double load = 0;
        int last = depot();
        for (int job : order) {
            load += arc(last, job);
            last = job;
        }
        return load + arc(last, depot());
    }

    public double processing(int[] jobSet) {
        return sum(means, jobSet);
    }

    public double variance(int[] jobSet) {
        return sum(variances, jobSet);
    }

    public double third(int[] jobSet) {
        return sum(thirds, jobSet);
    }

    private static double sum(double[] values, int[] jobSet) {
        double sum = 0;
        for (int job : jobSet) {
            sum += values[job];
        }
        return sum;
    }

    /** Whether every setup between two jobs is the same both ways. */
    public boolean isSymmetric() {
        return setupFacts.get().symmetric;
    }

    /** The value of {@link #cheapestSetupInto} for every job. */
    public double[] cheapestSetupsInto() {
        return IntStream.range(0, jobs).mapToDouble(this::cheapestSetupInto).toArray();
    }

    /** A lower bound on the setup from any other job to this one; infinite if no job may precede it. */
    public double cheapestSetupInto(int job) {
        return allows(job) ? setupFacts.get().intoMembers[times.setupRow(job)] : Double.POSITIVE_INFINITY;
    }

    /** A lower bound on the load that a job adds to a machine, whether or not it is the machine's first job. */
    public double leastLoad(int job) {
        return Math.min(means[job] + cheapestSetupInto(job), arc(depot(), job));
    }

    /**
     * A lower bound on the load that a job adds when it follows another job. If no job may precede it, this is the load
     * that it adds as the first job.
     */
    public double leastLoadAfterJob(int job) {
        double setup = cheapestSetupInto(job);
        return setup < Double.POSITIVE_INFINITY ? means[job] + setup : arc(depot(), job);
    }

    /**
     * An upper bound on every finite risk that a machine of this type can have.
     *
     * <p>Risk is greatest where the slack (D − L)/σ is least. So we overestimate the load, by giving the machine every
     * job with the longest setup, and divide by the least standard deviation if that load is past the window and by the
     * greatest if it is not. A machine without variance has a risk of 0 or infinity, and need not be covered.
     */
    double mostFiniteRisk() {
        double greatestStdDev = stdDev(totalProcessing(), totalVariance);
        if (greatestStdDev == 0) {
            return 0;
        }
        double load = mostLoad();
        double leastStdDev = IntStream.range(0, jobs)
                .filter(this::allows)
                .mapToDouble(job -> stdDev(means[job], variances[job]))
                .filter(stdDev -> stdDev > 0)
                .min()
                .orElse(Double.MIN_NORMAL);
        return model.mostFiniteRisk((window() - load) / (load > window() ? leastStdDev : greatestStdDev));
    }

    /** No allowed sequence has a greater load than this. */
    public double mostLoad() {
        return IntStream.range(0, jobs)
                .filter(this::allows)
                .mapToDouble(job -> means[job]
                        + setupFacts.get().longest
                        + zeroIfForbidden(setup(jobs, job))
                        + zeroIfForbidden(setup(job, jobs)))
                .sum();
    }

    private static double zeroIfForbidden(double setup) {
        return setup < Double.POSITIVE_INFINITY ? setup : 0;
    }

    /**
     * For each row of the setup table (a family, or else a single job), the least setup into it from another row that
     * has a job; infinite if there is none.
     */
    public double[] cheapestEntries() {
        return setupFacts.get().intoRows.clone();
    }
}
