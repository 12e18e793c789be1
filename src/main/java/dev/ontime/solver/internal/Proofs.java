package dev.ontime.solver.internal;

import dev.ontime.solver.Run;

/** The one place where our own exact solvers claim a bound. */
public final class Proofs {
    /** Covers the table's error on both sides of a comparison, and is still far inside what a proof tolerates. */
    private static final double SAFETY = 1 - 4 * RiskTable.RELATIVE_ERROR;

    private Proofs() {}

    /** Claims a bound that was worked out with tabulated risks. */
    public static void claim(Run run, double leastRisk) {
        run.proveRiskAtLeast(leastRisk * SAFETY);
    }
}
