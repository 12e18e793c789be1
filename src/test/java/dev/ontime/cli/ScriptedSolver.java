package dev.ontime.cli;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Option;
import dev.ontime.solver.Run;
import dev.ontime.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Puts all jobs on the first machine, then does what a test asks. It is registered for these tests alone. */
public final class ScriptedSolver implements Solver {
    enum Act {
        RETURN,
        FIND_NOTHING,
        RUN_OUT_OF_MEMORY,
        BOUND_AT_HALF,
        CLAIM_OPTIMAL,
        REFUSE,
        SHOW_SETTINGS,
        WAIT,
        ANNOUNCE_AND_WAIT,
        LOG_AND_WAIT,
        HANG,
        HALT,
        CRASH,
        DROP_JOBS,
        CLAIM_TOO_MUCH
    }

    private static final Option<Act> ACT = Option.choice("act", Act.RETURN, "What to do.");
    private static final Option<Optional<Path>> DELETE = Option.file("delete", "An empty folder to delete.");

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Follows a script.";
    }

    @Override
    public Set<Goal> supportedGoals() {
        return Set.copyOf(Goal.all());
    }

    @Override
    public Set<Feature> supportedFeatures() {
        return Set.of(Feature.MACHINE_TRAITS);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ACT, DELETE);
    }

    @Override
    public void solve(Instance instance, Run run) {
        if (run.option(ACT) == Act.FIND_NOTHING) {
            return;
        }
        if (run.option(ACT) == Act.RUN_OUT_OF_MEMORY) {
            throw new OutOfMemoryError("Java heap space");
        }
        run.offer(Schedule.of(instance, IntStream.range(0, instance.jobCount()).toArray()));
        run.option(DELETE).ifPresent(folder -> folder.toFile().delete());
        switch (run.option(ACT)) {
            case BOUND_AT_HALF -> run.proveObjectiveAtLeast(run.bestObjective() / 2);
            case CLAIM_OPTIMAL -> run.proveObjectiveAtLeast(run.bestObjective());
            case REFUSE -> throw new InvalidInputException("Too large.");
            case SHOW_SETTINGS -> showSettings(run);
            case WAIT -> waitForStop(run);
            case ANNOUNCE_AND_WAIT -> {
                System.err.println("solving");
                waitForStop(run);
            }
            case LOG_AND_WAIT -> {
                run.log("\u001b[2J is a job");
                waitForStop(run);
            }
            case HANG -> new CompletableFuture<Void>().join();
            case HALT -> Runtime.getRuntime().halt(9);
            case CRASH -> throw new IllegalStateException("two\nlines");
            case DROP_JOBS -> run.offer(Schedule.of(instance));
            case CLAIM_TOO_MUCH -> run.proveInfeasible("It looks hard.");
            default -> {}
        }
    }

    private static void showSettings(Run run) {
        run.statistic("millis", run.settings().timeLimit().toMillis());
        run.statistic("gap", run.settings().gap());
        run.statistic("threads", run.settings().threads());
        run.statistic("seed", run.settings().seed());
        run.statistic("workLimit", run.settings().workLimit().orElse(-1));
    }

    private static void waitForStop(Run run) {
        while (!run.shouldStop()) {
            LockSupport.parkNanos(5_000_000);
        }
    }
}
