package dev.ontime.engine.tardiness.local;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Goal;
import dev.ontime.model.Job;
import dev.ontime.model.internal.NormalTail;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.function.LongFunction;

/**
 * Simulated annealing on one thread, in ever longer rounds that each start from the run's best schedule. A round can be paused
 * and resumed, so it may be longer than the turns that a portfolio gives it.
 */
public final class JobAnnealer {

    private static final int BATCH = 256;
    private static final double FIRST_WORK_PER_JOB = 300;
    private static final double FULL_HEAT_WORK_PER_JOB_PAIR = 20;
    private static final double MOST_WORK_PER_JOB_PAIR = 4000;
    private static final int GROWTH = 3;

    /** Scoring a schedule costs about this much work for each job, and the best schedule is offered once in ten times as much. */
    private static final int WORK_PER_JOB_BETWEEN_OFFERS = 50;

    /** The last part of a round cools by this further factor, to settle the jobs that have almost no cost. */
    private static final double QUENCH = 1e-3;

    private static final double QUENCH_FROM = 0.93;

    /** This ratio keeps the tails up to four standard deviations, however large the objective is. */
    private static final double LEAST_RATIO = 3000;

    /** A round starts at {@code heat} times the scale of the costs, and cools to the share {@code fall} of that. */
    private record Cooling(double heat, double fall) {}

    // A setup delays all later jobs, so with setups the moves that matter cost more, and in a narrower range.
    private static final Cooling FOR_TARDY_JOBS = new Cooling(0.12, 0.1);
    private static final Cooling WITH_SETUPS = new Cooling(1.5, 0.06);
    private static final Cooling WITHOUT_SETUPS = new Cooling(0.4, 0.03);

    private final Problem problem;
    private final Run run;
    private final Walk walk;
    private final boolean countsJobs;
    private final Cooling cooling;

    /** What it typically costs to delay one job by the length of another. */
    private final double typicalRise;

    private double roundWork;
    private double workDone;
    private double firstShare;
    private boolean isLastRound;
    private double heat;
    private double progress = 1;
    private double nextOffer;

    /** The annealers of one run, which share their tables. The problem must have two jobs or more. */
    public static LongFunction<JobAnnealer> factory(Problem problem, List<JobCosts> costs, Run run) {
        Partners partners = new Partners(problem);
        return seed -> new JobAnnealer(
                problem,
                run,
                new Walk(problem, costs.stream().map(JobCosts::copy).toList(), partners, seed));
    }

    private JobAnnealer(Problem problem, Run run, Walk walk) {
        this.problem = problem;
        this.run = run;
        this.walk = walk;
        countsJobs = run.goal() == Goal.TARDY_JOBS;
        cooling = countsJobs ? FOR_TARDY_JOBS : problem.hasSetups() ? WITH_SETUPS : WITHOUT_SETUPS;
        double weight = problem.instance().jobs().stream()
                .mapToDouble(Job::weight)
                .average()
                .orElseThrow();
        double length = problem.bestOf(run).stream().mapToDouble(Sequence::load).sum() / problem.jobs();
        typicalRise = countsJobs ? weight : weight * length;
        roundWork = FIRST_WORK_PER_JOB * problem.jobs() / GROWTH;
    }

    /** Anneals for about this much work, or until the run stops or has an objective of 0. Returns the work done. */
    public long anneal(long work) {
        WorkBudget budget = new WorkBudget(run).atMost(work);
        boolean goesOn = !run.shouldStop();
        while (goesOn && run.bestObjective() > 0) {
            if (progress >= 1) {
                beginRound((double) budget.left() / run.settings().threads());
            }
            long spent = walk.step(BATCH, temperature());
            goesOn = budget.spend(spent);
            workDone += spent;
            // A round is measured in work, so that a seed repeats. The last one ends with the run, however fast that
            // goes.
            double byShare = (run.shareSpent() - firstShare) / (0.99 * (1 - firstShare));
            progress = isLastRound ? byShare : Math.max(workDone / roundWork, byShare);
            if (workDone >= nextOffer || progress >= 1) {
                offerBest();
            }
        }
        offerBest();
        return budget.spent();
    }

    private void beginRound(double workLeft) {
        double jobs = problem.jobs();
        roundWork = Math.min(GROWTH * roundWork, MOST_WORK_PER_JOB_PAIR * jobs * jobs);
        // One slow cooling beats two quick ones, so the last round takes all that is left.
        isLastRound = (1 + GROWTH / 2.0) * roundWork > workLeft && workLeft > FIRST_WORK_PER_JOB * jobs;
        double work = isLastRound ? workLeft : Math.min(roundWork, workLeft);
        // A short round has no time to rebuild what a high temperature would undo.
        double haste = Math.min(1, Math.sqrt(work / jobs / (FULL_HEAT_WORK_PER_JOB_PAIR * jobs)));
        double objective = run.bestObjective();
        // A delay costs something for each late job after it, and their number grows like the root of the tardiness.
        double scale = countsJobs ? typicalRise : Math.sqrt(typicalRise * objective / jobs);
        heat = haste * cooling.heat * Math.min(scale, objective);
        // The normal tail beyond z is below exp(−z²/2), so all that is ignored adds up to about a thousandth of the
        // objective.
        double ratio = 1000 * jobs * typicalRise / run.bestObjective();
        walk.ignoreTailsBeyond(Math.min(NormalTail.REACH, Math.sqrt(2 * Math.log(Math.max(LEAST_RATIO, ratio)))));
        walk.startFrom(problem.bestOf(run));
        firstShare = run.shareSpent();
        workDone = 0;
        nextOffer = 0;
        progress = 0;
    }

    private double temperature() {
        return heat
                * Math.pow(cooling.fall, progress / QUENCH_FROM)
                * Math.pow(QUENCH, Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }

    private void offerBest() {
        if (walk.least() < run.bestObjective()) {
            walk.takeImproved().ifPresent(best -> {
                run.offer(problem.scheduleOf(best));
                nextOffer = workDone + (double) WORK_PER_JOB_BETWEEN_OFFERS * problem.jobs();
            });
        }
    }
}
