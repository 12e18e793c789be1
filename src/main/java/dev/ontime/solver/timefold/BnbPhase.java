package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The exact solver {@code bnb} as a {@code customPhaseCommandClass}. It starts from the best schedule of the phases
 * before it, if any, and runs until it has a proof or Timefold's termination ends it. {@link Plan#bnbResult()} then
 * holds the status and the bound.
 *
 * <p>Each setter is a custom property, and refuses a bad value with an {@link dev.ontime.model.InvalidInputException}.
 */
public final class BnbPhase implements PhaseCommand<Plan> {
    private final Settings.Builder settings =
            Settings.builder().solver("bnb").timeLimit(ChronoUnit.FOREVER.getDuration());

    /** A phase on all cores, with no limit of its own. */
    public BnbPhase() {}

    /** Limits the threads; all cores by default. */
    public void setThreads(int threads) {
        settings.threads(threads);
    }

    /** Stops once the risk is proven to be within this share of the least, such as 0.01; 0 by default. */
    public void setGap(double gap) {
        settings.gap(gap);
    }

    /** Limits the megabytes of {@code bnb}'s own tables, as its option {@code memory} does. */
    public void setMemory(int megabytes) {
        Solvers.check(settings.option("memory", megabytes).build());
    }

    /** Seeds every random choice; 1 by default. */
    public void setSeed(long seed) {
        settings.seed(seed);
    }

    /** Limits the seconds. {@code bnb} can pace itself by this limit, whereas Timefold's come without warning. */
    public void setSecondsLimit(double seconds) {
        settings.timeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }

    /** Limits the nodes and moves, which Timefold's own counts leave out. */
    public void setWorkLimit(long work) {
        settings.workLimit(work);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<Plan> director, BooleanSupplier isPhaseTerminated) {
        Plan plan = director.getWorkingSolution();
        Settings call = settings.build().toBuilder()
                .start(plan.schedule().orElse(null))
                .cancelWhen(oneAtATime(isPhaseTerminated))
                .build();
        plan.link()
                .solve(plan.instance(), call)
                .best()
                .ifPresent(best -> replace(director, plan.machines(), plan.tasksOf(best.schedule())));
    }

    /** All of bnb's threads poll, and Timefold's terminations are written for one. */
    private static BooleanSupplier oneAtATime(BooleanSupplier condition) {
        Object lock = new Object();
        return () -> {
            synchronized (lock) {
                return condition.getAsBoolean();
            }
        };
    }

    /** Every job is unassigned first, so that Timefold never sees one on two machines. */
    private static void replace(ScoreDirector<Plan> director, List<Machine> machines, List<List<Task>> sequences) {
        machines.forEach(machine -> clear(director, machine));
        director.triggerVariableListeners();
        for (int machine = 0; machine < sequences.size(); machine++) {
            fill(director, machines.get(machine), sequences.get(machine));
        }
        director.triggerVariableListeners();
    }

    private static void clear(ScoreDirector<Plan> director, Machine machine) {
        List<Task> tasks = List.copyOf(machine.tasks());
        director.beforeListVariableChanged(machine, Machine.VARIABLE, 0, tasks.size());
        tasks.forEach(task -> director.beforeListVariableElementUnassigned(machine, Machine.VARIABLE, task));
        machine.tasks().clear();
        tasks.forEach(task -> director.afterListVariableElementUnassigned(machine, Machine.VARIABLE, task));
        director.afterListVariableChanged(machine, Machine.VARIABLE, 0, 0);
    }

    private static void fill(ScoreDirector<Plan> director, Machine machine, List<Task> tasks) {
        director.beforeListVariableChanged(machine, Machine.VARIABLE, 0, 0);
        tasks.forEach(task -> director.beforeListVariableElementAssigned(machine, Machine.VARIABLE, task));
        machine.tasks().addAll(tasks);
        tasks.forEach(task -> director.afterListVariableElementAssigned(machine, Machine.VARIABLE, task));
        director.afterListVariableChanged(machine, Machine.VARIABLE, 0, tasks.size());
    }
}
