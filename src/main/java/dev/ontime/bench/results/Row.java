package dev.ontime.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.ontime.analysis.internal.Claim;
import dev.ontime.model.scale.ObjectiveScale;
import dev.ontime.solver.StopReason;
import java.util.Map;

/**
 * One finished run, as it is saved.
 *
 * @param environment the versions and the hardware, by name
 * @param files the fingerprint of each file that the solver's options name, by its path from the folder of runs
 */
public record Row(
        InstanceInfo instance,
        SolverInfo solver,
        long seed,
        Map<String, String> environment,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> files,
        Measurement result) {
    /** The key in the environment of the fingerprint of the whole class path. */
    public static final String CODE = "code";

    /** The key in the environment of the processor's name. */
    public static final String PROCESSOR = "processor";

    /** A solver that keeps its own clock may stop by itself a little before the limit. */
    private static final double NEAR_THE_LIMIT = 0.8;

    public Row(
            InstanceInfo instance, SolverInfo solver, long seed, Map<String, String> environment, Measurement result) {
        this(instance, solver, seed, environment, Map.of(), result);
    }

    /** The fingerprint of the code that made the run; empty if an earlier release made it. */
    public String code() {
        return environment.getOrDefault(CODE, "");
    }

    public RunKey key() {
        return new RunKey(instance.name(), solver.name(), seed);
    }

    Claim claim(ObjectiveScale scale) {
        return Claim.of(
                        instance.name(),
                        solver.name() + " with seed " + seed,
                        result.proven(),
                        result.value(),
                        result.bound(),
                        scale)
                .with(Claim.Feasibility.of(result.hasSchedule(), result.infeasible()));
    }

    /** Whether a limit ended the run. */
    public boolean wasCutShort() {
        return result.stoppedBy().endsWith("_LIMIT");
    }

    /** Whether the run would end the same on a slower machine. */
    public boolean repeats() {
        return solver.threads() == 1 && !endedByClock() && !result.failed();
    }

    /** Whether the time limit decided how far the run got. */
    public boolean endedByClock() {
        return result.timedOut()
                || (result.stoppedBy().equals(StopReason.FINISHED.name())
                        && result.seconds() >= NEAR_THE_LIMIT * solver.timeLimit());
    }
}
