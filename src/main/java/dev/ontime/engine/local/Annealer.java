package dev.ontime.engine.local;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Evaluation;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.Optional;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) in rounds, on one thread. Each round reheats the run's
 * best schedule and cools it again. The run must hold a schedule of two jobs or more.
 */
public final class Annealer {
    private static final int BATCH = 512;
    private static final int FIRST_MOVES_PER_JOB = 500;
    private static final int MOST_MOVES_PER_JOB_PAIR = 2000;
    private static final int GROWTH = 6;
    private static final int DEADLINE_GROWTH = 3;
    private static final long ENDLESS = Long.MAX_VALUE / GROWTH;
    /** The first temperature of a round with a {@link SoftObjective}, as a multiple of {@link #excessPerJob}. */
    private static final double SOFT_HEAT = 0.6;

    // The first temperature of a round with a deadline is this many mean setups plus this many mean loads of a job.
    private static final double HEAT_PER_SETUP = 0.9;
    private static final double HEAT_PER_LOAD = 0.3;

    /** A round with a deadline cools only to this share, since it finds its schedule in a narrow range of temperatures. */
    private static final double DEADLINE_COOLING = 0.4;

    /** On identical machines no job has to find a machine that suits it, so a lower temperature will do. */
    private static final double HEAT_IF_IDENTICAL = 0.3;

    /** Scoring a schedule costs about a move a job, so that is done seldom. */
    private static final int MOVES_PER_JOB_BETWEEN_OFFERS = 200;

    /** Listing the neighbours anew looks at all pairs of jobs, which a much shorter round could not repay. */
    private static final double MOVES_PER_PAIR_TO_RELIST = 1;

    private final Problem problem;
    private final Run run;
    private final MetropolisWalk walk;
    private int rounds;

    public Annealer(Problem problem, Run run, long seed) {
        this.problem = problem;
        this.run = run;
        walk = new MetropolisWalk(problem, seed);
    }

    /** Anneals in ever longer rounds, until the run ends or the objective is 0. */
    public void annealToTheEnd() {
        long jobs = problem.jobs();
        long moves = FIRST_MOVES_PER_JOB * jobs;
        do {
            double before = run.shareSpent();
            anneal(moves, 1);
            long next = Math.min(GROWTH * moves, MOST_MOVES_PER_JOB_PAIR * jobs * jobs);
            double nextShare = (run.shareSpent() - before) * next / moves;
            // One slow cooling beats two quick ones, so the last round takes all that is left.
            moves = run.shareSpent() + 3 * nextShare > 1 ? ENDLESS : next;
        } while (!run.shouldStop() && run.bestObjective() > 0);
    }

    /**
     * One round of so many moves. It cools faster if it would otherwise not end by the time that the fraction
     * {@code share} of the run's budget is spent.
     */
    public void anneal(long moves, double share) {
        Evaluation start = run.best().orElseThrow();
        // Where no move changes the risk, the search steers by the loads instead.
        boolean flat = start.risk() == 0 || problem.isCertain();
        Objective objective = flat ? new SmoothMakespanObjective(problem) : new RiskObjective(start.risk());
        anneal(
                problem.sequencesOf(start.schedule()),
                objective,
                new CoolingSchedule(problem.jobs(), rounds++ % 2 == 1),
                moves,
                share);
    }

