package dev.ontime.bench.gate;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.ontime.analysis.internal.Claim;
import dev.ontime.bench.results.Criterion;
import dev.ontime.bench.results.InstanceInfo;
import dev.ontime.bench.results.Measurement;
import dev.ontime.bench.results.RecordFiles;
import dev.ontime.bench.results.Results;
import dev.ontime.bench.results.Row;
import dev.ontime.bench.results.RunKey;
import dev.ontime.bench.results.SolverInfo;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.scale.ObjectiveScale;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runs that later ones must live up to. */
public record Baseline(String suite, List<SolverInfo> solvers, List<InstanceInfo> instances, List<Entry> runs) {
    /**
     * One run.
     *
     * @param repeats whether it would end the same on any machine, so that its value and nodes can be held against later
     *     ones
     * @param timing null if the run repeats, or if its CPU time is not known, as in the baselines of earlier releases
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
            double seconds,

            @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET) @Nullable
            Timing timing) {
        static Entry of(Row row, double warmUp) {
            Measurement result = row.result();
            return new Entry(
                    row.instance().name(),
                    row.solver().name(),
                    row.seed(),
                    result.proven(),
                    row.repeats(),
                    result.value(),
                    result.bound(),
                    result.nodes(),
                    Math.ceil(1000 * result.seconds()) / 1000,
                    row.repeats() ? null : Timing.of(row, warmUp));
        }

        RunKey key() {
            return new RunKey(instance, solver, seed);
        }

        Claim claim(ObjectiveScale scale) {
            return Claim.of(instance, "the baseline's " + solver + " with seed " + seed, proven, value, bound, scale);
        }
    }

    /**
     * What a run that does not repeat was given, and what it did with it.
     *
     * @param warmUp in seconds
     * @param processor empty if not known
     */
    public record Timing(double cpuSeconds, double work, double warmUp, String processor) {
        static @Nullable Timing of(Row row, double warmUp) {
            Double cpuSeconds = row.result().cpuSeconds();
            return cpuSeconds == null
                    ? null
                    : new Timing(
                            cpuSeconds,
                            row.result().work(),
                            warmUp,
                            row.environment().getOrDefault(Row.PROCESSOR, ""));
        }
    }

    static Baseline of(Results results, double warmUp) {
        List<Entry> runs =
                results.rows().stream().map(row -> Entry.of(row, warmUp)).toList();
        return new Baseline(results.title(), results.solvers(), results.instances(), runs);
    }

    static Baseline read(Path file, Criterion criterion) {
        if (!Files.exists(file)) {
            throw new InvalidInputException(
                    "There is no baseline " + file + "; check its name, or write it with --update.");
        }
        return RecordFiles.read(file, Baseline.class, criterion, "restore it, or write it anew with --update");
    }

    void write(Path file, Criterion criterion) {
        RecordFiles.write(file, this, criterion);
    }
}
