package dev.ontime.testing;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.methods.Methods;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.time.Duration;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The relaxation and one method of proof for the goals by job, without the annealing whose schedules would hide a false bound. */
public final class ForcedJobCosts {
    private ForcedJobCosts() {}

    public static Result solve(Instance instance, String method, int seed, BooleanSupplier cancel) {
        Settings settings = Settings.builder()
                .threads(seed % 4 == 3 ? 2 : 1)
                .workLimit(1_500_000)
                .timeLimit(Duration.ofMinutes(5))
                // Little memory makes the grid coarse, and the beam narrow.
                .option("memory", seed % 5 == 0 ? 1 : 512)
                .cancelWhen(cancel)
                .build();
        Set<String> used = Set.of("feasibility", "first-job-bound", "relaxation", method);
        return Solvers.run(instance, settings, run -> {
            ForcedBounds.allowedSchedule(instance, new SplittableRandom(seed))
                    .ifPresentOrElse(run::offer, () -> FirstSchedule.find(new Problem(instance), run));
            Methods.solve(instance, run, all -> all.provingBy(method).filter(entry -> used.contains(entry.name())));
        });
    }
}
