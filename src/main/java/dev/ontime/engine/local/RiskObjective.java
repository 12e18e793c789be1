package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;

/**
 * The true risk as the cost. A machine that is certainly late gets a finite penalty instead of infinity. That exceeds
 * the risk of the whole starting schedule and grows with the load, so the search can find its way back.
 */
final class RiskObjective implements Objective {
    private static final double HIGHEST = 1e300;

    private final double latePenalty;
    private double record = Double.POSITIVE_INFINITY;

    RiskObjective(double startingRisk) {
        latePenalty = Math.min(startingRisk, HIGHEST);
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        double load = sums.load;
        double risk = type.riskModel().risk(load, sums.processing, sums.variance, sums.third);
        if (risk < HIGHEST) {
            return risk;
        }
        double window = type.window();
        return latePenalty
                * (window > 0 && load > 0 ? 2 - window / load : 2 + load / (load - window + Double.MIN_NORMAL));
    }

    @Override
    public boolean isRecord(Routes routes, double totalCost) {
        if (totalCost >= record) {
            return false;
        }
        record = totalCost;
        return true;
    }
}
