package dev.ontime.bench.results;

import java.util.Map;

/**
 * A named solver configuration, without its seed.
 *
 * @param timeLimit in seconds
 * @param workLimit 0 if there is none
 * @param options a file's fingerprint stands in for its path, which may differ between machines
 */
public record SolverInfo(
        String name,
        String solver,
        double timeLimit,
        long workLimit,
        double gap,
        int threads,
        Map<String, String> options) {
    /** The same configuration under another name. */
    public SolverInfo named(String other) {
        return new SolverInfo(other, solver, timeLimit, workLimit, gap, threads, options);
    }
}
