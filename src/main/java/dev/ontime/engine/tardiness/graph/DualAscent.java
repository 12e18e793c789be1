package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for good duals by the conjugate subgradient method (Wolfe, 1975; Sherali and Ulular, 1989), whose direction bisects the last
 * one and the new subgradient. It needs no linear program, so it works at any size. Any duals give a valid bound.
 */
public final class DualAscent {

    private static final double FIRST_STEP = 0.5;
    private static final double LEAST_STEP = 1e-3;
    private static final int FAILURES_PER_CUT = 10;
    private static final double CUT = 0.8;
    private static final double GROWTH = 1.03;

    private final GraphPricing pricing;
    private final int[] demands;
    private final int jobs;
    private final double[] direction;
    private final double[] subgradient;
    private Duals current;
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
        current = start.copy();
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
        Duals priced = pricing.price(current, budget);
        double objective = priced.objective(demands);
        Arrays.fill(subgradient, 1);
        for (int type = 0; type < priced.types(); type++) {
            for (int job : pricing.cheapestPath(type)) {
                subgradient[job] -= demands[jobs + type];
            }
        }
        if (objective > bound) {
            bound = objective;
            best = priced;
            failures = 0;
            step = Math.min(2, GROWTH * step);
        } else if (++failures % FAILURES_PER_CUT == 0) {
            step *= CUT;
        }
        double weight = Math.sqrt(dot(subgradient, subgradient) / (dot(direction, direction) + 1e-9));
        Arrays.setAll(direction, job -> subgradient[job] + weight * direction[job]);
        double length = step * (cutoff - objective) / (dot(direction, direction) + 1e-9);
        for (int job = 0; job < jobs; job++) {
            current.setJob(job, current.job(job) + length * direction[job]);
        }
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
