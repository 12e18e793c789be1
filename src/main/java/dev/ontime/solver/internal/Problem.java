package dev.ontime.solver.internal;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a graph, in primitive arrays. The nodes are the jobs and one more, the depot, where every machine
 * starts and ends. A machine's load is the sum of the arcs along its path.
 */
public final class Problem {
    /** Up to this many jobs, arcs are worth a table of their own. */
    private static final int MOST_TABULATED = 1200;

    private final Instance instance;
    private final int jobs;
    private final double dueDate;
    private final double[] means;
    private final double[] variances;
    private final double totalVariance;
    private final boolean tabulated;
    private final double[] arcs;
    private @Nullable SetupFacts facts;

    public Problem(Instance instance) {
        this(instance, instance.dueDate());
    }

    /** The instance with another due date, which may lie past the limit on times. */
    public Problem(Instance instance, double dueDate) {
        this.instance = instance;
        this.dueDate = dueDate;
        jobs = instance.jobCount();
        means = Arrays.copyOf(instance.jobs().stream().mapToDouble(Job::mean).toArray(), jobs + 1);
        variances = Arrays.copyOf(
                instance.jobs().stream().mapToDouble(Job::variance).toArray(), jobs + 1);
        totalVariance = Arrays.stream(variances).sum();
        tabulated = jobs <= MOST_TABULATED;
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

    public int jobs() {
        return jobs;
    }

    /** The node that stands for an idle machine. It has no mean and no variance. */
    public int depot() {
        return jobs;
    }

    /** The machines that can be busy at once: never more than there are jobs. */
    public int machines() {
        return Math.min(jobs, instance.machines());
    }

    public double dueDate() {
        return dueDate;
    }

    public double mean(int node) {
        return means[node];
    }

    public double variance(int node) {
        return variances[node];
    }

    public double totalVariance() {
        return totalVariance;
    }

    /** The setup between two nodes: initial from the depot, final to it. */
    public double setup(int from, int to) {
        if (from == jobs) {
            return to == jobs ? 0 : instance.initialSetup(to);
        }
        return to == jobs ? instance.finalSetup(from) : instance.setup(from, to);
    }

    /** The load that a node adds after another: the setup and its mean. */
    public double arc(int from, int to) {
        return tabulated ? arcs[from * (jobs + 1) + to] : setup(from, to) + means[to];
    }

    /** The risk of a machine, to within {@link RiskTable#RELATIVE_ERROR}. */
    public double risk(double load, double variance) {
        return RiskTable.of(load, variance, dueDate);
    }

    /**
     * The risk of a machine for use in a bound. Summed in another order, as by the evaluator, the load could come out a
     * few units in the last place lower, and with a tiny variance that shows.
     */
    public double leastRisk(double load, double variance) {
        return risk(load * (1 - (jobs + 1) * Math.ulp(2.0)), variance);
    }

    /** The same for a machine that runs these jobs in this order. */
    public double leastRisk(int[] order) {
        return leastRisk(load(order), variance(order));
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

    public double variance(int[] someJobs) {
        double variance = 0;
        for (int job : someJobs) {
            variance += variances[job];
        }
        return variance;
    }

    /** Whether every setup between two jobs is the same both ways. */
    public boolean isSymmetric() {
        return facts().symmetric;
    }

    /** For each job, the least setup into it from another job; infinite for a lone job. */
    public double[] cheapestSetupsInto() {
        return facts().intoJobs.clone();
    }

    /** The least load that a job adds to a machine, whether it comes first or not. */
    public double leastLoad(int job) {
        return Math.min(means[job] + facts().intoJobs[job], arc(depot(), job));
    }

    /** For each row of the setups, the least setup into it from another that has a job; infinite if there is none. */
    public double[] cheapestEntries() {
        return facts().intoRows.clone();
    }

    /** A pass over the largest table takes a tenth of a second and cannot be stopped, so there is only one. */
    private synchronized SetupFacts facts() {
        if (facts == null) {
            facts = new SetupFacts(instance);
        }
        return facts;
    }
}
