package dev.ontime.solver.timefold;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Scores the machines of one instance, by their position in it. */
final class MachineCosts {
    static final String SERVICE_LEVEL = "serviceLevel";
    static final String LATENESS = "lateness";

    final Instance instance;

    private final MachineType[] types;
    private final Penalties penalties;

    /** @param stream the name of the stream that asks, which must be the one for the instance's goal */
    MachineCosts(Instance instance, String stream) {
        Goal goal = instance.goal();
        String suitable = goal.isByJob() ? LATENESS : goal == Goal.RISK ? SERVICE_LEVEL : "";
        if (!stream.equals(suitable)) {
            throw new InvalidInputException("The stream " + stream + " does not score " + goal + ", the goal of '"
                    + instance.name() + "'; score that goal with "
                    + (suitable.isEmpty() ? "a constraint of your own." : "the stream " + suitable + "."));
        }
        this.instance = instance;
        Problem problem = new Problem(instance);
        penalties = new Penalties(problem);
        types = new MachineType[instance.machines()];
        for (MachineType type : problem.types()) {
            Arrays.stream(problem.positionsOf(type)).forEach(position -> types[position] = type);
        }
    }

    <V> Penalties.Cost of(int machine, List<V> jobs, ToIntFunction<V> numbers) {
        return penalties.costOf(machine, types[machine], jobs, numbers);
    }
}
