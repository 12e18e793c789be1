package dev.ontime.engine.columns;

import dev.ontime.engine.bounds.IdealMachine;
import dev.ontime.engine.bounds.MachinePrices;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Network;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A first guess at the duals. A job's dual is its share of the risk of an {@link IdealMachine}, on the machine type
 * where that is least. Any duals give a valid bound, so a poor guess only costs time.
 */
final class InitialDuals {
    /** We guess that the optimum is this fraction of the incumbent's risk. */
    private static final double OPTIMISM = 0.8;

    private final Subproblem subproblem;
    private final double[] perLoad;
    /** By type: the fixed cost of using a machine, which is about minus its dual. */
    private final double[] machineCosts;

    /** @param risk the risk of the incumbent */
    InitialDuals(Subproblem subproblem, double risk) {
        this.subproblem = subproblem;
        int machines = subproblem.machines();
        double z = NormalTable.slackAt(OPTIMISM * risk / machines);
        perLoad = new double[subproblem.networks().size()];
        machineCosts = new double[perLoad.length];
        for (Network network : subproblem.networks()) {
            MachineType type = network.type();
            double variance = IntStream.range(0, network.size())
                    .mapToDouble(node -> type.variance(network.job(node)))
                    .sum();
            double processing = IntStream.range(0, network.size())
                    .mapToDouble(node -> type.mean(network.job(node)))
                    .sum();
            double stdDev = type.stdDev(processing / machines, variance / machines);
            double rate =
                    stdDev > 0 ? NormalTable.hazard(z) / stdDev : risk / Math.max(Math.abs(type.window()), 1e-100);
            perLoad[network.index()] = rate;
            // What the average machine's load and variance cost at the margin, less its risk.
            machineCosts[network.index()] =
                    Math.max(risk / machines, rate * (type.window() - z * stdDev / 2) - OPTIMISM * risk / machines);
        }
    }

    /** By type: the risk that a unit of load adds. */
    double[] perLoad() {
        return perLoad;
    }

    Duals duals(WorkBudget budget) {
        double[] costs = machineCosts.length > 1 ? balanced(budget) : machineCosts;
        double[] jobDuals = new double[subproblem.rows()];
        Arrays.fill(jobDuals, Double.POSITIVE_INFINITY);
        for (Network network : subproblem.networks()) {
            MachineType type = network.type();
            IdealMachine ideal = new IdealMachine(type);
            ideal.setMachinePrice(costs[network.index()]);
            for (int node = 0; node < network.size(); node++) {
                int job = network.job(node);
                double dual = ideal.cost(type.mean(job) + network.cheapestSetupInto(node), type.variance(job));
                jobDuals[network.rowOf(node)] = Math.min(jobDuals[network.rowOf(node)], dual);
            }
        }
        Duals duals = subproblem.zeroDuals();
        for (int row = 0; row < jobDuals.length; row++) {
            duals.setJob(row, Double.isFinite(jobDuals[row]) ? jobDuals[row] : 0);
        }
        return duals;
    }

    /** Balances the machine costs, which were guessed for each type alone and would give some types all the jobs. */
    private double[] balanced(WorkBudget budget) {
        return MachinePrices.balance(
                subproblem.networks().stream().map(Network::type).toList(),
                subproblem.networks().stream().mapToInt(subproblem::machines).toArray(),
                subproblem.jobsLeft(subproblem.demands()),
                machineCosts,
                budget);
    }
}
