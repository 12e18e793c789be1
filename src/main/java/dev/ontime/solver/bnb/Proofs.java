package dev.ontime.solver.bnb;

import dev.ontime.solver.Run;
import dev.ontime.solver.internal.RiskTable;

/** The one place where this solver claims a bound. */
final class Proofs {
    /** Covers the table's error on both sides of a comparison, and is still far inside what a proof tolerates. */
    private static final double SAFETY = 1 - 4 * RiskTable.RELATIVE_ERROR;

    private Proofs() {}

    /** Claims a bound that was worked out with tabulated risks. */
    static void claim(Run run, double leastRisk) {
        run.proveRiskAtLeast(leastRisk * SAFETY);
    }
}
