package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.RiskTable;
import dev.ontime.solver.partition.paths.Network;
import java.util.stream.IntStream;

/** A first guess at prices: what each job adds to the risk of an average machine. Any guess is safe. */
final class StartingPrices {
    /** A first schedule is seldom as good as the best. */
    private static final double OPTIMISM = 0.8;

    private final Network network;
    private final double perLoad;
    private final double perVariance;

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
        perVariance = spread > 0 ? perLoad * z / (2 * spread) : 0;
    }

    /** The risk that a unit of load adds. */
    double perLoad() {
        return perLoad;
    }

    double[] prices() {
        Problem problem = network.problem();
        double[] prices = new double[network.rows() + 1];
        for (int row = 0; row < network.rows(); row++) {
            int node = network.firstNodeOf(row);
            int job = network.job(node);
            prices[row] = perLoad * (problem.mean(job) + network.cheapestSetupInto(node))
                    + perVariance * problem.variance(job);
        }
        return prices;
    }
}
