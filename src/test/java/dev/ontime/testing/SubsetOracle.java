package dev.ontime.testing;

import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Dynamic programming over all sets of jobs, without pruning, for up to about 14 jobs. Order changes only a machine's
 * load, and risk rises with load, so each set runs along its shortest path.
 */
public final class SubsetOracle {
    private interface Cost {
        double of(ReferenceModel machine, double load, double work, double variance, double third);
    }

    private SubsetOracle() {}

    /** The least risk of any schedule; infinite if none can be on time, or none is allowed. */
    public static double leastRisk(Instance instance) {
        return least(instance, ReferenceModel::risk, Double::sum);
    }

    /** By set of jobs, as bits: its least risk on the first machine. */
    public static double[] riskOfEachSet(Instance instance) {
        return riskOfEachSet(instance, 0);
    }

    public static double[] riskOfEachSet(Instance instance, int machine) {
        return costOfEachSet(instance, machine, ReferenceModel::risk);
    }

    /** The least makespan of the means, whatever the shifts' ends; infinite if no schedule is allowed. */
    public static double leastMakespan(Instance instance) {
        return least(instance, (machine, load, work, variance, third) -> machine.endOf(load), Math::max);
    }

    /** The same among the schedules in which no machine is expected to work past its shift; infinite if there is none. */
    public static double leastMakespanWithinShifts(Instance instance) {
        return least(
                instance,
                (machine, load, work, variance, third) ->
                        load <= machine.shiftLength() * (1 + 1e-9) ? machine.endOf(load) : Double.POSITIVE_INFINITY,
                Math::max);
    }

    /** Whether any schedule is allowed, however late. */
    public static boolean isFeasible(Instance instance) {
        return Double.isFinite(leastMakespan(instance));
    }

    private static double least(Instance instance, Cost cost, DoubleBinaryOperator together) {
        return leastPartition(instance, machine -> costOfEachSet(instance, machine, cost), together);
    }

    /** The best way to divide the jobs among the machines, from each machine's cost of each set. */
    static double leastPartition(Instance instance, IntFunction<double[]> costsOn, DoubleBinaryOperator together) {
        boolean identical = !instance.features().contains(Feature.MACHINE_TRAITS);
        double[] onOneMachine = costsOn.apply(0);
        double[] least = onOneMachine;
        for (int machine = 1;
                machine < instance.machines() && !(identical && machine >= instance.jobCount());
                machine++) {
            onOneMachine = identical ? onOneMachine : costsOn.apply(machine);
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

    /** Held and Karp's recursion: {@code paths[set][last]} is the least setup time of a path that ends there. */
    private static double[] costOfEachSet(Instance instance, int index, Cost cost) {
        ReferenceModel machine = new ReferenceModel(instance, index);
        int jobs = instance.jobCount();
        double[] means = IntStream.range(0, jobs).mapToDouble(machine::mean).toArray();
        double[] variances =
                IntStream.range(0, jobs).mapToDouble(machine::variance).toArray();
        double[] thirds = IntStream.range(0, jobs).mapToDouble(machine::third).toArray();
        double[][] setups = AwkwardInstance.table(
                jobs + 1,
                (from, to) -> from == to
                        ? 0
                        : machine.setup(
                                from < jobs ? from : ReferenceModel.NONE, to < jobs ? to : ReferenceModel.NONE));
        double[][] paths = new double[1 << jobs][jobs];
        double[] costs = new double[1 << jobs];
        for (int set = 1; set < costs.length; set++) {
            Arrays.fill(paths[set], Double.POSITIVE_INFINITY);
            double shortest = Double.POSITIVE_INFINITY;
            double work = 0;
            double variance = 0;
            double third = 0;
            for (int last = 0; last < jobs; last++) {
                if (contains(set, last)) {
                    paths[set][last] = shortestPath(setups, set ^ (1 << last), last, paths);
                    shortest = Math.min(shortest, paths[set][last] + setups[last][jobs]);
                    work += means[last];
                    variance += variances[last];
                    third += thirds[last];
                }
            }
            costs[set] = cost.of(machine, work + shortest, work, variance, third);
        }
        return costs;
    }

    private static double shortestPath(double[][] setups, int earlier, int last, double[][] paths) {
        int jobs = setups.length - 1;
        double shortest = earlier == 0 ? setups[jobs][last] : Double.POSITIVE_INFINITY;
        for (int previous = 0; previous < jobs; previous++) {
            if (contains(earlier, previous)) {
                shortest = Math.min(shortest, paths[earlier][previous] + setups[previous][last]);
            }
        }
        return shortest;
    }

    private static boolean contains(int set, int job) {
        return (set >> job & 1) == 1;
    }
}
