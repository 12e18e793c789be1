package dev.ontime.solver.timefold.binding;

import ai.timefold.solver.core.api.score.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.function.ToLongFunction;

/** The calls that differ between Timefold's versions. */
public final class Binding {
    private Binding() {}

    /** A constraint with a weight on each level, for each unit of the penalty. */
    public static <A> Constraint penalize(
            UniConstraintStream<A> stream, long hard, long soft, ToLongFunction<A> penalty, String name) {
        return stream.penalize(HardSoftScore.of(hard, soft), penalty).asConstraint(name);
    }

    /** Timefold 2 takes a factory of moves only through its internal classes, so there are no batch moves. */
    public static void addBatchMoves(List<MoveSelectorConfig<?>> selectors) {}

    /** A filter also needs internal classes, so only the score rejects a job on a machine that may not run it. */
    public static void filterByEligibility(UnionMoveSelectorConfig moves) {}

    /** Timefold 2 pins only by annotation. */
    public static boolean isPinnedByFilter(Object solution, Object entity) throws ReflectiveOperationException {
        return false;
    }

    /** Whether a configuration has its own source of random numbers, in which case Timefold refuses a seed. */
    public static boolean hasOwnRandomness(SolverConfig config) {
        return false;
    }
}
