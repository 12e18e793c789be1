package dev.ontime.solver.timefold;

import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.StopReason;

/** Runs {@code bnb} on the schedules that keep some {@link Pins}. Its bound and its proof apply only to those schedules. */
final class PinnedBnb {
    private final Solver bnb;
    private final Instance instance;
    private final Pins pins;

    PinnedBnb(Solver bnb, Instance instance, Pins pins) {
        Solvers.refusal(bnb, instance).ifPresent(sentence -> {
            throw new InvalidInputException(sentence);
        });
        this.bnb = bnb;
        this.instance = instance;
        this.pins = pins;
    }

    void solve(Run run) {
        if (pins.areEmpty(instance.jobCount())) {
            bnb.solve(instance, run);
        } else {
            PinnedInstance.fault(instance, pins)
                    .ifPresentOrElse(run::proveInfeasible, () -> solve(new PinnedInstance(instance, pins), run));
        }
    }

    private void solve(PinnedInstance pinned, Run run) {
        Instance blocks = pinned.build();
        Result result = run.nested(
                blocks,
                settings -> settings.gap(run.settings().gap())
                        .start(run.best()
                                .map(start -> Schedule.of(blocks, pinned.inBlocks(start.schedule())))
                                .orElse(null))
                        .onProgress(progress -> {
                            progress.best().ifPresent(best -> run.offer(pinned.inJobs(best.schedule())));
                            // A schedule has exactly the same objective in both instances, so the bound holds as it is.
                            progress.objectiveBound().ifPresent(run::proveObjectiveAtLeast);
                        }),
                inner -> bnb.solve(blocks, inner));
        result.statistics().forEach(run::statistic);
        result.infeasibility().ifPresent(cause -> run.proveInfeasible("No schedule keeps the pins. " + cause));
        if (result.stoppedBy() != StopReason.PROOF && result.stoppedBy() != StopReason.GAP) {
            run.stop(result.stoppedBy());
        }
    }
}
