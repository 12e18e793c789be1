package dev.ontime.engine.bounds;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates a machine price for each type, such that the jobs would just fill all machines if they could be divided
 * fractionally and each went to the types on whose {@link IdealMachine} it costs least. These are approximate duals of
 * a fluid relaxation. They are only starting values, and no bound's validity depends on them.
 *
 * <p>Each job is divided among the types by a softmin of its costs, whose temperature falls from round to round. Each
 * machine price is scaled up or down according to how overfull its type is, as in Sinkhorn's algorithm for the
 * transportation problem.
 */
public final class MachinePrices {
    private static final int ROUNDS = 16;
    private static final int SCALINGS_PER_ROUND = 4;

    /** A type on which a job's cost exceeds its least by this fraction gets 1/e as much of the job, per machine. */
    private static final double FIRST_TEMPERATURE = 0.4;

    private static final double LAST_TEMPERATURE = 0.004;

    /** The greatest change in the logarithm of a machine price in one step, as a multiple of the temperature. */
    private static final double MOST_SCALING = 3;

    private static final double TINY = 1e-200;

    private final List<MachineType> types;
    private final int[] counts;
    private final int[] jobs;
    private final double[] prices;
    private final List<IdealMachine> ideals;

    // For each job and type, at the start of the round: the share of a machine that the job takes, and its cost
    // without the machine price.
    private final double[][] shares;
    private final double[][] risks;

    private MachinePrices(List<MachineType> types, int[] counts, int[] jobs, double[] guesses) {
        this.types = types;
        this.counts = counts;
        this.jobs = jobs;
        prices = guesses.clone();
        ideals = types.stream().map(IdealMachine::new).toList();
        shares = new double[jobs.length][types.size()];
        risks = new double[jobs.length][types.size()];
    }

    /**
     * Returns balanced machine prices, or the latest estimates if the budget runs out.
     *
     * @param counts the number of machines of each of these types
     * @param guesses a positive first estimate for each type
     */
    public static double[] balance(
            List<MachineType> types, int[] counts, int[] jobs, double[] guesses, WorkBudget budget) {
        MachinePrices balance = new MachinePrices(types, counts, jobs, guesses);
        double step = 1;
        double lastExcess = 0;
        long workPerRound = types.size() * (200L + jobs.length);
        for (int round = 0; round < ROUNDS && budget.spend(workPerRound); round++) {
            balance.tabulate();
            double temperature =
                    FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, round / (ROUNDS - 1.0));
            double excess = 0;
            for (int scaling = 0; scaling < SCALINGS_PER_ROUND; scaling++) {
                excess = balance.scale(temperature);
            }
            // Raising all machine prices together makes every ideal machine fuller. The step is halved whenever the
            // excess changes sign.
            step *= excess * lastExcess < 0 ? 0.5 : 1;
            lastExcess = excess;
            double factor = Math.exp(Math.copySign(step, excess));
            Arrays.setAll(balance.prices, type -> Math.max(TINY, balance.prices[type] * factor));
        }
        return balance.prices;
    }

    private void tabulate() {
        for (int index = 0; index < prices.length; index++) {
            MachineType type = types.get(index);
            IdealMachine ideal = ideals.get(index);
            ideal.setMachinePrice(prices[index]);
            for (int at = 0; at < jobs.length; at++) {
                double load = type.leastLoadAfterJob(jobs[at]);
                double variance = type.variance(jobs[at]);
                boolean allowed = load < Double.POSITIVE_INFINITY;
                shares[at][index] = allowed ? Math.max(0, ideal.machines(load, variance)) : 0;
                risks[at][index] =
                        allowed ? Math.max(TINY, ideal.cost(load, variance) - prices[index] * shares[at][index]) : load;
            }
        }
    }

    /**
     * Adjusts the machine prices relative to each other. Returns the logarithm of the ratio of machines filled to
     * machines available, both weighted by machine price.
     */
    private double scale(double temperature) {
        double[] machinesFilled = new double[prices.length];
        for (int at = 0; at < jobs.length; at++) {
            assignFractionally(at, temperature, machinesFilled);
        }
        double used = TINY;
        double available = TINY;
        for (int type = 0; type < prices.length; type++) {
            used += prices[type] * machinesFilled[type];
            available += prices[type] * counts[type];
        }
        double excess = Math.log(used / available);
        for (int type = 0; type < prices.length; type++) {
            double relativeExcess = Math.log((machinesFilled[type] + TINY) / counts[type]) - excess;
            prices[type] *= Math.exp(temperature * Math.max(-MOST_SCALING, Math.min(MOST_SCALING, relativeExcess)));
        }
        return excess;
    }

    /** Divides one job among the types, and adds the machines that it takes to each type's total. */
    private void assignFractionally(int at, double temperature, double[] machinesFilled) {
        double[] weights = new double[prices.length];
        double least = Double.POSITIVE_INFINITY;
        for (int type = 0; type < prices.length; type++) {
            weights[type] = risks[at][type] + prices[type] * shares[at][type];
            least = Math.min(least, weights[type]);
        }
        double sum = 0;
        for (int type = 0; type < prices.length; type++) {
            double relativeExtraCost = (weights[type] / least - 1) / temperature;
            weights[type] = relativeExtraCost < 20 ? counts[type] * Math.exp(-relativeExtraCost) : 0;
            sum += weights[type];
        }
        for (int type = 0; type < prices.length && sum > 0; type++) {
            machinesFilled[type] += weights[type] / sum * shares[at][type];
        }
    }
}
