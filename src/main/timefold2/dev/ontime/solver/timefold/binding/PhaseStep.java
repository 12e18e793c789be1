package dev.ontime.solver.timefold.binding;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.preview.api.domain.metamodel.PlanningListVariableMetaModel;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;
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
    public final void changeWorkingSolution(PhaseCommandContext<S> context) {
        step(context.getWorkingSolution(), context::isPhaseTerminated, tails -> {
            context.execute(view -> tails.forEach(tail -> clear(view, tail)));
            context.execute(view -> tails.forEach(tail -> fill(view, tail)));
        });
    }

    private void clear(MutableSolutionView<S> view, Tail tail) {
        PlanningListVariableMetaModel<S, Object, Object> variable = variableOf(view, tail);
        for (int index = tail.list().size() - 1; index >= tail.from(); index--) {
            view.unassignValue(variable, tail.entity(), index);
        }
    }

    private void fill(MutableSolutionView<S> view, Tail tail) {
        if (!tail.values().isEmpty()) {
            view.assignValuesAndAdd(variableOf(view, tail), List.copyOf(tail.values()), tail.entity(), tail.from());
        }
    }

    @SuppressWarnings("unchecked")
    private PlanningListVariableMetaModel<S, Object, Object> variableOf(MutableSolutionView<S> view, Tail tail) {
        return (PlanningListVariableMetaModel<S, Object, Object>) view.getSolutionMetaModel().genuineEntities().stream()
                .filter(entity -> entity.type().isInstance(tail.entity()) && entity.hasVariable(tail.variable()))
                .findFirst()
                .orElseThrow()
                .listVariable(tail.variable());
    }
}
