package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The way from a {@link BnbPhase}, which Timefold creates and hides, to whoever holds the {@link Plan}. */
final class BnbLink {
    private volatile BiFunction<Instance, Settings, Result> solver = Solvers::solve;
    private volatile @Nullable Result result;

    /** Lets a {@link Session} add its own limits and listeners to the phase's call. */
    void solveWith(BiFunction<Instance, Settings, Result> wrapper) {
        solver = wrapper;
    }

    Result solve(Instance instance, Settings settings) {
        Result latest = solver.apply(instance, settings);
        result = latest;
        return latest;
    }

    Optional<Result> result() {
        return Optional.ofNullable(result);
    }
}
