package dev.ontime.bench;

import dev.ontime.bench.gate.Baseline;
import dev.ontime.bench.gate.Gate;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.run.Campaign;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.SuiteReader;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;

/**
 * The runs of a suite, which a test can hold against a baseline. This does what {@code ontime bench run} and
 * {@code ontime bench gate} do, and shares their files.
 *
 * <pre>{@code
 * Benchmark.run(Path.of("suite.yaml"), Path.of("target/runs"))
 *         .gate(Path.of("baseline.json"))
 *         .assertPassed();
 * }</pre>
 */
public final class Benchmark {
    private final Results results;
    private final double tolerance;
    private final double margin;

    private Benchmark(Results results, double tolerance, double margin) {
        this.results = results;
        this.tolerance = tolerance;
        this.margin = margin;
    }

    /**
     * Makes the runs of a suite, each in a JVM of its own, and saves them in a folder. Runs that the folder already holds
     * are kept, unless they failed or were made by other code. A run that fails throws nothing here, but fails the gate.
     *
     * @throws InvalidInputException if the suite is not valid, or the folder was begun with another suite
     */
    public static Benchmark run(Path suite, Path folder) {
        new Campaign(SuiteReader.read(suite, notice -> {}), folder, new Campaign.Listener() {}).run(Shard.ALL, true);
        return new Benchmark(Results.read(List.of(folder)), 0.01, 0.1);
    }

    /** Sets the share by which a run of fixed work may be worse than the baseline's. The default is 0.01. */
    public Benchmark withTolerance(double share) {
        return new Benchmark(results, share, margin);
    }

    /** Sets the share by which timed runs may be worse than the baseline's, on average over seeds. The default is 0.1. */
    public Benchmark withMargin(double share) {
        return new Benchmark(results, tolerance, share);
    }

    /**
     * Compares the runs with a baseline.
     *
     * @throws InvalidInputException if the baseline is missing or damaged
     */
    public Verdict gate(Path baseline) {
        return new Verdict(Gate.against(results, Baseline.read(baseline, results.criterion()), tolerance));
    }

    /**
     * Saves the runs as the baseline for later ones.
     *
     * @throws IllegalStateException if they are not fit for that, as when one failed; the file is then left as it was
     */
    public void saveBaseline(Path baseline) {
        Verdict verdict = new Verdict(Gate.alone(results));
        if (!verdict.passed()) {
            throw new IllegalStateException(verdict.toString());
        }
        Baseline.of(results).write(baseline, results.criterion());
    }
}
