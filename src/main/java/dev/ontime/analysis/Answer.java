package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a quote's search found.
 *
 * @param instance the instance with the quoted date or number of machines
 * @param solved the run that minimised the risk of that instance and ended with this schedule, if there was one
 * @param dueDateBound no earlier date reaches the level; empty if the question was not the date
 */
record Answer(
        Instance instance,
        Optional<Evaluation> best,
        boolean reached,
        boolean proven,
        Optional<Result> solved,
        OptionalDouble dueDateBound) {
    static Answer of(Result result, Target target, boolean proven) {
        return new Answer(
                result.instance(),
                result.best(),
                target.isMetBy(result),
                proven,
                Optional.of(result),
                OptionalDouble.empty());
    }

    /** A schedule that reaches the level, on an instance that no run has solved. So there is no bound on its risk. */
    static Answer unsolved(Evaluation best, boolean proven) {
        return new Answer(best.instance(), Optional.of(best), true, proven, Optional.empty(), OptionalDouble.empty());
    }

    Answer withDueDateBound(double date) {
        return new Answer(instance, best, reached, proven, solved, OptionalDouble.of(date));
    }
}
