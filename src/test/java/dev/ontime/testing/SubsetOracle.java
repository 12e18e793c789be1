package dev.ontime.testing;

import dev.ontime.model.Instance;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Dynamic programming over all sets of jobs, without pruning, for up to about 14 jobs. Order changes only a machine's
 * load, and risk rises with load, so each set runs along its shortest path.
 */
public final class SubsetOracle {
    private SubsetOracle() {}

    /** The least risk of any schedule; infinite if none can be on time. */
    public static double leastRisk(Instance instance) {
        double due = instance.dueDate();
        return least(instance, (load, variance) -> ReferenceRisk.of(load, variance, due), Double::sum);
    }

    /** By set of jobs, as bits: its least risk on one machine. */
    public static double[] riskOfEachSet(Instance instance) {
        return costOfEachSet(instance, (load, variance) -> ReferenceRisk.of(load, variance, instance.dueDate()));
    }

    /** The least makespan of the means. */
    public static double leastMakespan(Instance instance) {
        return least(instance, (load, variance) -> load, Math::max);
    }

    private static double least(Instance instance, DoubleBinaryOperator cost, DoubleBinaryOperator together) {
        double[] onOneMachine = costOfEachSet(instance, cost);
        double[] least = onOneMachine;
        for (int machines = 2; machines <= Math.min(instance.machines(), instance.jobCount()); machines++) {
            double[] withOneMore = least.clone();
            for (int set = 1; set < least.length; set++) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    double split = together.applyAsDouble(onOneMachine[part], least[set ^ part]);
                    if (split < withOneMore[set]) {
                        withOneMore[set] = split;
                    }
                }
            }
            least = withOneMore;
        }
        return least[least.length - 1];
    }

    /** Held and Karp's recursion: {@code setups[set][last]} is the least setup time of a path that ends there. */
    private static double[] costOfEachSet(Instance instance, DoubleBinaryOperator cost) {
        int jobs = instance.jobCount();
        double[][] setups = new double[1 << jobs][jobs];
        double[] costs = new double[1 << jobs];
        for (int set = 1; set < costs.length; set++) {
            Arrays.fill(setups[set], Double.POSITIVE_INFINITY);
            double shortest = Double.POSITIVE_INFINITY;
            double work = 0;
            double variance = 0;
            for (int last = 0; last < jobs; last++) {
                if (contains(set, last)) {
                    setups[set][last] = shortestPath(instance, set ^ (1 << last), last, setups);
                    shortest = Math.min(shortest, setups[set][last] + instance.finalSetup(last));
                    work += instance.job(last).mean();
                    variance += instance.job(last).variance();
                }
            }
            costs[set] = cost.applyAsDouble(work + shortest, variance);
        }
        return costs;
    }

    private static double shortestPath(Instance instance, int earlier, int last, double[][] setups) {
        double shortest = earlier == 0 ? instance.initialSetup(last) : Double.POSITIVE_INFINITY;
        for (int previous = 0; previous < instance.jobCount(); previous++) {
            if (contains(earlier, previous)) {
                shortest = Math.min(shortest, setups[earlier][previous] + instance.setup(previous, last));
            }
        }
        return shortest;
    }

    private static boolean contains(int set, int job) {
        return (set >> job & 1) == 1;
    }
}
