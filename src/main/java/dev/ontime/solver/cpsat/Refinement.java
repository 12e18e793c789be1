package dev.ontime.solver.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Closes the gap that rounding leaves. Each round solves a {@link Relaxation} that is scaled to the incumbent.
 * Schedules that looked better only because of rounding are scored exactly, and the next round gives their routes their
 * true risk. This repeats until no such schedule is left.
 */
final class Refinement {
    /** Once the incumbent's risk is below this share of the ceiling, it pays to start again with a finer model. */
    private static final double RESTART_SHARE = 1.0 / 32;

    /** The work spent on a good schedule, and then on a first bound, before the search for a proof. */
    private static final long OPENING_WORK = 500_000;

    /** The ceilings that are tried for a first bound, as shares of the incumbent's risk. */
    private static final List<Double> LOW_CEILINGS = List.of(0.01, 0.04, 0.1, 0.2, 0.35, 0.5);

    /** Keeps the arithmetic on risks finite. */
    private static final double HIGHEST_CEILING = 1e300;

    /** Without variance a risk is 0 or infinite, and a ceiling below ln 2 admits no load past the due date. */
    private static final double CERTAIN_CEILING = 0.5;

    private final Problem problem;
    private final Run run;
    private final int bits;
    private final Set<ScoredRoute> scored = new LinkedHashSet<>();
    private int rounds;

    Refinement(Problem problem, Run run, int bits) {
        this.problem = problem;
        this.run = run;
        this.bits = bits;
    }

    /** The run must hold a schedule already. */
    void solve() {
        // A short search often finds the optimum. The proof is then needed only once, on a model that gives that
        // schedule its true risk.
        improve(OPENING_WORK);
        raiseBound();
        improve(Long.MAX_VALUE);
    }

    /**
     * Solves models with the incumbent's risk as their ceiling, as long as each ends within the budget and adds
     * something to the next.
     */
    private void improve(long budget) {
        boolean goOn = true;
        while (goOn && !run.shouldStop()) {
            long start = run.work();
            double before = run.bestRisk();
            int routesBefore = scored.size();
            solveRound(ceiling(), budget);
            goOn = run.work() - start < budget && (run.bestRisk() < before || scored.size() > routesBefore);
        }
    }

    /**
     * The incumbent's risk. While that is infinite, a ceiling that admits every schedule with any chance to be on time.
     */
    private double ceiling() {
        double best = run.bestRisk();
        return Math.min(
                Double.isFinite(best) ? best : Math.max(CERTAIN_CEILING, problem.mostFiniteRisk()), HIGHEST_CEILING);
    }

    /** CP-SAT's own bound stays near 0 until its search ends. Ruling out low ceilings is quick, and gives a better one. */
    private void raiseBound() {
        double risk = ceiling();
        long end = run.work() + OPENING_WORK;
        for (double share : LOW_CEILINGS) {
            if (problem.isCertain()
                    || run.shouldStop()
                    || run.work() >= end
                    || !solveRound(share * risk, end - run.work())) {
                return;
            }
        }
    }

    /** Returns whether every schedule is proven to have a risk above the ceiling. */
    private boolean solveRound(double ceiling, long budget) {
        run.statistic("rounds", ++rounds);
        Evaluation best = run.best().orElseThrow();
        scored.addAll(ScoredRoute.allOf(problem, best));
        Findings findings = new Findings(ceiling);
        CpSolverStatus status = Relaxation.build(
                        problem, IntegerScale.allOf(problem, ceiling, bits), best, scored, run::shouldStop)
                .map(relaxation -> new Round(relaxation, run, findings, budget).solve())
                .orElse(CpSolverStatus.UNKNOWN);
        if (status == CpSolverStatus.OPTIMAL) {
            findings.scoreUnderestimated();
        }
        if (status != CpSolverStatus.INFEASIBLE) {
            return false;
        }
        if (run.bestRisk() <= ceiling) {
            throw new IllegalStateException("CP-SAT found no schedule in a model that holds " + best + ".");
        }
        boolean noneIsFinite = Double.isInfinite(run.bestRisk()) && ceiling >= problem.mostFiniteRisk();
        run.proveRiskAtLeast(noneIsFinite ? Double.POSITIVE_INFINITY : ceiling);
        return true;
    }

    /** What one round finds. */
    private final class Findings implements Round.Listener {
        private final double ceiling;
        private final Map<Schedule, Double> modelRisks = new LinkedHashMap<>();

        Findings(double ceiling) {
            this.ceiling = ceiling;
        }

        @Override
        public synchronized void onSchedule(Schedule schedule, double modelRisk) {
            modelRisks.put(schedule, modelRisk);
            run.offer(schedule);
        }

        @Override
        public void onBound(double modelRisk) {
            // The model leaves out the schedules above the ceiling, so it cannot prove more than that. This hides no
            // false bound, as the constraint on the total risk keeps the objective within the ceiling.
            run.proveRiskAtLeast(Math.min(modelRisk, ceiling));
        }

        @Override
        public boolean shouldEndRound() {
            return run.bestRisk() < RESTART_SHARE * ceiling;
        }

        /** Scores the schedules that looked better than the incumbent in the model. */
        synchronized void scoreUnderestimated() {
            modelRisks.forEach((schedule, modelRisk) -> {
                if (modelRisk < run.bestRisk()) {
                    scored.addAll(ScoredRoute.allOf(problem, Evaluation.of(problem.instance(), schedule)));
                }
            });
        }
    }
}
