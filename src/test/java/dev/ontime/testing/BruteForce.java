package dev.ontime.testing;

import dev.ontime.model.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tries every schedule, for up to about 8 jobs. It takes nothing from the product but the instance's numbers. */
public final class BruteForce {
    private BruteForce() {}

    /** The least risk of any schedule on identical machines; infinite if none can be on time. */
    public static double leastRisk(Instance instance) {
        int machines = Math.min(instance.machines(), instance.jobCount());
        return leastRiskFrom(instance, 0, new int[machines][0], new double[machines]);
    }

    /** The risk of a schedule, given as job numbers by machine. */
    public static double risk(Instance instance, int[][] sequences) {
        return IntStream.range(0, sequences.length)
                .mapToDouble(machine -> new ReferenceModel(instance, machine).risk(sequences[machine]))
                .sum();
    }

    /** Puts this job in every place of every machine, and so on for the jobs after it. */
    private static double leastRiskFrom(Instance instance, int job, int[][] sequences, double[] risks) {
        if (job == instance.jobCount()) {
            double total = 0;
            for (double risk : risks) {
                total += risk;
            }
            return total;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] before = sequences[machine];
            double riskBefore = risks[machine];
            for (int place = 0; place <= before.length; place++) {
                sequences[machine] = inserted(before, place, job);
                risks[machine] = machineRisk(instance, sequences[machine]);
                least = Math.min(least, leastRiskFrom(instance, job + 1, sequences, risks));
            }
            sequences[machine] = before;
            risks[machine] = riskBefore;
            if (before.length == 0) {
                break; // idle machines are all alike
            }
        }
        return least;
    }

    private static int[] inserted(int[] jobs, int place, int job) {
        int[] longer = Arrays.copyOf(jobs, jobs.length + 1);
        System.arraycopy(jobs, place, longer, place + 1, jobs.length - place);
        longer[place] = job;
        return longer;
    }

    private static double machineRisk(Instance instance, int[] jobs) {
        if (jobs.length == 0) {
            return 0;
        }
        double load = instance.initialSetup(jobs[0]) + instance.finalSetup(jobs[jobs.length - 1]);
        double variance = 0;
        for (int place = 0; place < jobs.length; place++) {
            load += instance.job(jobs[place]).mean() + (place == 0 ? 0 : instance.setup(jobs[place - 1], jobs[place]));
            variance += instance.job(jobs[place]).variance();
        }
        return ReferenceRisk.of(load, variance, new ReferenceModel(instance, 0).workingTimeBy(instance.dueDate()));
    }
}
