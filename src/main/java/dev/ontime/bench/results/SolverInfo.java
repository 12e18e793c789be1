package dev.ontime.bench.results;

import java.util.HashMap;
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
    /** The same but for the content of the files that its options name, which counts as part of the code. */
    SolverInfo withAnyFiles() {
        Map<String, String> others = new HashMap<>(options);
        others.replaceAll((option, value) -> value.matches("file \\p{XDigit}{16}") ? "file" : value);
        return new SolverInfo(name, solver, timeLimit, workLimit, gap, threads, others);
    }

    /** The same configuration under another name. */
    public SolverInfo named(String other) {
        return new SolverInfo(other, solver, timeLimit, workLimit, gap, threads, options);
    }
}
