package dev.ontime.engine.local;

import dev.ontime.engine.bounds.IdealMachine;
import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import java.util.Arrays;

/**
 * An annealing objective that relaxes the balance between machines early in a round. Moving one job changes a load by
 * far more than a better setup can save. So under the true risk only exchanges of nearly equal load are accepted, and
 * the setups stay poor.
 *
 * <p>Here a machine's cost is a weighted mean of two terms. The first is its true risk plus the <i>machine price</i>, a
 * fixed charge for each machine that acts as the dual value of the number of machines. The second is the cost of its
 * jobs on an {@link IdealMachine}, which does not depend on how full the real machine is. The weight of the first term
 * grows geometrically to 1, and only from then on can a schedule count as the best.
 */
final class SoftObjective implements Objective {
    private static final double FIRST_RISK_WEIGHT = 0.003;
    private static final double TRUE_RISK_FROM = 0.95;
    private static final double PROGRESS_BETWEEN_FITS = 0.04;
    private static final int HALVINGS = 13;

    /**
     * The search for the machine price covers this distance, in logarithms, on each side of the mean risk per machine.
     */
    private static final double LOG_PRICE_RANGE = 30;

    private final RiskObjective trueRisk;
    private final IdealMachine[] ideals;
    private final double logRiskPerMachine;

    /** For each type, its machine price as a fraction of the greatest one. These proportions stay fixed. */
    private final double[] proportions;

    private final double[] machinePrices;
    private double riskWeight;
    private double nextFit;

    /**
     * @param startingRisk the risk of the incumbent, which must be positive and finite
     * @param prices an estimate of each type's machine price, of which only the proportions are used
     */
    SoftObjective(Problem problem, double startingRisk, double[] prices) {
        trueRisk = new RiskObjective(startingRisk);
        ideals = problem.types().stream().map(IdealMachine::new).toArray(IdealMachine[]::new);
        logRiskPerMachine = Math.log(startingRisk / problem.machines());
        double greatest = Arrays.stream(prices).max().orElseThrow();
        proportions = Arrays.stream(prices)
                .map(price -> Math.max(1e-30, price / greatest))
                .toArray();
        machinePrices = new double[prices.length];
    }

    @Override
    public double cost(MachineType type, Sums sums) {
        return riskWeight * (trueRisk.cost(type, sums) + machinePrices[type.index()])
                + (1 - riskWeight) * ideals[type.index()].cost(sums.load, sums.variance);
    }

    @Override
    public double idleCost(MachineType type) {
        return riskWeight * machinePrices[type.index()];
    }

    @Override
    public boolean isNewBest(Routes routes, double totalCost) {
        return riskWeight == 1 && trueRisk.isNewBest(routes, totalCost);
    }

    @Override
    public void adapt(Routes routes, double progress) {
        riskWeight = Math.pow(FIRST_RISK_WEIGHT, Math.max(0, 1 - progress / TRUE_RISK_FROM));
        if (progress >= nextFit && riskWeight < 1) {
            nextFit = progress + PROGRESS_BETWEEN_FITS;
            fitMachinePrice(routes);
        }
    }

    /**
     * Scales the machine prices so that the current loads would fill exactly as many ideal machines as there are real
     * ones.
     */
    private void fitMachinePrice(Routes routes) {
        // The result is not needed, because each trial sets the prices and the last trial is close enough.
        Bisection.of(
                logPrice -> setPriceAndCheckFit(routes, logPrice),
                logRiskPerMachine - LOG_PRICE_RANGE,
                logRiskPerMachine + LOG_PRICE_RANGE,
                HALVINGS);
    }

    private boolean setPriceAndCheckFit(Routes routes, double logPrice) {
        for (int type = 0; type < ideals.length; type++) {
            machinePrices[type] = Math.exp(logPrice) * proportions[type];
            ideals[type].setMachinePrice(machinePrices[type]);
        }
        double excessMachines = 0;
        for (int route = 0; route < routes.count(); route++) {
            int type = routes.type(route).index();
            excessMachines +=
                    proportions[type] * (ideals[type].machines(routes.loadOf(route), routes.varianceOf(route)) - 1);
        }
        return excessMachines <= 0;
    }
}
