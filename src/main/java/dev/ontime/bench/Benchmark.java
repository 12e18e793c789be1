package dev.ontime.bench;

import dev.ontime.bench.gate.Allowance;
import dev.ontime.bench.gate.Findings;
import dev.ontime.bench.gate.Gate;
import dev.ontime.bench.run.Campaign;
import dev.ontime.bench.suite.Shard;
import dev.ontime.bench.suite.SuiteReader;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private final Path folder;
    private final List<String> notices;
    private final Allowance allowance;

    private Benchmark(Path folder, List<String> notices, Allowance allowance) {
        this.folder = folder;
        this.notices = notices;
        this.allowance = allowance;
    }

    /**
     * Makes the runs of a suite, each in a JVM of its own, and saves them in a folder. Runs that the folder already holds
     * are kept, unless they failed or were made by other code. A run that fails throws nothing here, but fails the gate.
     * On a busy machine time limits are lengthened, as by {@code --compensate-load}.
     *
     * @throws InvalidInputException if the suite is not valid, or the folder was begun with another suite
     */
    public static Benchmark run(Path suite, Path folder) {
        List<String> notices = new ArrayList<>();
        new Campaign(SuiteReader.read(suite, notices::add), folder, true, new Campaign.Listener() {})
                .run(Shard.ALL, true);
        return new Benchmark(folder, notices, Allowance.DEFAULT);
    }

    /** A copy with another share by which a run of fixed work may be worse than the baseline's. The default is 0.01. */
    public Benchmark withTolerance(double share) {
        return new Benchmark(folder, notices, new Allowance(share, allowance.margin()));
    }

    /** A copy with another share, from 0 to 1, by which timed runs may be worse on average over seeds. The default is 0.1. */
    public Benchmark withMargin(double share) {
        return new Benchmark(folder, notices, new Allowance(allowance.tolerance(), share));
    }

    /**
     * Compares the runs with a baseline.
     *
     * @throws InvalidInputException if the baseline is missing or damaged
     */
    public Verdict gate(Path baseline) {
        Findings findings = new Gate(folder, allowance, false).against(baseline);
        notices.forEach(findings::note);
        return new Verdict(findings);
    }

    /**
     * Saves the runs as the baseline for later ones.
     *
     * @throws IllegalStateException if they are not fit for that, as when one failed; the file is then left as it was
     */
    public void saveBaseline(Path baseline) {
        Findings findings = new Gate(folder, allowance, false).update(baseline);
        if (!findings.passed()) {
            throw new IllegalStateException(findings.text());
        }
    }
}
