package dev.ontime.solver.timefold.binding;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A step of a custom phase that rewrites list variables. */
public abstract class PhaseStep<S> implements PhaseCommand<S> {
    /** For the adapter. */
    protected PhaseStep() {}

    /**
     * Does one step of a custom phase.
     *
     * @param editor changes the working solution, and brings its shadow variables up to date
     */
    protected abstract void step(S solution, BooleanSupplier isTerminated, Consumer<List<Tail>> editor);

    /** Every value is unassigned first, so that Timefold never sees one in two lists. */
    @Override
    public final void changeWorkingSolution(ScoreDirector<S> director, BooleanSupplier isPhaseTerminated) {
        step(director.getWorkingSolution(), isPhaseTerminated, tails -> {
            tails.forEach(tail -> clear(director, tail));
            director.triggerVariableListeners();
            tails.forEach(tail -> fill(director, tail));
            director.triggerVariableListeners();
        });
    }

    private void clear(ScoreDirector<S> director, Tail tail) {
        List<Object> leaving = tail.list().subList(tail.from(), tail.list().size());
        List<Object> values = List.copyOf(leaving);
        director.beforeListVariableChanged(
                tail.entity(), tail.variable(), tail.from(), tail.list().size());
        values.forEach(value -> director.beforeListVariableElementUnassigned(tail.entity(), tail.variable(), value));
        leaving.clear();
        values.forEach(value -> director.afterListVariableElementUnassigned(tail.entity(), tail.variable(), value));
        director.afterListVariableChanged(tail.entity(), tail.variable(), tail.from(), tail.from());
    }

    private void fill(ScoreDirector<S> director, Tail tail) {
        director.beforeListVariableChanged(tail.entity(), tail.variable(), tail.from(), tail.from());
        tail.values()
                .forEach(value -> director.beforeListVariableElementAssigned(tail.entity(), tail.variable(), value));
        tail.list().addAll(tail.values());
        tail.values()
                .forEach(value -> director.afterListVariableElementAssigned(tail.entity(), tail.variable(), value));
        director.afterListVariableChanged(
                tail.entity(), tail.variable(), tail.from(), tail.list().size());
    }
}
