package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import dev.ontime.engine.core.MachineType;
import java.util.List;

/**
 * The planning entity of our own configurations. Unlike a {@link Machine} it cannot be pinned, because Timefold selects
 * moves about a third more slowly for entities that can. It is public only because Timefold requires that.
 */
@PlanningEntity
public final class FreeMachine extends AnyMachine {
    /** For Timefold's cloner, which then fills in the fields. */
    FreeMachine() {}

    FreeMachine(int position, MachineType type, Penalties penalties) {
        super(position, type, penalties);
    }

    /** For Timefold. */
    @PlanningListVariable
    public List<Task> getTasks() {
        return tasks;
    }

    /** For Timefold. */
    public void setTasks(List<Task> list) {
        tasks = list;
    }
}
