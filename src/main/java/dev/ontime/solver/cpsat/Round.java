package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import dev.ontime.engine.core.Workers;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT, within the limits of a run. */
final class Round {
    /** Work is counted in millionths of CP-SAT's deterministic seconds. */
    private static final double WORK_PER_SECOND = 1e6;

    /** The model's gap is a little narrower than the true one, so CP-SAT is asked for a little more. */
    private static final double GAP_SHARE = 0.99;

    private static final long POLL_MILLIS = 5;

    /** What CP-SAT solves, and how to read its solutions. */
    interface Model {
        /** The method that the log and the result name for this model. */
        String name();

        CpModel model();

        /** The risk, date or cost that a value of the objective stands for. */
        double value(double objective);

        /** The schedule in a solution, given the values in it. A literal that is true has the value 1. */
        Schedule schedule(ToLongFunction<LinearArgument> values);

        /** Changes the parameters that suit a model of risks. */
        default void adjust(SatParameters.Builder parameters) {}
    }

    /** Receives CP-SAT's progress, on CP-SAT's threads. The values are those of {@link Model#value}. */
    interface Listener {
        void onSchedule(Schedule schedule, double modelValue);

        void onBound(double modelValue);

        /** Whether to end this round, though the run goes on. */
        boolean shouldEndRound();
    }

    private final Model model;
    private final Run run;
    private final Listener listener;
    private final CpSolver solver = new CpSolver();
    private final CountDownLatch done = new CountDownLatch(1);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Round(Model model, Run run, Listener listener, long budget) {
        this.model = model;
        this.run = run;
        this.listener = listener;
        long workLeft = run.settings().workLimit().orElse(Long.MAX_VALUE) - run.work();
        int variables = model.model().getBuilder().getVariablesCount();
        solver.getParameters()
                .mergeFrom(parameters(run.settings()))
                .setNumWorkers(ModelSize.workers(variables, run.settings().threads()))
                .setMaxDeterministicTime(Math.min(budget, workLeft) / WORK_PER_SECOND);
        model.adjust(solver.getParameters());
        if (run.isLogging()) {
            solver.getParameters().setLogSearchProgress(true).setLogToStdout(false);
            // Unlike the callback for bounds, this one attaches the calling thread to the JVM, so any worker may call
            // it.
            solver.setLogCallback(text -> runGuarded(() -> run.log(text)));
        }
    }

    /**
     * The time limit is not among the parameters. Another thread watches it, so that the clock cannot steer the search.
     */
    static SatParameters parameters(Settings settings) {
        return SatParameters.newBuilder()
                .setRandomSeed(Long.hashCode(settings.seed()) & Integer.MAX_VALUE)
                .setRelativeGapLimit(GAP_SHARE * settings.gap())
                // Its own handler would abort the JVM on Ctrl-C.
                .setCatchSigintSignal(false)
                // The linear relaxation of a product is weak and slow, so the first worker does without it.
                .setLinearizationLevel(0)
                .addExtraSubsolvers("no_lp")
                // Presolve gains little, and can spend seconds on the wide domains of only six jobs while ignoring
                // every limit.
                .setCpModelPresolve(false)
                // These too take longer than they save.
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setUseSatInprocessing(false)
                .build();
    }

    CpSolverStatus solve() {
        Workers.run(run, 2, worker -> {
            if (worker == 0) {
                search();
            } else {
                watch();
            }
        });
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        CpSolverStatus status = solver.response().getStatus();
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.solutionInfo());
        }
        run.addWork(Math.max(1, (long) Math.ceil(solver.response().getDeterministicTime() * WORK_PER_SECOND)));
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            listener.onBound(model.value(solver.bestObjectiveBound()));
        }
        return status;
    }

    private void search() {
        try {
            // Bounds come with the solutions: in OR-Tools 9.15, setBestBoundCallback crashes the JVM on two threads.
            CpSolverSolutionCallback solutions = new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    // CP-SAT's own threads do not inherit the method from the thread that called it.
                    runGuarded(() -> run.asMethod(model.name(), () -> {
                        listener.onSchedule(model.schedule(this::value), model.value(objectiveValue()));
                        listener.onBound(model.value(bestObjectiveBound()));
                    }));
                }
            };
            solver.solve(model.model(), solutions);
            solutions.delete();
        } finally {
            done.countDown();
        }
    }

    /**
     * Runs a task in a callback, and stops the search if it is time to. An exception must not unwind through native
     * frames, so it is kept until CP-SAT has returned.
     */
    private void runGuarded(Runnable task) {
        try {
            task.run();
            if (listener.shouldEndRound() || run.shouldStop()) {
                solver.stopSearch();
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            solver.stopSearch();
        }
    }

    /**
     * Polls the limits. It repeats a request to stop, since CP-SAT ignores one that comes before the search has begun.
     */
    private void watch() {
        try {
            while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                runGuarded(() -> {});
            }
        } catch (InterruptedException e) {
            solver.stopSearch();
            Thread.currentThread().interrupt();
        }
    }
}
