package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;

/**
 * The annealing objective that uses each machine's true risk as its cost. A machine that is certain to be late gets a
 * finite penalty instead of infinity. The penalty exceeds the risk of the whole starting schedule and grows with the
 * load, which leads the search back to schedules of finite risk.
 */
final class RiskObjective implements Objective {
    private static final double MAX_FINITE_RISK = 1e300;

    private final double latePenalty;
    private double bestCost = Double.POSITIVE_INFINITY;

    RiskObjective(double startingRisk) {
        latePenalty = Math.min(startingRisk, MAX_FINITE_RISK);
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        double load = sums.load;
        double risk = type.riskModel().risk(load, sums.processing, sums.variance, sums.third);
        if (risk < MAX_FINITE_RISK) {
            return risk;
        }
        double window = type.window();
        return latePenalty
                * (window > 0 && load > 0 ? 2 - window / load : 2 + load / (load - window + Double.MIN_NORMAL));
    }

    @Override
    public boolean isNewBest(Routes routes, double totalCost) {
        if (totalCost >= bestCost) {
            return false;
        }
        bestCost = totalCost;
        return true;
    }
}
