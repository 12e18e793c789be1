package dev.ontime.engine.core;

import java.util.List;

/**
 * The law of a busy machine's finishing time on one type of machine: its risk from its sums, and the lower bounds on that
 * risk which searches prune with.
 *
 * <p>A machine has four sums. Its <i>work</i>, <i>variance</i> and <i>third</i> are those of its jobs' means, variances and
 * third cumulants, and depend only on the set of jobs. Its <i>load</i> is its work plus its setups. Under every law risk rises
 * with setups, so the best order of a set is the one with the least load. An idle machine has no risk, whatever the model
 * would say of a load of 0.
 */
public interface RiskModel {
    /** The time that the machine has for its load. It may be negative. */
    double window();

    /** The risk of a machine, to within {@link ErrorBudget#TABLE}. It steers searches. */
    double risk(double load, double work, double variance, double third);

    /** The same for use in a bound: not above the evaluator's risk, in whichever order that adds up the sums. */
    double leastRisk(double load, double work, double variance, double third);

    /** A lower bound for every machine with at least this load whose standard deviation, the pace's part included, is in a range. */
    double leastRiskWithin(double load, double lowStdDev, double highStdDev);

    /** A lower bound for a machine with these sums, and for all that have more jobs or setups besides. */
    double leastRiskOfExtensions(double load, double work, double variance);

    /** A machine with less than this risk has at least so many standard deviations of slack. It may be negative. */
    double leastSlack(double risk);

    /** No machine with at least so many standard deviations of slack has a risk that is finite and greater than this. */
    double mostFiniteRisk(double slack);

    /** Bands that together hold every machine whose standard deviation is in a range. */
    List<BandLimits> bands(double lowStdDev, double highStdDev);

    /**
     * Whether a machine with these sums is in a band. It is for telling apart bands with the same standard deviation, or
     * where a pace hides that from the jobs' variance, and may otherwise always say yes.
     */
    boolean isIn(BandLimits band, double work, double variance, double third);

    /** Linear lower bounds on the risk of the machines in a band. */
    Plane planeFor(BandLimits band);
}
