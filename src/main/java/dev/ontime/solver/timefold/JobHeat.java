package dev.ontime.solver.timefold;

import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Job;

/**
 * The scale of annealing for tardiness or tardy jobs. Random moves are no guide to it: most of them either change nothing or make a
 * job very late. A typical rise is instead one job of mean weight that becomes tardy, or later by the length of a mean job.
 */
final class JobHeat {
    /** The starting temperatures, in typical rises. */
    private static final double FOR_TARDINESS = 1.2;

    private static final double FOR_TARDY_JOBS = 0.15;

    /** A round with fewer moves for each pair of jobs is cooler, since it has no time to rebuild what the heat would undo. */
    private static final double AMPLE_MOVES_PER_JOB_PAIR = 50;

    private static final double OFFSET_PER_JOB = 10;

    private final double jobs;
    private final boolean countsJobs;
    private final double objective;
    private final double rise;

    /** @param objective that of the plan to start from, or infinite if it is not allowed */
    JobHeat(Problem problem, double objective) {
        this.objective = objective;
        jobs = problem.jobs();
        countsJobs = problem.instance().goal() == Goal.TARDY_JOBS;
        double weight =
                problem.instance().jobs().stream().mapToDouble(Job::weight).sum() / jobs;
        rise = Math.min(objective, countsJobs ? weight : weight * Penalties.meanJobOf(problem));
    }

    /**
     * A constant to add to the objective. The score is a logarithm, on which each rise would make the next one cheaper, so that a hot
     * search would run away. With this offset the score is nearly linear in the objective.
     */
    double offset() {
        return OFFSET_PER_JOB * jobs * rise;
    }

    /** The starting temperature of a round of so many moves, on a plan that has the offset. */
    String temperature(long moves) {
        double haste = Math.min(1, Math.sqrt(moves / (AMPLE_MOVES_PER_JOB_PAIR * jobs * jobs)));
        double heat = haste * (countsJobs ? FOR_TARDY_JOBS : FOR_TARDINESS) * rise;
        return Penalties.asScore(
                0, Penalties.ofRisk(objective + offset() + heat) - Penalties.ofRisk(objective + offset()));
    }
}
