package dev.ontime.solver.timefold;

import ai.timefold.solver.core.config.heuristic.selector.list.SubListSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.SubListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.SubListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.families.Families;
import dev.ontime.solver.Run;
import dev.ontime.solver.timefold.binding.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of our own Timefold configurations. */
final class Configs {
    private static final int LONGEST_SUBLIST = 6;

    private Configs() {}

    /** The model, with no phases. Metrics are off, as they would pile up in a registry that the whole JVM shares. */
    static SolverConfig model(long seed) {
        return new SolverConfig()
                .withSolutionClass(Plan.class)
                .withEntityClasses(FreeMachine.class)
                .withConstraintProviderClass(PlanConstraints.class)
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withRandomSeed(seed);
    }

    /** Whether the score may differ from that of {@link PlanConstraints}. */
    static boolean hasOwnConstraints(SolverConfig config) {
        ScoreDirectorFactoryConfig score = config.getScoreDirectorFactoryConfig();
        return score != null && score.getConstraintProviderClass() != PlanConstraints.class;
    }

    /**
     * Reversing a sublist is tried only if setups are symmetric. Otherwise it changes every setup inside the sublist.
     * With due dates it is not tried either, since it would undo their order.
     */
    static UnionMoveSelectorConfig moves(Problem problem) {
        boolean byJob = problem.instance().goal().isByJob();
        boolean reversing = !byJob && problem.types().stream().allMatch(MachineType::isSymmetric);
        SubListSelectorConfig subList = new SubListSelectorConfig().withMaximumSubListSize(LONGEST_SUBLIST);
        List<MoveSelectorConfig<?>> selectors = new ArrayList<>(List.of(
                new ListChangeMoveSelectorConfig(),
                new ListSwapMoveSelectorConfig(),
                new SubListChangeMoveSelectorConfig()
                        .withSubListSelectorConfig(subList)
                        .withSelectReversingMoveToo(reversing),
                new SubListSwapMoveSelectorConfig()
                        .withSubListSelectorConfig(subList)
                        .withSelectReversingMoveToo(reversing)));
        if (byJob
                || Families.of(problem).filter(families -> families.count() > 1).isPresent()) {
            Binding.addBatchMoves(selectors);
        }
        UnionMoveSelectorConfig moves =
                new UnionMoveSelectorConfig().withMoveSelectors(selectors.toArray(MoveSelectorConfig<?>[]::new));
        boolean anyJobAnywhere = problem.types().stream()
                .allMatch(type -> IntStream.range(0, problem.jobs()).allMatch(type::allows));
        if (!anyJobAnywhere) {
            Binding.filterByEligibility(moves);
        }
        return moves;
    }

    /** Annealing that cools from this temperature to 0 as its termination nears. */
    static LocalSearchPhaseConfig annealing(
            String temperature, UnionMoveSelectorConfig moves, TerminationConfig termination) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves)
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(temperature))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))
                .withTerminationConfig(termination);
    }

    /**
     * Ends after this share of the run's remaining budget, or after so many moves. Annealing cools as its termination
     * nears, so a run with a work limit gets no time limit here. Otherwise the clock would steer the search.
     */
    static TerminationConfig budget(Run run, double share, long mostMoves) {
        if (run.settings().workLimit().isPresent()) {
            long left = run.settings().workLimit().getAsLong() - run.work();
            return new TerminationConfig().withMoveCountLimit(Math.max(1, Math.min(mostMoves, (long)
                    Math.ceil(share * left))));
        }
        // Timefold counts whole milliseconds, and must not end before the run's own limit has passed.
        return new TerminationConfig()
                .withMoveCountLimit(mostMoves)
                .withMillisecondsSpentLimit((long) (share * run.secondsLeft() * 1000) + 2);
    }
}
