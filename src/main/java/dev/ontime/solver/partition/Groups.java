package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Picks machines that are likely to gain from trading jobs: those of like variance, or with cheap setups between them. */
final class Groups {
    /** How far, in group sizes, chance may move a machine down the ranking. */
    private static final double SHUFFLE = 1.5;

    private static final int MOST_REMEMBERED = 100_000;

    private final Problem problem;
    private final Set<Long> met = ConcurrentHashMap.newKeySet();

    Groups(Problem problem) {
        this.problem = problem;
    }

    /** So many of a schedule's machines, around one taken at random. */
    int[][] pick(int[][] sequences, int size, SplittableRandom random) {
        int[][] machines = Arrays.stream(sequences)
                .sorted(Comparator.comparing(jobs -> jobs.length == 0))
                .limit(problem.machines())
                .toArray(int[][]::new);
        int[] centre = machines[random.nextInt(machines.length)];
        boolean bySetups = problem.instance().setups().rows() > 1 && random.nextBoolean();
        double variance = problem.variance(centre);
        double[] distances = Arrays.stream(machines)
                .mapToDouble(
                        jobs -> bySetups ? setupsBetween(centre, jobs) : Math.abs(problem.variance(jobs) - variance))
                .toArray();
        int[] ranking = ranked(distances);
        double[] ranks = new double[machines.length];
        Arrays.setAll(ranks, rank -> rank + SHUFFLE * size * random.nextDouble());
        return Arrays.stream(ranked(ranks))
                .limit(size)
                .mapToObj(rank -> machines[ranking[rank]])
                .toArray(int[][]::new);
    }

    private static int[] ranked(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The mean, over one machine's jobs, of the least setup to any job of another. */
    private double setupsBetween(int[] from, int[] to) {
        return Arrays.stream(from)
                .mapToDouble(job -> Arrays.stream(to)
                        .mapToDouble(other -> other == job ? 0 : problem.setup(job, other))
                        .min()
                        .orElse(0))
                .average()
                .orElse(0);
    }

    /** Whether these machines, as they are, have not been asked about before. A rare mistake only skips a group. */
    boolean isNew(int[][] group) {
        if (met.size() > MOST_REMEMBERED) {
            met.clear();
        }
        return met.add(Arrays.stream(group)
                .mapToLong(jobs -> new SplittableRandom(Arrays.hashCode(jobs)).nextLong())
                .sum());
    }
}
