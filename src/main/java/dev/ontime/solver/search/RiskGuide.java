package dev.ontime.solver.search;

import dev.ontime.solver.internal.Problem;

/** Steers by risk. A machine that is certainly late costs more than the whole starting schedule, but not infinitely. */
final class RiskGuide implements Guide {
    private static final double HIGHEST = 1e300;

    private final Problem problem;
    private final double wall;
    private double record = Double.POSITIVE_INFINITY;

    RiskGuide(Problem problem, double startingRisk) {
        this.problem = problem;
        wall = Math.min(startingRisk, HIGHEST);
    }

    @Override
    public double cost(double load, double variance) {
        double risk = problem.risk(load, variance);
        return risk < HIGHEST ? risk : wall * (2 - problem.dueDate() / load);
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
