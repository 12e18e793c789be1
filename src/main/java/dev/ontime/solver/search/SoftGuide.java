package dev.ontime.solver.search;

import dev.ontime.solver.fluid.Shares;
import dev.ontime.solver.internal.Problem;
import java.util.stream.IntStream;

/**
 * Steers by risk, but lets machines be too full or too empty for a while. Moving one job changes a load by far more than
 * a setup can save, so under the true risk only near-even trades are made, and the setups stay poor. Here a machine costs
 * its jobs' {@link Shares}, plus a part of what its risk and fee exceed them by. That part grows to all as the round goes on.
 */
final class SoftGuide implements Guide {
    private static final double FIRST_HARDNESS = 0.003;
    private static final double HARD_FROM = 0.95;
    private static final double BETWEEN_FITS = 0.04;
    private static final int HALVINGS = 13;

    /** The fee is sought within e to this power of a machine's risk. */
    private static final double REACH = 30;

    private final RiskGuide hard;
    private final Shares shares;
    private final double logRiskPerMachine;
    private double fee;
    private double hardness;
    private double nextFit;

    /** For a starting risk that is positive and finite. */
    SoftGuide(Problem problem, double startingRisk) {
        hard = new RiskGuide(problem, startingRisk);
        shares = new Shares(problem);
        logRiskPerMachine = Math.log(startingRisk / problem.machines());
    }

    @Override
    public double cost(double load, double variance) {
        return hardness * (hard.cost(load, variance) + fee) + (1 - hardness) * shares.cost(load, variance);
    }

    @Override
    public boolean isRecord(Routes routes, double totalCost) {
        return hardness == 1 && hard.isRecord(routes, totalCost);
    }

    @Override
    public void refocus(Routes routes, double progress) {
        hardness = Math.pow(FIRST_HARDNESS, Math.max(0, 1 - progress / HARD_FROM));
        if (progress >= nextFit && hardness < 1) {
            nextFit = progress + BETWEEN_FITS;
            fitFee(routes);
        }
    }

    /** The fee at which the loads as they are would just fill the machines. */
    private void fitFee(Routes routes) {
        double low = logRiskPerMachine - REACH;
        double high = logRiskPerMachine + REACH;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (low + high) / 2;
            fee = Math.exp(middle);
            shares.setFee(fee);
            double filled = IntStream.range(0, routes.count())
                    .mapToDouble(route -> shares.machines(routes.loadOf(route), routes.varianceOf(route)))
                    .sum();
            low = filled > routes.count() ? middle : low;
            high = filled > routes.count() ? high : middle;
        }
    }
}
