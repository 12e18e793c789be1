package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Risk;

/**
 * The lower bound on one machine's risk that the corrected upper bounds 1 and 3 share. It allows for what the paper
 * overlooks: variance harms a machine whose load is within the due date, but helps one whose load is past it.
 */
final class MachineRisk {
    private MachineRisk() {}

    /**
     * A lower bound on the risk of a machine with at least this load and a variance in this range. Risk rises with
     * load, and at a fixed load it is monotone in variance, so the minimum is at one end of the range.
     */
    static double least(MachineType type, double load, double leastVariance, double greatestVariance) {
        if (load <= type.window()) {
            return type.normalRisk().leastRisk(load, leastVariance);
        }
        double risk = type.normalRisk().leastRisk(load, greatestVariance);
        // A load just past the due date may still count as within it because of the allowances for rounding. In that
        // case both ends of the range are tried.
        boolean borderline = load * (1 - 1e-10) <= Risk.certainCapacity(type.window());
        return borderline ? Math.min(risk, type.normalRisk().leastRisk(load, leastVariance)) : risk;
    }
}
