package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Pace;
import java.util.Arrays;

/**
 * Bounds on the load, processing time and variance of any k jobs of a network on one machine. The arrays are indexed by
 * k. Each bound is the sum of the k least (or greatest) values, widened to allow for rounding, so it holds whichever k
 * jobs are chosen.
 */
final class SumBounds {
    final double[] leastVariance;
    final double[] mostVariance;
    private final double[] leastLoad;
    private final double[] leastProcessing;
    private final double[] mostProcessing;
    private final Pace pace;
    private final MachineType type;

    SumBounds(Network network) {
        type = network.type();
        int size = network.size();
        double[] variances = Arrays.stream(network.variances).sorted().toArray();
        // Every job is charged its cheapest setup from another job. The first job has its initial setup instead, so
        // the most that any job could save by being first is subtracted from the total.
        double[] loads = new double[size];
        double saving = 0;
        for (int node = 0; node < size; node++) {
            double into = network.cheapestSetupInto(node);
            loads[node] = network.means[node] + into;
            saving = Math.max(saving, into - network.setups[size][node]);
        }
        Arrays.sort(loads);
        leastVariance = new double[size + 1];
        mostVariance = new double[size + 1];
        leastLoad = new double[size + 1];
        pace = type.instance().pace();
        double[] means = Arrays.stream(network.means).sorted().toArray();
        leastProcessing = new double[size + 1];
        mostProcessing = new double[size + 1];
        double least = 0;
        double most = 0;
        double load = 0;
        for (int jobs = 1; jobs <= size; jobs++) {
            least += variances[jobs - 1];
            most += variances[size - jobs];
            load += loads[jobs - 1];
            leastProcessing[jobs] = leastProcessing[jobs - 1] + means[jobs - 1] * (1 - ErrorBudget.LONG_SUM);
            mostProcessing[jobs] = mostProcessing[jobs - 1] + means[size - jobs] * (1 + ErrorBudget.LONG_SUM);
            leastVariance[jobs] = least * (1 - ErrorBudget.LONG_SUM);
            mostVariance[jobs] = most * (1 + ErrorBudget.LONG_SUM);
            leastLoad[jobs] = Math.max(0, load * (1 - ErrorBudget.LONG_SUM) - saving);
        }
    }

    double leastStdDev(int jobs) {
        return type.stdDev(leastProcessing[jobs], leastVariance[jobs]);
    }

    double mostStdDev(int jobs) {
        return type.stdDev(mostProcessing[jobs], mostVariance[jobs]);
    }

    /**
     * A lower bound on the risk of a path with this many jobs whose standard deviation is in the given range. It is
     * infinite if no such path can exist. The bound is taken at the least possible load, which is valid because risk
     * rises with load.
     */
    double leastRisk(int jobs, double fromStdDev, double toStdDev) {
        double low = Math.max(fromStdDev, leastStdDev(jobs));
        double high = Math.min(toStdDev, mostStdDev(jobs));
        double load = leastLoad[jobs];
        if (pace.variance() > 0) {
            // Variance that the jobs cannot supply must come from the pace, whose share grows with the square of the
            // processing time. That implies a least processing time, and so a least load.
            double missing = low * low * (1 - ErrorBudget.LONG_SUM) - pace.varianceOf(0, mostVariance[jobs]);
            load = Math.max(load, Math.sqrt(Math.max(0, missing) / pace.variance()));
        }
        return low > high ? Double.POSITIVE_INFINITY : type.riskModel().leastRiskWithin(load, low, high);
    }

    /**
     * A lower bound on the sum of the job variances of a path in the band that has this many jobs. The pace contributes
     * most at the greatest processing time, and the jobs must supply the rest.
     */
    double leastVarianceIn(BandLimits band, int jobs) {
        return (band.lowStdDev() * band.lowStdDev() - pace.varianceOf(mostProcessing[jobs], 0)) / pace.varianceOf(0, 1);
    }

    /** The corresponding upper bound, which takes the least that the pace can contribute. */
    double mostVarianceIn(BandLimits band, int jobs) {
        return (band.highStdDev() * band.highStdDev() - pace.varianceOf(leastProcessing[jobs], 0))
                / pace.varianceOf(0, 1);
    }

    /** An upper bound on the number of jobs that a machine can hold at a risk below the cutoff. */
    int mostJobs(double cutoff) {
        int jobs = leastLoad.length - 1;
        while (jobs > 0 && leastRisk(jobs, 0, Double.POSITIVE_INFINITY) >= cutoff) {
            jobs--;
        }
        return jobs;
    }
}
