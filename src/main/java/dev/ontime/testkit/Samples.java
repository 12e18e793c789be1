package dev.ontime.testkit;

import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded instances of identical machines and normal times, which any solver of their goal can take. */
final class Samples {
    private static final List<String> FAMILIES = List.of("red", "green", "blue");

    /** The expected time of a job and its setup, on average. */
    private static final double LOAD_PER_JOB = 60;

    private Samples() {}

    /** An ordinary instance, whose setups are a matrix and whose due date is neither hopeless nor safe. */
    static Instance typical(Goal goal, long seed, int jobs, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        return withJobs(goal, jobs, machines, random, 0)
                .name(jobs + " jobs from seed " + seed)
                .setups(Setups.matrix(table(jobs, random)))
                .dueDate(1.1 * LOAD_PER_JOB * jobs / machines)
                .build();
    }

    /**
     * Up to six jobs, with the cases that solvers forget: one job or one machine, more machines than jobs, certain times, each kind
     * of setups, and a due date that is hopeless or safe.
     */
    static Instance awkward(Goal goal, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int jobs = new int[] {6, 5, 1, 6, 2, 4, 6}[seed % 7];
        int machines = new int[] {2, 3, 2, 1, 3}[seed % 5];
        Instance.Builder builder = withJobs(goal, jobs, machines, random, new double[] {0, 0.4, 0, 1}[seed % 4])
                .name("awkward case " + seed)
                .dueDate(Math.rint(new double[] {1.2, 1, 0.5, 3}[random.nextInt(4)] * LOAD_PER_JOB * jobs / machines));
        if (seed % 3 == 0) {
            builder.setups(Setups.matrix(table(jobs, random)));
        } else if (seed % 3 == 1) {
            builder.setups(Setups.byFamily(FAMILIES, table(FAMILIES.size(), random)));
        }
        if (random.nextBoolean()) {
            builder.initialSetups(setups(jobs, random)).finalSetups(setups(jobs, random));
        }
        return builder.build();
    }

    private static Instance.Builder withJobs(
            Goal goal, int jobs, int machines, SplittableRandom random, double certainShare) {
        Instance.Builder builder = Instance.builder().goal(goal).machines(machines);
        for (int job = 1; job <= jobs; job++) {
            double mean = random.nextInt(100, 900) / 10.0;
            double stdDev = random.nextDouble() < certainShare ? 0 : Math.ceil(mean * random.nextDouble(0.05, 1));
            Job drawn = Job.withStdDev("J" + job, mean, stdDev).inFamily(FAMILIES.get(job % FAMILIES.size()));
            builder.addJob(goal.isByJob() ? asOrder(drawn, LOAD_PER_JOB * jobs / machines, random) : drawn);
        }
        return builder;
    }

    /** The job with a due date and a weight of its own. It may be overdue already, or count for nothing. */
    static Job asOrder(Job job, double horizon, SplittableRandom random) {
        return job.withDueDate(Math.floor(horizon * random.nextDouble(-0.1, 1.2)))
                .withWeight(random.nextInt(6));
    }

    /** The entries are independent, so they are neither symmetric nor bound by the triangle inequality. */
    static double[][] table(int rows, SplittableRandom random) {
        return IntStream.range(0, rows).mapToObj(row -> setups(rows, random)).toArray(double[][]::new);
    }

    static double[] setups(int count, SplittableRandom random) {
        return random.ints(count, 0, 30).asDoubleStream().toArray();
    }
}
