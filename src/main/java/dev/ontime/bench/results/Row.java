package dev.ontime.bench.results;

import dev.ontime.analysis.internal.Claim;
import java.util.Map;

/**
 * One finished run, as it is saved.
 *
 * @param environment the versions and the hardware, by name
 */
public record Row(
        InstanceInfo instance, SolverInfo solver, long seed, Map<String, String> environment, Measurement result) {
    public RunKey key() {
        return new RunKey(instance.name(), solver.name(), seed);
    }

    Claim claim() {
        return Claim.of(
                        instance.name(),
                        solver.name() + " with seed " + seed,
                        result.proven(),
                        result.value(),
                        result.bound())
                .with(Claim.Feasibility.of(result.hasSchedule(), result.infeasible()));
    }

    /** Whether a limit ended the run. */
    public boolean wasCutShort() {
        return result.stoppedBy().endsWith("_LIMIT");
    }

    /** Whether the run would end the same on a slower machine. */
    public boolean repeats() {
        return solver.threads() == 1 && !result.timedOut() && !result.failed();
    }
}
