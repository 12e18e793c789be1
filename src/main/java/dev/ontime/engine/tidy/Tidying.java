package dev.ontime.engine.tidy;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.local.LateJobs;
import dev.ontime.engine.tsp.TourSearch;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.MachineTimes;
import dev.ontime.solver.Run;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Shortens the setups of a run's best schedule wherever that does not harm its objective. A search has no reason to care about
 * the order on a machine with time to spare, but a planner does. Under the goal of tardy jobs, it first makes the late jobs less late.
 *
 * <p>This comes after the limits, and after a proof. So it has a small, fixed allowance of its own, of some hundredths of a
 * second, which does not count as the solver's work.
 */
public final class Tidying {

    private static final long WORK = 200_000;

    /** The exact search for a machine's order is tried up to this many batches, and may take this much of the work. */
    private static final int MOST_BATCHES_ORDERED_EXACTLY = 40;

    private static final long WORK_PER_EXACT_ORDER = 20_000;

    private final Draft draft;
    private final WorkBudget budget;

    private Tidying(Draft draft, WorkBudget budget) {
        this.draft = draft;
        this.budget = budget;
    }

    /** Keeps any gain in the objective that it comes across. */
    public static void improve(Run run) {
        tidy(run, true);
    }

    /** For a baseline, whose objective must remain its own work: the objective changes by no more than rounding. */
    public static void breakTies(Run run) {
        run.asMethod("tidying", () -> tidy(run, false));
    }

    private static void tidy(Run run, boolean mayLowerObjective) {
        run.best().ifPresent(best -> {
            Settings allowance = Settings.builder()
                    .workLimit(WORK)
                    .timeLimit(Duration.ofHours(1))
                    .build();
            Solvers.run(best.instance(), allowance, own -> {
                WorkBudget budget = new WorkBudget(own);
                if (run.goal() == Goal.TARDY_JOBS) {
                    run.offer(LateJobs.lessLate(best, mayLowerObjective, budget.atMost(WORK / 2)));
                }
                Evaluation start = run.best().orElseThrow();
                if (start.machines().stream().anyMatch(machine -> machine.setupTime() > 0)) {
                    Draft draft = new Draft(start, mayLowerObjective, budget);
                    new Tidying(draft, budget).tidyAll();
                    run.offer(draft.schedule());
                }
            });
        });
    }

    /** The cheapest steps come first, in case the allowance runs out. */
    private void tidyAll() {
        int[] machines = draft.machinesByCost();
        BatchRelocation relocation = new BatchRelocation(draft, budget);
        for (int machine : machines) {
            relocation.descend(machine, machine);
        }
        WorkBudget half = budget.atMost(WORK / 2);
        BatchRelocation between = new BatchRelocation(draft, half);
        // An idle machine has no move to try, so visiting it would take time without using up any of the allowance.
        int[] sources = Arrays.stream(machines)
                .filter(machine -> draft.jobsOn(machine).length > 0)
                .toArray();
        for (int at = 0; at < machines.length && !half.isUsedUp(); at++) {
            int target = machines[at];
            for (int source : sources) {
                if (source != target && !half.isUsedUp() && between.descend(source, target)) {
                    between.descend(source, source);
                    between.descend(target, target);
                }
            }
        }
        for (int at = 0; at < machines.length && !budget.isUsedUp(); at++) {
            orderExactly(machines[at]);
        }
    }

    /** Searches for the shortest order of a machine's batches, each represented by its first job. */
    private void orderExactly(int machine) {
        int[] jobs = draft.jobsOn(machine);
        int[] limits = draft.batchLimits(machine);
        int batches = limits.length - 1;
        // Relocation has already tried every order of three batches.
        if (batches <= 3 || batches > MOST_BATCHES_ORDERED_EXACTLY) {
            return;
        }
        MachineTimes times = draft.instance.timesOn(machine);
        TourSearch.Graph graph =
                (from, to) -> Draft.setup(times, from < 0 ? -1 : jobs[limits[from]], to < 0 ? -1 : jobs[limits[to]]);
        double given = IntStream.rangeClosed(0, batches)
                .mapToDouble(batch -> graph.setup(batch - 1, batch < batches ? batch : -1))
                .sum();
        TourSearch.Listener listener = new TourSearch.Listener() {
            private double shortest = given;

            @Override
            public double limit() {
                return shortest * (1 - ErrorBudget.TIE);
            }

            @Override
            public void found(int[] order, double setupTime) {
                shortest = setupTime;
                int[] reordered = Arrays.stream(order)
                        .flatMap(batch -> Arrays.stream(jobs, limits[batch], limits[batch + 1]))
                        .toArray();
                // A batch's last job may have another final setup than its first.
                if (draft.load(machine, reordered) < draft.load(machine, draft.jobsOn(machine))) {
                    draft.tryOrder(machine, reordered);
                }
            }
        };
        if (given > 0 && Double.isFinite(given)) {
            int[] nodes = IntStream.range(0, batches).toArray();
            new TourSearch(graph, -1, nodes, listener, budget.atMost(WORK_PER_EXACT_ORDER)).solve();
        }
    }
}
