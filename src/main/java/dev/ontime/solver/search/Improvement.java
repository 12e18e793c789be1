package dev.ontime.solver.search;

import dev.ontime.solver.Run;
import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.MemoryBudget;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.Workers;
import dev.ontime.solver.partition.Regrouping;

/** Spends the rest of a run on better schedules: annealing first, then regrouping where that can be afforded. */
public final class Improvement {
    /** Regrouping takes about the fourth power of the jobs on a machine, so long machines are left to annealing. */
    private static final int MOST_JOBS_PER_MACHINE = 25;

    private static final double WORK_PER_JOB_CUBED = 20;
    private static final double ANNEALING_SHARE = 0.3;
    private static final long MOST_MOVES_PER_JOB_PAIR = 2000;

    private Improvement() {}

    /** The run must hold a schedule of two jobs or more. */
    public static void untilTheEnd(Problem problem, Run run, boolean mayRegroup) {
        Effort effort = new Effort(run);
        int threads = run.settings().threads();
        double perMachine = (double) problem.jobs() / problem.machines();
        boolean regroups = mayRegroup
                && problem.machines() > 1
                && problem.totalVariance() > 0
                && perMachine <= MOST_JOBS_PER_MACHINE
                && effort.left()
                        >= WORK_PER_JOB_CUBED * problem.jobs() * Math.pow(perMachine, 3) / Math.min(10, perMachine);
        if (regroups) {
            double spent = run.shareSpent();
            double enough = (double) MOST_MOVES_PER_JOB_PAIR * problem.jobs() * problem.jobs() / effort.left();
            anneal(problem, run, spent + (1 - spent) * Math.min(ANNEALING_SHARE, enough));
            if (run.bestRisk() > 0) {
                new Regrouping(problem, run, MemoryBudget.bytes(run)).improve(null, Long.MAX_VALUE, effort, threads);
            }
        } else {
            anneal(problem, run, 1);
        }
    }

    private static void anneal(Problem problem, Run run, double share) {
        long seed = run.settings().seed();
        Workers.run(
                run,
                run.settings().threads(),
                worker -> new Annealer(problem, run, seed + ((long) worker << 32)).annealUntil(share));
    }
}
