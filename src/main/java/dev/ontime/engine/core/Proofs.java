package dev.ontime.engine.core;

import dev.ontime.solver.Run;

/** The one place where our own exact solvers claim a bound. */
public final class Proofs {
    private Proofs() {}

    /** Claims a bound that was worked out with tabulated risks, after lowering it by more than the table's error. */
    public static void claim(Run run, double leastRisk) {
        run.proveRiskAtLeast(leastRisk * (1 - ErrorBudget.CLAIM));
    }
}