    /**
     * The next of ever longer rounds for the least makespan of certain times, from a schedule that keeps the shifts.
     *
     * @return the number of moves in the round
     */
    public long annealToDeadline(MakespanBound bound) {
        double jobs = problem.jobs();
        long moves = (long) Math.min(
                2 * FIRST_MOVES_PER_JOB * jobs * Math.pow(DEADLINE_GROWTH, rounds++),
                MOST_MOVES_PER_JOB_PAIR * jobs * jobs);
        Evaluation start = run.best().orElseThrow();
        List<Sequence> sequences = problem.sequencesOf(start.schedule());
        double load = sequences.stream().mapToDouble(Sequence::load).sum();
        double setups = sequences.stream()
                .mapToDouble(sequence -> sequence.load() - sequence.type().processing(sequence.jobs()))
                .sum();
        double heat = (HEAT_PER_SETUP * setups / (load + 1e-100) + HEAT_PER_LOAD) / problem.jobs();
        anneal(
                sequences,
                new DeadlineObjective(problem, start, bound),
                new CoolingSchedule(heat * (problem.types().size() > 1 ? 1 : HEAT_IF_IDENTICAL), DEADLINE_COOLING),
                moves,
                1);
        return moves;
    }

    /**
     * A round from a {@link VarianceSortedStart} and with a {@link SoftObjective}, which does better with many jobs on several
     * machines. Machines that differ start from the best schedule instead.
     */
    public void annealSoftly(long moves, double share) {
        double risk = run.bestRisk();
        Optional<FluidBound> fluid = FluidBound.of(problem, risk, new WorkBudget(run));
        if (fluid.isEmpty() || run.shouldStop()) {
            anneal(moves, share);
            return;
        }
        // Symmetric setups are mostly distances, where the nearest jobs matter whatever their variance.
        if (!problem.types().stream().allMatch(MachineType::isSymmetric)
                && moves > MOVES_PER_PAIR_TO_RELIST * problem.jobs() * problem.jobs()) {
            problem.types()
                    .forEach(type -> walk.weighMixing(
                            type,
                            Double.MIN_NORMAL
                                    - fluid.orElseThrow().envelope(type).constant()));
        }
        List<Sequence> start = problem.isUnrestricted()
                ? new VarianceSortedStart(problem.onlyType(), run)
                        .best(fluid.orElseThrow().envelope(problem.onlyType()))
                : problem.bestOf(run);
        anneal(
                start,
                new SoftObjective(problem, risk, fluid.orElseThrow().machinePrices()),
                new CoolingSchedule(SOFT_HEAT * excessPerJob(start)),
                moves,
                share);
    }

    /** By how much the average setup exceeds the least possible into its job, as a fraction of the total load. */
    private double excessPerJob(List<Sequence> sequences) {

        double excess = 0;
        for (Sequence sequence : sequences) {
            int[] jobs = sequence.jobs();
            for (int at = 1; at < jobs.length; at++) {
                excess += sequence.type().setup(jobs[at - 1], jobs[at])
                        - sequence.type().cheapestSetupInto(jobs[at])
                        + problem.speeds().regret(sequence.type(), jobs[at]);
            }
        }
        return excess
                / problem.jobs()
                / (sequences.stream().mapToDouble(Sequence::load).sum() + 1e-100);
    }

    private void anneal(
            List<Sequence> sequences, Objective objective, CoolingSchedule cooling, long moves, double share) {
        walk.startFrom(sequences);
        int batch = Math.max(BATCH, 4 * problem.machines());
        double firstShare = run.shareSpent();
        long nextOffer = 0;
        double progress = 0;
        for (long done = batch; progress < 1 && !run.shouldStop(); done += batch) {
            int uphill = walk.step(objective, batch, cooling.temperature(progress), progress);
            cooling.observe(batch, uphill, progress);
            run.addWork(batch);
            double spent = run.shareSpent();
            double byBudget = (spent - firstShare) / (share - firstShare);
            // Progress is counted in moves, so that a seed repeats, unless the round falls well behind its budget.
            progress = spent >= share
                    ? 1
                    : moves == ENDLESS ? byBudget : Math.max((double) done / moves, 1.5 * byBudget - 0.5);
            if (done >= nextOffer && offerBest()) {
                nextOffer = done + (long) MOVES_PER_JOB_BETWEEN_OFFERS * problem.jobs();
            }
        }
        offerBest();
    }

    private boolean offerBest() {
        return walk.hasImproved() && run.offer(problem.scheduleOf(walk.best()));
    }
}
