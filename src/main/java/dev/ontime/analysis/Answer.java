package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import java.util.Optional;

/**
 * The end of a quote's search.
 *
 * @param solved the run on this very instance that ended with this schedule, if there was one
 */
record Answer(Instance instance, Optional<Evaluation> best, boolean reached, boolean proven, Optional<Result> solved) {
    static Answer of(Result result, Target target, boolean proven) {
        return new Answer(result.instance(), result.best(), target.isMetBy(result), proven, Optional.of(result));
    }
}
