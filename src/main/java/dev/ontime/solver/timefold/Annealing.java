package dev.ontime.solver.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Workers;
import dev.ontime.engine.tardiness.local.Dispatching;
import dev.ontime.engine.tidy.Tidying;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Our own configurations. Timefold's annealing cools only once, so it is run in rounds. Each round starts from the
 * incumbent, with a temperature that is fitted to it. Timefold's free edition searches on one thread, so each thread
 * gets its own solver.
 */
final class Annealing {
    private static final String METHOD = "timefold-annealing";

    private static final int FIRST_MOVES_PER_JOB = 100;
    private static final int MOST_MOVES_PER_JOB_PAIR = 200;
    private static final int GROWTH = 8;

    private static final int MOVES_PER_JOB_PAIR_BEFORE_BNB = 20;
    private static final double SHARE_BEFORE_BNB = 0.1;

    /**
     * The temperature is a {@linkplain Temperature small rise in score} times HEAT / jobs^HEAT_DECAY. That was fitted
     * to runs of 18 to 1,000 jobs.
     */
    private static final double HEAT = 1;

    private static final double HEAT_DECAY = 0.7;

    private final Problem problem;
    private final Run run;
    private final SplittableRandom random;

    /** Tells apart the lines of solvers that run side by side. */
    private final String logPrefix;

    private Annealing(Problem problem, Run run, int worker) {
        this.problem = problem;
        this.run = run;
        random = new SplittableRandom(run.settings().seed() + ((long) worker << 32));
        logPrefix = worker == 0 ? Session.LOG_PREFIX : "Timefold, thread " + (worker + 1) + ": ";
    }

    /** Anneals until a limit is reached, or the objective is 0. */
    static void alone(Instance instance, Run run) {
        Problem problem = Plan.problemOf(instance);
        construct(problem, run);
        if (problem.jobs() > 1) {
            run.asMethod(
                    METHOD,
                    () -> Workers.run(
                            run, run.settings().threads(), worker -> new Annealing(problem, run, worker).inRounds()));
        }
        Tidying.breakTies(run);
    }

    /** One Timefold solver of two phases: a short annealing, then {@link BnbPhase}. */
    static void thenBnb(Instance instance, Run run) {
        Problem problem = Plan.problemOf(instance);
        construct(problem, run);
        if (!run.shouldStop()) {
            run.asMethod(METHOD, new Annealing(problem, run, 0)::onceThenBnb);
        }
        Tidying.breakTies(run);
    }

    /** Offers the first schedules. For the makespan, an early due date makes them prefer the machine that would end first. */
    static void construct(Problem problem, Run run) {
        Instance instance = problem.instance();
        run.asMethod(
                "construction",
                () -> Dispatching.offerFirstSchedules(
                        run.goal() == Goal.MAKESPAN ? new Problem(instance, Fleet.firstReadyTime(instance)) : problem,
                        run));
    }

    /**
     * The score for the makespan only approximates it, so its best plan may not be the shortest. Whenever a round of full length
     * fails, the search therefore switches between that score and a {@linkplain #withDeadline deadline}.
     */
    private void inRounds() {
        long jobs = problem.jobs();
        long mostMoves = MOST_MOVES_PER_JOB_PAIR * jobs * jobs;
        long moves = FIRST_MOVES_PER_JOB * jobs;
        // Moves are counted only after a round, so each thread keeps to its own part of the work limit.
        long movesLeft = (run.settings().workLimit().orElse(Long.MAX_VALUE) - 1)
                        / run.settings().threads()
                + 1;
        boolean hasDeadline = false;
        while (movesLeft > 0 && run.bestObjective() > 0 && !run.shouldStop()) {
            double before = run.bestObjective();
            Plan plan = Plan.toImprove(hasDeadline ? withDeadline() : problem, run, /* isForUser= */ false);
            SolverConfig config =
                    Configs.model(random.nextLong()).withPhases(phase(plan, 1, Math.min(moves, movesLeft)));
            long tried = new Session(run, config, /* claimsBounds= */ false).solve(plan, logPrefix);
            if (tried == 0) {
                // Either the run is over, or no job has anywhere else to go.
                return;
            }
            movesLeft -= tried;
            boolean hasImproved = run.bestObjective() < before;
            boolean switches =
                    run.goal() == Goal.MAKESPAN && Double.isFinite(before) && !hasImproved && moves == mostMoves;
            hasDeadline ^= switches;
            // A new deadline is often easy to meet, so its first round is short.
            moves = hasDeadline && (switches || hasImproved)
                    ? FIRST_MOVES_PER_JOB * jobs
                    : Math.min(GROWTH * moves, mostMoves);
        }
    }

    /** The problem of ending just before the incumbent does. Its hard score is the time by which the machines miss that date. */
    private Problem withDeadline() {
        Instance instance = problem.instance();
        double deadline = Math.min(new MakespanBound(instance, run).decidingDate(), Limits.MAX_TIME);
        return new Problem(
                instance.toBuilder().goal(Goal.RISK).dueDate(deadline).build());
    }

    private void onceThenBnb() {
        BnbPhase bnb = new BnbPhase();
        bnb.setThreads(run.settings().threads());
        bnb.setSeed(run.settings().seed());
        Plan plan = Plan.toImprove(problem, run, /* isForUser= */ false);
        long moves = (long) MOVES_PER_JOB_PAIR_BEFORE_BNB * problem.jobs() * problem.jobs();
        SolverConfig config = Configs.model(random.nextLong())
                .withPhases(
                        phase(plan, SHARE_BEFORE_BNB, moves),
                        new CustomPhaseConfig().withCustomPhaseCommandList(List.of(bnb)));
        new Session(run, config, /* claimsBounds= */ true).solve(plan, logPrefix);
    }

    /**
     * If the plan is not allowed, the phase ends as soon as it is repaired. The next round then gets a temperature that
     * suits it.
     */
    private LocalSearchPhaseConfig phase(Plan plan, double shareOfBudget, long mostMoves) {
        String temperature =
                run.goal().isByJob() && plan.isAllowed() && run.best().isPresent()
                        ? new JobHeat(problem, run.bestObjective()).temperature(mostMoves)
                        : Temperature.of(plan, HEAT / StrictMath.pow(problem.jobs(), HEAT_DECAY), random);
        TerminationConfig end = Configs.budget(run, shareOfBudget, mostMoves);
        if (!plan.isAllowed()) {
            end.setBestScoreLimit(Penalties.asScore(1 - Penalties.HARD_PER_BREACH, 0));
        }
        return Configs.annealing(temperature, Configs.moves(problem), end);
    }
}
