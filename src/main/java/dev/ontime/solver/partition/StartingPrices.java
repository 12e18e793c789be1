package dev.ontime.solver.partition;

import dev.ontime.solver.fluid.Shares;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.RiskTable;
import dev.ontime.solver.partition.paths.Network;
import java.util.stream.IntStream;

/** A first guess at prices: each job's {@link Shares}, at the fee of an average machine. Any guess is safe. */
final class StartingPrices {
    /** A first schedule is seldom as good as the best. */
    private static final double OPTIMISM = 0.8;

    private final Network network;
    private final double perLoad;
    private final double fee;

    /** From the risk of a known schedule. */
    StartingPrices(Network network, double risk) {
        this.network = network;
        Problem problem = network.problem();
        double variance = IntStream.range(0, network.size())
                .mapToDouble(node -> problem.variance(network.job(node)))
                .sum();
        double spread = Math.sqrt(variance / network.machines());
        double z = RiskTable.slackAt(OPTIMISM * risk / network.machines());
        perLoad = spread > 0 ? RiskTable.hazard(z) / spread : risk / Math.max(problem.dueDate(), 1e-100);
        // What the average machine's load and variance cost at the margin, less its risk.
        fee = Math.max(
                risk / network.machines(),
                perLoad * (problem.dueDate() - z * spread / 2) - OPTIMISM * risk / network.machines());
    }

    /** The risk that a unit of load adds. */
    double perLoad() {
        return perLoad;
    }

    double[] prices() {
        Problem problem = network.problem();
        double[] prices = new double[network.rows() + 1];
        Shares shares = new Shares(problem);
        shares.setFee(fee);
        for (int row = 0; row < network.rows(); row++) {
            int node = network.firstNodeOf(row);
            int job = network.job(node);
            double load = problem.mean(job) + network.cheapestSetupInto(node);
            prices[row] = shares.cost(load, problem.variance(job));
        }
        return prices;
    }
}
