package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks machines that are likely to gain from trading jobs: those of like variance, or with cheap setups between them. */
final class Groups {
    /** How far, in group sizes, chance may move a machine down the ranking. */
    private static final double SHUFFLE = 1.5;

    /** Every machine counts as wasting this share of the average, so that none is never picked. */
    private static final double BENEFIT_OF_DOUBT = 0.5;

    private final Problem problem;

    Groups(Problem problem) {
        this.problem = problem;
    }

    /**
     * So many of a schedule's machines, around one taken at random.
     *
     * @param market where there is one, machines that its prices show to be wasteful are likelier, and may make up the group
     */
    int[][] pick(int[][] sequences, int size, @Nullable Market market, SplittableRandom random) {
        int[][] machines = Arrays.stream(sequences)
                .sorted(Comparator.comparing(jobs -> jobs.length == 0))
                .limit(problem.machines())
                .toArray(int[][]::new);
        int[] wasteful = byWaste(market == null ? new double[machines.length] : market.lessPrices(machines), random);
        if (market != null && random.nextInt(3) == 0) {
            return Arrays.stream(wasteful)
                    .limit(size)
                    .mapToObj(machine -> machines[machine])
                    .toArray(int[][]::new);
        }
        int[] centre = machines[wasteful[0]];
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

    private static int[] byWaste(double[] lessPrices, SplittableRandom random) {
        DoubleSummaryStatistics range = Arrays.stream(lessPrices).summaryStatistics();
        double floor = range.getMin() - BENEFIT_OF_DOUBT * (range.getAverage() - range.getMin());
        return ranked(Arrays.stream(lessPrices)
                .map(value -> (floor - value - Double.MIN_NORMAL) * random.nextDouble())
                .toArray());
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
}
