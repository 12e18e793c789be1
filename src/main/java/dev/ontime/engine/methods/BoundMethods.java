package dev.ontime.engine.methods;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Proofs;
import dev.ontime.engine.makespan.QuickBounds;
import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.subsets.LargestJobsBound;
import dev.ontime.engine.tardiness.EndBounds;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Evaluation;
import dev.ontime.solver.Run;
import java.util.Arrays;

/** The bounds that need no search, and so hold at any size. */
final class BoundMethods {

    /** The share of the run after which the bound on the makespan is refined no further. */
    private static final double MOST_SHARE = 0.05;

    private BoundMethods() {}

    /** It also claims a bound of 0 where it has nothing better, which is what proves a schedule without risk. */
    static Method pooled(Search search) {
        Problem problem = search.problem();
        return new OneStep(
                        Fit.suits("treats all machines as one"),
                        () -> Proofs.claim(
                                search.run(),
                                new PooledBound(problem).leastRisk(PooledBound.ALL_JOBS, problem.machines())))
                .evenAfterStop();
    }

    static Method largestJobs(Search search) {
        return new OneStep(
                Fit.suits("places only the largest jobs, exactly"),
                () -> Proofs.claim(search.run(), LargestJobsBound.leastRisk(search.problem(), search.run())));
    }

    static Method fluid(Search search) {
        Run run = search.run();
        return new OneStep(
                Fit.suits("lets jobs be divided among the machines"),
                () -> FluidBound.of(search.problem(), run.bestRisk(), search.budget())
                        .ifPresent(bound -> Proofs.claim(run, bound.leastRisk())));
    }

    /**
     * For the goals with job costs: no job ends before it could by itself, on the machine that is best for it. Other jobs before it
     * may add any variance up to that of all jobs.
     */
    static Method eachJobFirst(Search search) {
        return new OneStep(Fit.suits("lets every job go first"), () -> {
                    double[] least = new double[search.problem().jobs()];
                    Arrays.fill(least, Double.POSITIVE_INFINITY);
                    for (JobCosts costs : search.jobCosts()) {
                        MachineType type = costs.type();
                        EndBounds end = new EndBounds(type);
                        double most = Math.pow(type.stdDev(type.totalProcessing(), type.totalVariance()), 2);
                        for (int job = 0; job < least.length; job++) {
                            if (type.leastLoad(job) < Double.POSITIVE_INFINITY) {
                                double own = Math.pow(type.stdDev(type.mean(job), type.variance(job)), 2);
                                least[job] =
                                        Math.min(least[job], costs.at(job, end.set(type.leastLoad(job), own, most)));
                            }
                        }
                    }
                    search.run().proveObjectiveAtLeast(Arrays.stream(least).sum() * (1 - ErrorBudget.CLAIM));
                })
                .evenAfterStop();
    }

    /** For the makespan: the latest date by which the three bounds above show that the jobs cannot be done. */
    static Method loads(Search search) {
        Run run = search.run();
        return new OneStep(Fit.suits("finds the dates by which the least loads do not fit"), () -> {
            Evaluation best = run.best().orElseThrow();
            double until = run.shareSpent() + MOST_SHARE;
            run.proveObjectiveAtLeast(0);
            new QuickBounds(search.problem().instance(), 0, run)
                    .latestDateRuledOut(
                            Double.NEGATIVE_INFINITY,
                            search.makespanBound().decidingDate(),
                            Fleet.longestLoad(best),
                            () -> run.shouldStop() || run.shareSpent() > until)
                    .ifPresent(search.makespanBound()::ruleOut);
        });
    }
}
