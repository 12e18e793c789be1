package dev.ontime.solver.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Workers;
import dev.ontime.engine.local.Construction;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Our own configurations. Timefold's annealing cools only once, so it is run in rounds, each from the run's best
 * schedule with a temperature fitted afresh. Its free edition searches on one thread, so each thread gets a solver.
 */
final class Annealing {
    private static final int FIRST_MOVES_PER_JOB = 100;
    private static final int MOST_MOVES_PER_JOB_PAIR = 200;
    private static final int GROWTH = 8;

    private static final int MOVES_PER_JOB_PAIR_BEFORE_BNB = 20;
    private static final double SHARE_BEFORE_BNB = 0.1;

    /** The temperature is HEAT / jobs^HEAT_DECAY small rises: a measured fit from 18 to 1,000 jobs. */
    private static final double HEAT = 1;

    private static final double HEAT_DECAY = 0.7;

    private final Problem problem;
    private final Run run;
    private final SplittableRandom random;

    private Annealing(Problem problem, Run run, int worker) {
        this.problem = problem;
        this.run = run;
        random = new SplittableRandom(run.settings().seed() + ((long) worker << 32));
    }

    /** Anneals until a limit is reached, or there is no risk left. */
    static void alone(Instance instance, Run run) {
        Problem problem = new Problem(instance);

        Construction.offerFirstSchedules(problem, run);
        if (problem.jobs() > 1) {
            Workers.run(
                    run,
                    run.settings().threads(),
                    worker -> new Annealing(problem, run, worker)
                            .inRounds(() -> new Penalties(problem), () -> run.bestRisk() > 0));
        }
    }

    /** The same for the least makespan of certain times. Only the ends of shifts limit the machines. */
    static void forMakespan(Instance instance, Run run) {
        Problem problem = new Problem(instance, Limits.MAX_TIME);
        Workers.run(
                run,
                run.settings().threads(),
                worker -> new Annealing(problem, run, worker)
                        .inRounds(
                                () -> Penalties.ofMakespan(
                                        problem, run.best().orElseThrow().makespan()),
                                () -> true));
    }

    /** One Timefold solver of two phases: a short annealing, then {@link BnbPhase}. */
    static void thenBnb(Instance instance, Run run) {
        Problem problem = new Problem(instance);

        Construction.offerFirstSchedules(problem, run);
        if (!run.shouldStop()) {
            new Annealing(problem, run, 0).onceThenBnb();
        }
    }

    private void inRounds(Supplier<Penalties> penalties, BooleanSupplier canImprove) {
        long jobs = problem.jobs();
        long moves = FIRST_MOVES_PER_JOB * jobs;
        // Moves are counted only after a round, so each thread keeps to its own part of the work limit.
        long movesLeft = (run.settings().workLimit().orElse(Long.MAX_VALUE) - 1)
                        / run.settings().threads()
                + 1;
        while (movesLeft > 0 && canImprove.getAsBoolean() && !run.shouldStop()) {
            Plan plan = Plan.toImprove(problem, run, penalties.get(), /* isForUser= */ false);
            SolverConfig config =
                    Configs.model(random.nextLong()).withPhases(phase(plan, 1, Math.min(moves, movesLeft)));
            long tried = new Session(run, config, /* claimsBounds= */ false).solve(plan);
            if (tried == 0) {
                // Either the run is over, or no job has anywhere else to go.
                return;
            }
            movesLeft -= tried;
            moves = Math.min(GROWTH * moves, MOST_MOVES_PER_JOB_PAIR * jobs * jobs);
        }
    }

    private void onceThenBnb() {
        BnbPhase bnb = new BnbPhase();
        bnb.setThreads(run.settings().threads());
        bnb.setSeed(run.settings().seed());
        Plan plan = Plan.toImprove(problem, run, new Penalties(problem), /* isForUser= */ false);
        long moves = (long) MOVES_PER_JOB_PAIR_BEFORE_BNB * problem.jobs() * problem.jobs();
        SolverConfig config = Configs.model(random.nextLong())
                .withPhases(
                        phase(plan, SHARE_BEFORE_BNB, moves),
                        new CustomPhaseConfig().withCustomPhaseCommandList(List.of(bnb)));
        new Session(run, config, /* claimsBounds= */ true).solve(plan);
    }

    /** From a plan that is not allowed, the phase only mends it. The next one then gets a temperature that fits. */
    private LocalSearchPhaseConfig phase(Plan plan, double shareOfBudget, long mostMoves) {
        String temperature = Temperature.of(plan, HEAT / StrictMath.pow(problem.jobs(), HEAT_DECAY), random);
        TerminationConfig end = Configs.budget(run, shareOfBudget, mostMoves);
        if (!plan.isAllowed()) {
            end.setBestScoreLimit(Penalties.asScore(1 - Penalties.HARD_PER_BREACH, 0));
        }
        return Configs.annealing(temperature, Configs.moves(problem), end);
    }
}
