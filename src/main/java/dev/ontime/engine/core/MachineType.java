package dev.ontime.engine.core;

import dev.ontime.model.Instance;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.TimeLaw;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A group of interchangeable machines, and the jobs as they see them, in primitive arrays. It is what a vehicle type is in
 * vehicle routing.
 *
 * <p>The jobs form a graph with one more node, the <i>depot</i>, at which every machine starts and ends. A machine's load is
 * the sum of the arcs along its path.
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
    private final Supplier<SetupFacts> facts;

    /**
     * @param facts about the table of setups, which types with the same table share
     * @param tabulated whether to spend memory on a table of all arcs
     */
    MachineType(
            Instance instance,
            MachineTimes times,
            int index,
            int count,
            double dueDate,
            Supplier<SetupFacts> facts,
            boolean tabulated) {
        this.instance = instance;
        this.times = times;
        this.index = index;
        this.count = count;
        this.facts = facts;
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

    /** What the model says of these machines: their ready time, their shift and their table of setups. */
    public MachineTimes times() {
        return times;
    }

    /** Its place in {@link Problem#types()}. */
    public int index() {
        return index;
    }

    /** How many of these machines can be busy at once: never more than there are jobs. */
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

    /** For methods that need that. */
    public NormalRisk normalRisk() {
        return (NormalRisk) model;
    }

    /** The time that a machine has for its load. */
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

    /** The means of all jobs that may run here, together. */
    public double totalProcessing() {
        return Arrays.stream(means).filter(Double::isFinite).sum();
    }

    /** The standard deviation of a machine's time, the pace's part included, from the sums over its jobs. */
    public double stdDev(double work, double variance) {
        return Math.sqrt(instance.pace().varianceOf(work, variance));
    }

    /** About what share of a good machine's load is work: good setups are seldom far above the least. */
    private double processingShare() {
        double setups =
                Arrays.stream(cheapestSetupsInto()).filter(Double::isFinite).sum();
        return 0.97 * totalProcessing() / (totalProcessing() + 1.5 * setups + Double.MIN_NORMAL);
    }

    /** The variance of all jobs together, which is the most that one machine can have. */
    public double totalVariance() {
        return totalVariance;
    }

    /** The setup between two nodes: initial from the depot, final to it. It is infinite if the step is not allowed. */
    public double setup(int from, int to) {
        if (from == jobs) {
            return to == jobs ? 0 : times.initialSetup(to);
        }
        return to == jobs ? times.finalSetup(from) : times.setup(from, to);
    }

    /** The load that a node adds after another: the setup and its mean. */
    public double arc(int from, int to) {
        return tabulated ? arcs[from * (jobs + 1) + to] : setup(from, to) + means[to];
    }

    /** The {@linkplain RiskModel#leastRisk risk, for use in a bound}, of a machine that runs these jobs in this order, or is idle. */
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

    public double processing(int[] someJobs) {
        return sum(means, someJobs);
    }

    public double variance(int[] someJobs) {
        return sum(variances, someJobs);
    }

    public double third(int[] someJobs) {
        return sum(thirds, someJobs);
    }

    private static double sum(double[] values, int[] someJobs) {
        double sum = 0;
        for (int job : someJobs) {
            sum += values[job];
        }
        return sum;
    }

    /** Whether every setup between two jobs is the same both ways. */
    public boolean isSymmetric() {
        return facts.get().symmetric;
    }

    /** For each job, a lower bound on the setup into it from another job; infinite if none may go before it. */
    public double[] cheapestSetupsInto() {
        return IntStream.range(0, jobs).mapToDouble(this::cheapestSetupInto).toArray();
    }

    /** The same for one job. */
    public double cheapestSetupInto(int job) {
        return allows(job) ? facts.get().intoMembers[times.setupRow(job)] : Double.POSITIVE_INFINITY;
    }

    /** The least load that a job adds to a machine, whether it comes first or not. */
    public double leastLoad(int job) {
        return Math.min(means[job] + cheapestSetupInto(job), arc(depot(), job));
    }

    /** The same for a job that is not first, unless it can only be first. */
    public double leastLoadWithin(int job) {
        double setup = cheapestSetupInto(job);
        return setup < Double.POSITIVE_INFINITY ? means[job] + setup : arc(depot(), job);
    }

    /**
     * No machine of this type has a risk that is finite and greater than this. The slack is least at the longest load there can be,
     * and at one end of the range of standard deviations. Without any variance a risk is 0 or infinite.
     */
    double mostFiniteRisk() {
        double mostStdDev = stdDev(totalProcessing(), totalVariance);
        if (mostStdDev == 0) {
            return 0;
        }
        double load = IntStream.range(0, jobs)
                .filter(this::allows)
                .mapToDouble(
                        job -> means[job] + facts.get().longest + finite(setup(jobs, job)) + finite(setup(job, jobs)))
                .sum();
        double leastStdDev = IntStream.range(0, jobs)
                .filter(this::allows)
                .mapToDouble(job -> stdDev(means[job], variances[job]))
                .filter(stdDev -> stdDev > 0)
                .min()
                .orElse(Double.MIN_NORMAL);
        return model.mostFiniteRisk((window() - load) / (load > window() ? leastStdDev : mostStdDev));
    }

    private static double finite(double setup) {
        return setup < Double.POSITIVE_INFINITY ? setup : 0;
    }

    /**
     * For each row of the setup table (a family, or else a single job), the least setup into it from another row that
     * has a job; infinite if there is none.
     */
    public double[] cheapestEntries() {
        return facts.get().intoRows.clone();
    }
}
