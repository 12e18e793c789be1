package dev.ontime.engine.core;

import java.util.List;

/**
 * Computes the risk of a busy machine of one type, and the lower bounds on that risk with which searches prune. There
 * is one implementation for normal times and one for skewed times or a pace.
 *
 * <p>The risk depends on four sums. {@code processing}, {@code variance} and {@code third} are the sums of the means,
 * variances and third cumulants of the machine's jobs, and do not depend on their order. The {@code load} is the
 * processing time plus the setups. In every model risk rises with setup time, so the best order of a set of jobs is the
 * one with the least load.
 *
 * <p>An idle machine has no risk. Callers must handle that case themselves, because a model may give a positive risk
 * for a load of 0.
 */
public interface RiskModel {
    /** The time available to the machine, as in {@link MachineType#window}. It may be negative. */
    double window();

    /**
     * The risk of a machine, with a relative error of at most {@link ErrorBudget#TABLE}. It is meant for heuristics.
     */
    double risk(double load, double processing, double variance, double third);

    /**
     * The risk of a machine for use in a bound. Apart from the table's error, it does not exceed the evaluator's risk,
     * in whichever order the evaluator adds up the times.
     */
    double leastRisk(double load, double processing, double variance, double third);

    /**
     * A lower bound on the risk of every machine that has at least this load and a standard deviation in the given
     * range. The standard deviation includes the effect of the pace.
     */
    double leastRiskWithin(double load, double lowStdDev, double highStdDev);

    /** A lower bound on the risk of a machine with these sums, which stays valid if any jobs or setups are added. */
    double leastRiskOfExtensions(double load, double processing, double variance);

    /** A lower bound on the slack (D − L)/σ of every machine whose risk is below the given one. It may be negative. */
    double leastSlack(double risk);

    /** An upper bound on every finite risk of a machine whose slack (D − L)/σ is at least the given one. */
    double mostFiniteRisk(double slack);

    /** Bands that together contain every machine whose standard deviation is in the given range. */
    List<BandLimits> bands(double lowStdDev, double highStdDev);

    /**
     * Whether a machine with these sums is in a band. It must be true for every machine in the band, and may be true
     * for others. A model needs a real test only if its bands differ in skewness, or if a pace keeps the caller from
     * deriving the standard deviation from the jobs' variance.
     */
    boolean isIn(BandLimits band, double processing, double variance, double third);

    /** A linear lower bound on the risk of the machines in a band. Call {@link Plane#setSlope} before using it. */
    Plane planeFor(BandLimits band);
}
