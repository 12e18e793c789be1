package dev.ontime.solver.timefold.binding;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.function.ToLongFunction;

/** The calls that differ between Timefold's versions. */
public final class Binding {
    private Binding() {}

    /** A constraint with a weight on each level, for each unit of the penalty. */
    public static <A> Constraint penalize(
            UniConstraintStream<A> stream, long hard, long soft, ToLongFunction<A> penalty, String name) {
        return stream.penalizeLong(HardSoftLongScore.of(hard, soft), penalty).asConstraint(name);
    }

    /** Adds the batch moves, which are drawn as often as all others together. */
    public static void addBatchMoves(List<MoveSelectorConfig<?>> selectors) {
        selectors.add(new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(BatchMoveFactory.class)
                .withFixedProbabilityWeight((double) selectors.size()));
    }

    /** Drops the moves that give a machine a job it may not run. */
    public static void filterByEligibility(UnionMoveSelectorConfig moves) {
        moves.setFilterClass(EligibilityFilter.class);
    }

    /** Whether an entity is pinned by a {@code pinningFilter}, which Timefold 2 no longer has. */
    @SuppressWarnings({"removal", "unchecked"})
    public static boolean isPinnedByFilter(Object solution, Object entity) throws ReflectiveOperationException {
        for (Class<?> type = entity.getClass(); type != null; type = type.getSuperclass()) {
            PlanningEntity annotation = type.getAnnotation(PlanningEntity.class);
            if (annotation != null
                    && !annotation.pinningFilter().isInterface()
                    && annotation.pinningFilter().getConstructor().newInstance().accept(solution, entity)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a configuration has its own source of random numbers, in which case Timefold refuses a seed. */
    public static boolean hasOwnRandomness(SolverConfig config) {
        return config.getRandomFactoryClass() != null;
    }
}
