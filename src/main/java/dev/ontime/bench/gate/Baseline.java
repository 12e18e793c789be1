package dev.ontime.bench.gate;

import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.RecordFiles;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The runs that later ones must live up to. */
public record Baseline(String suite, List<SolverInfo> solvers, List<InstanceInfo> instances, List<Entry> runs) {
    /**
     * One run.
     *
     * @param repeats whether it would end the same on any machine, so that its value and nodes can be held against later
     *     ones
     */
    public record Entry(
            String instance,
            String solver,
            long seed,
            boolean proven,
            boolean repeats,
            double value,
            double bound,
            double nodes,
            double seconds) {
        RunKey key() {
            return new RunKey(instance, solver, seed);
        }

        Claim claim() {
            return Claim.of(instance, "the baseline's " + solver + " with seed " + seed, proven, value, bound);
        }
    }

    public static Baseline of(Results results) {
        List<Entry> runs = results.rows().stream()
                .map(row -> new Entry(
                        row.instance().name(),
                        row.solver().name(),
                        row.seed(),
                        row.result().proven(),
                        row.repeats(),
                        row.result().value(),
                        row.result().bound(),
                        row.result().nodes(),
                        Math.ceil(1000 * row.result().seconds()) / 1000))
                .toList();
        return new Baseline(results.title(), results.solvers(), results.instances(), runs);
    }

    public static Baseline read(Path file, Criterion criterion) {
        if (!Files.exists(file)) {
            throw new InvalidInputException(
                    "There is no baseline " + file + "; check its name, or write it with --update.");
        }
        return RecordFiles.read(file, Baseline.class, criterion, "restore it, or write it anew with --update");
    }

    public void write(Path file, Criterion criterion) {
        RecordFiles.write(file, this, criterion);
    }
}
