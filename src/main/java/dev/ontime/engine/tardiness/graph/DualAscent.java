package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.engine.tardiness.local.Tune;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for good duals by the volume algorithm (Barahona and Anbil, 2000), a subgradient method that steps from the best duals so far
 * along an average of the recent subgradients. It needs no linear program, so it works at any size. Any duals give a valid bound.
 */
public final class DualAscent {

    private static final double FIRST_STEP = 0.1;
    private static final double LEAST_STEP = Tune.d("lstep", 2e-3);
    private static final int FAILURES_PER_CUT = (int) Tune.d("fails", 15);
    private static final double MOST_NEW_WEIGHT = Tune.d("alpha", 0.05);

    private final GraphPricing pricing;
    private final int[] demands;
    private final int jobs;
    private final double[] direction;
    private final double[] subgradient;
    private Duals best;
    private double bound = Double.NEGATIVE_INFINITY;
    private double step = FIRST_STEP;
    private int failures;

    public DualAscent(GraphPricing pricing, Duals start) {
        this.pricing = pricing;
        demands = pricing.relaxation().demands();
        jobs = start.jobRows();
        direction = new double[jobs];
        subgradient = new double[jobs];
        best = start;
    }

    /** Each job's dual is guessed as what its machine would save without it. */
    public static Duals marginalCosts(Problem problem, List<JobCosts> costs, List<Sequence> schedule) {
        Duals duals = new Duals(problem.jobs(), problem.types().size());
        for (Sequence sequence : schedule) {
            double[] saved = costs.get(sequence.type().index()).copy().marginalCosts(sequence.jobs());
            for (int at = 0; at < saved.length; at++) {
                duals.setJob(sequence.jobs()[at], saved[at]);
            }
        }
        return duals;
    }

    /** Takes one step, and returns whether more are worth taking. */
    public boolean improve(double cutoff, WorkBudget budget) {
        boolean isFirst = bound == Double.NEGATIVE_INFINITY;
        Duals trial = best.copy();
        double length = isFirst ? 0 : step * (cutoff - bound) / (dot(direction, direction) + 1e-9);
        for (int job = 0; job < jobs; job++) {
            trial.setJob(job, best.job(job) + length * direction[job]);
        }
        trial = pricing.price(trial, budget);
        Arrays.fill(subgradient, 1);
        for (int type = 0; type < trial.types(); type++) {
            for (int job : pricing.cheapestPath(type)) {
                subgradient[job] -= demands[jobs + type];
            }
        }
        double objective = trial.objective(demands);
        double agreement = dot(subgradient, direction);
        if (objective > bound) {
            bound = objective;
            best = trial;
            failures = 0;
            step = agreement >= 0 ? Math.min(2, 1.1 * step) : step;
        } else if (++failures % FAILURES_PER_CUT == 0) {
            step *= 0.66;
        }
        // The new subgradient gets the weight that makes the average shortest, within limits.
        double shortest = (dot(direction, direction) - agreement)
                / (dot(subgradient, subgradient) - 2 * agreement + dot(direction, direction) + 1e-9);
        double weight = isFirst ? 1 : Math.max(MOST_NEW_WEIGHT / 10, Math.min(MOST_NEW_WEIGHT, shortest));
        Arrays.setAll(direction, job -> weight * subgradient[job] + (1 - weight) * direction[job]);
        return budget.spend(1 + jobs / 8) && bound < cutoff && step > LEAST_STEP;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }

    public double bound() {
        return bound;
    }

    /** The duals of that bound. */
    public Duals duals() {
        return best;
    }
}
