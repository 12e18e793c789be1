package dev.ontime.solver;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.model.Setups;
import dev.ontime.testing.FakeSolver;
import java.util.function.Consumer;

/** One machine with just two schedules, for scripted runs. */
final class TwoJobs {
    static final Instance INSTANCE = instance(50, 12.5);

    /** Ends at 45 ± 5, one standard deviation before the due date. */
    static final Schedule GOOD = Schedule.of(INSTANCE, new int[] {0, 1});

    /** Ends at 50 ± 5, just on the due date. */
    static final Schedule POOR = Schedule.of(INSTANCE, new int[] {1, 0});

    static final double GOOD_RISK = 0.17275377902344989;
    static final double POOR_RISK = Math.log(2);

    private TwoJobs() {}

    static Instance instance(double dueDate, double varianceOfEach) {
        return Instance.builder()
                .machines(1)
                .dueDate(dueDate)
                .addJob(Job.withVariance("A", 20, varianceOfEach))
                .addJob(Job.withVariance("B", 25, varianceOfEach))
                .setups(Setups.matrix(new double[][] {{0, 0}, {5, 0}}))
                .build();
    }

    static Result solve(Settings.Builder settings, Consumer<Run> script) {
        return Solvers.solve(new FakeSolver(script), INSTANCE, settings.build());
    }

    static Result solve(Instance instance, Consumer<Run> script) {
        return Solvers.solve(new FakeSolver(script), instance, Settings.defaults());
    }

    /** A script that offers one schedule and claims one bound. */
    static Consumer<Run> claim(Schedule schedule, double bound) {
        return run -> {
            run.offer(schedule);
            run.proveRiskAtLeast(bound);
        };
    }
}
