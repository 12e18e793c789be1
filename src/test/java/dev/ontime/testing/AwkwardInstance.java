package dev.ontime.testing;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Setups;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Draws the jobs, setups, machines and due date of one instance independently, so that their oddities combine. */
final class AwkwardInstance {
    private enum Spread {
        PROPORTIONAL,
        UNRELATED_TO_MEAN,
        MANY_MAGNITUDES,
        SOME_ZERO,
        ALL_ZERO
    }

    private enum Changeover {
        NONE,
        ASYMMETRIC,
        SYMMETRIC,
        SHORTCUTS,
        SOME_HUGE,
        FAMILY,
        FAMILY_AS_MATRIX
    }

    private enum Due {
        HOPELESS(-12, -3),
        TIGHT(-2, 0),
        SNUG(0, 1),
        NORMAL(1, 3),
        LOOSE(3, 8),
        VERY_LOOSE(8, 60);

        private final double leastSlack;
        private final double mostSlack;

        Due(double leastSlack, double mostSlack) {
            this.leastSlack = leastSlack;
            this.mostSlack = mostSlack;
        }
    }

    private final SplittableRandom random;
    private final int jobCount;

    /** Small whole numbers make ties, and loads that are exactly at the due date. */
    private final boolean whole;

    private final double longestMean;
    private final double longestSetup;

    /** Jobs of one kind are of one family, and sometimes identical in everything. */
    private final int[] kindOf;

    private final int kinds;

    AwkwardInstance(SplittableRandom random, int jobCount) {
        this.random = random;
        this.jobCount = jobCount;
        whole = oneIn(3);
        longestMean = whole ? 5 : 50;
        longestSetup = longestMean * pick(0.1, 0.4, 0.4, 2.0);
        kinds = random.nextInt(1, 3 + jobCount / 3);
        kindOf = random.ints(jobCount, 0, kinds).toArray();
    }

    Instance build() {
        Changeover changeover = pick(Changeover.values());
        boolean identical = oneIn(5);
        List<Job> jobs = jobs(identical, changeover == Changeover.FAMILY);
        int machines = machines();
        Instance.Builder builder =
                Instance.builder().addJobs(jobs).machines(machines).setups(setups(changeover));
        int ends = 0;
        if (oneIn(3)) {
            builder.initialSetups(endSetups(identical, changeover));
            ends++;
        }
        if (oneIn(3)) {
            builder.finalSetups(endSetups(identical, changeover));
            ends++;
        }
        int busy = Math.min(machines, jobCount);
        int setups = ends * busy + (changeover == Changeover.NONE ? 0 : jobCount - busy);
        return builder.dueDate(dueDate(jobs, busy, setups)).build();
    }

    private int machines() {
        if (oneIn(10)) {
            return 1;
        }
        return oneIn(10) ? jobCount + random.nextInt(3) : random.nextInt(2, 4 + jobCount / 4);
    }

    private List<Job> jobs(boolean identical, boolean inFamilies) {
        Spread spread = oneIn(3) ? Spread.PROPORTIONAL : pick(Spread.values());
        boolean zeroMeans = oneIn(6);
        double[] means = new double[Math.max(jobCount, kinds)];
        double[] variances = new double[means.length];
        for (int j = 0; j < means.length; j++) {
            double mean = time(longestMean / 5, longestMean);
            means[j] = zeroMeans && random.nextBoolean() ? 0 : mean;
            variances[j] = variance(spread, mean);
        }
        List<Job> jobs = new ArrayList<>();
        for (int j = 0; j < jobCount; j++) {
            int model = identical ? kindOf[j] : j;
            Job job = Job.withVariance("J" + j, means[model], variances[model]);
            jobs.add(inFamilies ? job.inFamily("F" + kindOf[j]) : job);
        }
        return jobs;
    }

    private double variance(Spread spread, double mean) {
        return switch (spread) {
            case PROPORTIONAL -> time(0.01 * mean * mean, 0.1 * mean * mean);
            case UNRELATED_TO_MEAN -> time(0.01, 4 * longestMean);
            case MANY_MAGNITUDES -> Math.pow(10, random.nextDouble(-6, 5));
            case SOME_ZERO -> random.nextBoolean() ? 0 : time(0.01, longestMean);
            case ALL_ZERO -> 0;
        };
    }

    private Setups setups(Changeover changeover) {
        double[][] plain = table(jobCount, (i, j) -> setup());
        boolean freeWithin = !oneIn(3);
        double[][] byKind = table(kinds, (i, j) -> freeWithin && i.equals(j) ? 0 : setup());
        double hugeShare = pick(0.1, 0.4, 0.8);
        return switch (changeover) {
            case NONE -> Setups.none();
            case ASYMMETRIC -> Setups.matrix(plain);
            case SYMMETRIC -> Setups.matrix(table(jobCount, (i, j) -> plain[Math.min(i, j)][Math.max(i, j)]));
            // Far from the triangle inequality: one more job can shorten a machine's load.
            case SHORTCUTS -> Setups.matrix(table(jobCount, (i, j) -> oneIn(3) ? 0 : 2 * longestMean + setup()));
            case SOME_HUGE ->
                Setups.matrix(table(jobCount, (i, j) -> random.nextDouble() < hugeShare ? huge() : setup()));
            case FAMILY ->
                Setups.byFamily(
                        IntStream.range(0, kinds).mapToObj(kind -> "F" + kind).toList(), byKind);
            case FAMILY_AS_MATRIX -> Setups.matrix(table(jobCount, (i, j) -> byKind[kindOf[i]][kindOf[j]]));
        };
    }

    private double[] endSetups(boolean identical, Changeover changeover) {
        double[] times = IntStream.range(0, Math.max(jobCount, kinds))
                .mapToDouble(j -> changeover == Changeover.SOME_HUGE && oneIn(5) ? huge() : setup())
                .toArray();
        boolean byKind = identical != oneIn(4);
        return IntStream.range(0, jobCount)
                .mapToDouble(j -> times[byKind ? kindOf[j] : j])
                .toArray();
    }

    /** Never near a huge setup, where rounding in the load would swamp the spread and no answer could be checked. */
    private double dueDate(List<Job> jobs, int busy, int setups) {
        if (oneIn(25)) {
            return 0;
        }
        double work = jobs.stream().mapToDouble(Job::mean).sum();
        double longest = jobs.stream().mapToDouble(Job::mean).max().orElseThrow();
        double load = Math.max(longest, (work + setups * longestSetup / 3) / busy);
        double variance = jobs.stream().mapToDouble(Job::variance).sum() / busy;
        double stdDev = variance == 0 || oneIn(6) ? load / 15 : Math.sqrt(variance);
        Due due = pick(Due.values());
        double dueDate = Math.max(load / 10, load + stdDev * random.nextDouble(due.leastSlack, due.mostSlack));
        return whole ? Math.rint(dueDate) : dueDate;
    }

    private double setup() {
        return whole ? random.nextInt((int) longestSetup + 2) : random.nextDouble(longestSetup);
    }

    private double huge() {
        return Math.pow(10, random.nextInt(6, 16));
    }

    private double time(double least, double most) {
        double time = random.nextDouble(least, most);
        return whole ? Math.ceil(time) : time;
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    static double[][] table(int rows, ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] table = new double[rows][rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < rows; column++) {
                table[row][column] = entry.applyAsDouble(row, column);
            }
        }
        return table;
    }
}
