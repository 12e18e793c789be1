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
    final Instance instance;

    private final MachineType[] types;
    private final Penalties penalties;

    MachineCosts(Instance instance) {
        if (instance.goal() != Goal.RISK) {
            throw new InvalidInputException("The stream serviceLevel scores the risk, but the goal of '"
                    + instance.name() + "' is " + instance.goal() + "; score that goal with a constraint of your own.");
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
