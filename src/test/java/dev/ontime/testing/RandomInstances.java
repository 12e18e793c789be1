package dev.ontime.testing;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Seeded instances for tests. Each one's name is the call that makes it again. */
public final class RandomInstances {
    private RandomInstances() {}

    /** Any of the shapes that can break a solver, often several at once; see {@link AwkwardInstance}. */
    public static Instance draw(long seed, int minJobs, int maxJobs) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance instance = new AwkwardInstance(random, random.nextInt(minJobs, maxJobs + 1)).build();
        double timeUnit = random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(-6, 10)) : 1;
        // Huge setups must stay within the model's limit on times.
        double longest = Math.max(1, longestSetup(instance));
        return rescaled(instance, Math.min(timeUnit, 1e15 / longest)).toBuilder()
                .name("draw(" + seed + ", " + minJobs + ", " + maxJobs + ")")
                .build();
    }

    /** An ordinary instance with a setup matrix, whose best service level is around 0.7. */
    public static Instance typical(long seed, int jobs, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance.Builder builder = Instance.builder();
        double work = 0;
        double variance = 0;
        double[][] setups = new double[jobs][];
        for (int j = 0; j < jobs; j++) {
            double mean = random.nextDouble(10, 50);
            Job job = Job.withStdDev("J" + j, mean, mean * random.nextDouble(0.1, 0.3));
            builder.addJob(job);
            work += mean;
            variance += job.variance();
            setups[j] = random.doubles(jobs, 1, 16).toArray();
        }
        int busy = Math.min(jobs, machines);
        // A good schedule finds about the second shortest setup out of each job.
        double setupTime = (jobs - busy) * (1 + 25.0 / (jobs + 1));
        double slack = new NormalDistribution().inverseCumulativeProbability(Math.pow(0.7, 1.0 / busy));
        return builder.name("typical(" + seed + ", " + jobs + ", " + machines + ")")
                .machines(machines)
                .setups(Setups.matrix(setups))
                .dueDate((work + setupTime) / busy + slack * Math.sqrt(variance / busy))
                .build();
    }

    /** The same problem with its jobs in another order. Each job keeps its id. */
    public static Instance relabelled(Instance instance, long seed) {
        List<Integer> order = new ArrayList<>(numbers(instance));
        Collections.shuffle(order, new Random(seed));
        return copy(instance, order, 1)
                .name("relabelled(" + instance.name() + ", " + seed + ")")
                .build();
    }

    /** The same problem in another time unit: every time is multiplied by the factor. */
    public static Instance rescaled(Instance instance, double factor) {
        return copy(instance, numbers(instance), factor)
                .name("rescaled(" + instance.name() + ", " + factor + ")")
                .build();
    }

    private static List<Integer> numbers(Instance instance) {
        return IntStream.range(0, instance.jobCount()).boxed().toList();
    }

    private static Instance.Builder copy(Instance instance, List<Integer> order, double factor) {
        return Instance.builder()
                .machines(instance.machines())
                .dueDate(instance.dueDate() * factor)
                .addJobs(order.stream().map(j -> copy(instance.job(j), factor)).toList())
                .setups(copy(instance.setups(), order, factor))
                .initialSetups(order.stream()
                        .mapToDouble(j -> instance.initialSetup(j) * factor)
                        .toArray())
                .finalSetups(order.stream()
                        .mapToDouble(j -> instance.finalSetup(j) * factor)
                        .toArray());
    }

    private static Job copy(Job job, double factor) {
        Job scaled = Job.withVariance(job.id(), job.mean() * factor, job.variance() * factor * factor);
        return job.family().map(scaled::inFamily).orElse(scaled);
    }

    private static Setups copy(Setups setups, List<Integer> order, double factor) {
        return switch (setups.kind()) {
            case NONE -> setups;
            case MATRIX ->
                Setups.matrix(AwkwardInstance.table(
                        setups.rows(), (i, j) -> setups.between(order.get(i), order.get(j)) * factor));
            case FAMILY ->
                Setups.byFamily(
                        setups.families(),
                        AwkwardInstance.table(setups.rows(), (i, j) -> setups.between(i, j) * factor));
        };
    }

    private static double longestSetup(Instance instance) {
        double longest = 0;
        for (int j = 0; j < instance.jobCount(); j++) {
            longest = Math.max(longest, Math.max(instance.initialSetup(j), instance.finalSetup(j)));
        }
        Setups setups = instance.setups();
        for (int from = 0; from < setups.rows(); from++) {
            for (int to = 0; to < setups.rows(); to++) {
                longest = Math.max(longest, setups.between(from, to));
            }
        }
        return longest;
    }
}
