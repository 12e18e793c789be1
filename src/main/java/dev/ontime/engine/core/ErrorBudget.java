package dev.ontime.engine.core;

import dev.ontime.solver.Tolerance;

/**
 * The tolerances that the exact methods allow for rounding error, and the reason why a proof holds despite them.
 *
 * <p>A run is {@code OPTIMAL} when its lower bound is within {@link Tolerance#RELATIVE}, 10⁻⁶, of its schedule's risk.
 * Every tolerance here can only lower a bound, so none can make a claim false. Their total must also be small enough
 * that a completed search counts as a proof. As fractions of the risk, the 10⁻⁶ is divided as follows:
 *
 * <pre>
 * a search skips schedules that gain less than LEAST_GAIN    40 × 10⁻⁸
 * its risks come from a table, and may be off by TABLE        1 × 10⁻⁸
 * the bound that it claims is lowered by CLAIM                4 × 10⁻⁸
 * remainder, for the margins on sums                         55 × 10⁻⁸
 * </pre>
 *
 * <p>The margins on sums are PER_TERM, SHORT_SUM, LONG_SUM and TIE. Even LONG_SUM, the largest, is 55,000 times smaller
 * than the remainder. However, they are fractions of the terms of a sum and not of the risk, and lowering a load L by a
 * fraction ε changes the slack (D − L)/σ by εL/σ. So LONG_SUM can use up the remainder when σ is as small as 10⁻⁴ of
 * the load, and SHORT_SUM when it is about 10⁻⁶ of the load. The bound is still valid then, but the run may end as
 * {@code FEASIBLE} with a tiny gap.
 *
 * <p>Some further margins are defined next to the code that they protect, and they too can only lower a bound.
 * {@link NormalRisk} lowers a load by two units in the last place for each job. {@link NormalPlane} lowers the risks
 * that it is built from by twice TABLE, which can take 2 × 10⁻⁸ of the remainder. {@link Granularity} allows for
 * decimals that are not exact in binary. {@code FluidBound} overstates the greatest standard deviation that it must
 * cover. For skewed times, {@link SkewedRisk} overstates the slack, {@link SkewnessRange} widens its ranges, and
 * {@link CumulantPlane} lowers its plane.
 */
public final class ErrorBudget {
    /** The greatest relative error, in either direction, of a risk from {@link NormalTable}. */
    public static final double TABLE = 1e-8;

    /**
     * The fraction by which a bound is lowered before it is claimed. Both sides of a comparison can carry the table's
     * error, which makes twice {@link #TABLE}, and that is doubled again for safety.
     */
    public static final double CLAIM = 4 * TABLE;

    /**
     * A schedule counts as better only if it lowers the risk by at least this fraction. That spares a search from
     * enumerating all schedules that tie with the incumbent.
     */
    public static final double LEAST_GAIN = 4e-7;

    /**
     * The relative margin on a sum, for each of its terms. One addition is off by at most 1.1 × 10⁻¹⁶ of its result, so
     * this leaves room for a few more operations on each term.
     */
    public static final double PER_TERM = 1e-15;

    /** The relative margin on a sum of a few hundred terms, such as the master problem's duals or a path's weights. */
    public static final double SHORT_SUM = 1e-13;

    /** The relative margin on a sum over all jobs of the largest instance that is allowed. */
    public static final double LONG_SUM = 1e-11;

    /** Two loads or setup times that differ by less than this fraction count as equal. */
    public static final double TIE = 1e-12;

    private ErrorBudget() {}

    /** The cutoff for a given risk: a schedule counts as better only if its own risk is below this value. */
    public static double toBeat(double risk) {
        return risk * (1 - LEAST_GAIN);
    }
}
