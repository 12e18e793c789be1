package dev.ontime.analysis;

import dev.ontime.engine.core.MemoryBudget;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.makespan.MakespanProof;
import dev.ontime.engine.makespan.Refutation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A lower bound on the makespan that anyone can check. It gives each job a whole-number weight. For each machine, take the greatest
 * weight of jobs that it can finish by a date, the limit. If these add up to less than the weight of all jobs, no schedule ends by the limit.
 */
public final class Certificate {
    private final long limit;
    private final Map<String, Long> weights = new LinkedHashMap<>();

    private Certificate(Instance instance, Refutation refutation) {
        limit = refutation.limit();
        for (int job = 0; job < instance.jobCount(); job++) {
            weights.put(instance.job(job).id(), refutation.weights().get(job));
        }
    }

    /**
     * Searches, within the settings' limits, for the latest whole date before the quoted one that such weights rule out. The search
     * does not use the settings' solver. There is no certificate if the quote was not reached, if times vary, or beyond 256 jobs.
     */
    public static Optional<Certificate> of(Quote quote, Settings settings) {
        Instance instance = quote.instance();
        if (!quote.reached() || !instance.isCertain()) {
            return Optional.empty();
        }
        List<Refutation> found = new ArrayList<>();
        Solvers.run(
                instance,
                settings.toBuilder()
                        .clearOptions()
                        .start(null)
                        .onProgress(progress -> {})
                        .onLog(null)
                        .build(),
                run -> {
                    if (MakespanProof.fits(new Problem(instance), MemoryBudget.bytes(run))) {
                        Refutation.latestBefore(quote.best().orElseThrow().makespan(), instance, run)
                                .ifPresent(found::add);
                    }
                });
        return found.stream().findFirst().map(refutation -> new Certificate(instance, refutation));
    }

    /** No schedule ends by this date. */
    public long limit() {
        return limit;
    }

    /** The weights by job id, in the instance's order. None is negative. */
    public Map<String, Long> weights() {
        return Collections.unmodifiableMap(weights);
    }
}
