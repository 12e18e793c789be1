package dev.ontime.engine.columns.lns;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.Sequence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks groups of machines that are likely to gain from exchanging jobs: machines with similar variance, with cheap
 * setups between their jobs, or whose paths have high reduced costs.
 */
final class Neighbourhoods {
    /** Random noise can move a machine down the ranking by up to this many times the size of the group. */
    private static final double RANK_NOISE = 1.5;

    /**
     * A machine's weight in the random ranking is the amount by which its reduced cost exceeds the least. This share of
     * the average weight is added to each, so that every machine can be picked.
     */
    private static final double BASE_WEIGHT = 0.5;

    private final Problem problem;

    Neighbourhoods(Problem problem) {
        this.problem = problem;
    }

    /**
     * Picks {@code size} of a schedule's machines, usually those that are closest to one chosen at random.
     *
     * @param master if it is given, machines whose paths have high reduced costs are more likely to be chosen, and
     *     sometimes the whole group is chosen by that measure alone
     */
    List<Sequence> pick(List<Sequence> machines, int size, @Nullable RestrictedMaster master, SplittableRandom random) {
        int[] costliestFirst =
                byReducedCost(master == null ? new double[machines.size()] : master.reducedCosts(machines), random);
        if (master != null && random.nextInt(3) == 0) {
            return Arrays.stream(costliestFirst)
                    .limit(size)
                    .mapToObj(machines::get)
                    .toList();
        }
        Sequence centre = machines.get(costliestFirst[0]);
        boolean bySetups = (problem.hasSetups() || problem.types().size() > 1) && random.nextBoolean();
        double variance = centre.variance();
        double[] distances = machines.stream()
                .mapToDouble(other -> bySetups ? distance(centre, other) : Math.abs(other.variance() - variance))
                .toArray();
        int[] ranking = ranked(distances);
        double[] ranks = new double[machines.size()];
        Arrays.setAll(ranks, rank -> rank + RANK_NOISE * size * random.nextDouble());
        return Arrays.stream(ranked(ranks))
                .limit(size)
                .mapToObj(rank -> machines.get(ranking[rank]))
                .toList();
    }

    private static int[] byReducedCost(double[] reducedCosts, SplittableRandom random) {
        DoubleSummaryStatistics range =
                Arrays.stream(reducedCosts).filter(Double::isFinite).summaryStatistics();
        double floor = range.getMin() - BASE_WEIGHT * (range.getAverage() - range.getMin());
        return ranked(Arrays.stream(reducedCosts)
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

    /**
     * How poorly the jobs of {@code other} would fit on the machine {@code centre}. With one machine type, only setups
     * count. With several, the extra time that a job would take on the centre's type counts too, and each job's total
     * is capped at its current mean.
     */
    private double distance(Sequence centre, Sequence other) {
        if (problem.types().size() == 1 || centre.equals(other)) {
            return setupsBetween(centre, other);
        }
        return Arrays.stream(other.jobs())
                .mapToDouble(job -> Math.min(
                        other.type().mean(job),
                        problem.speeds().regret(centre.type(), job)
                                + Arrays.stream(centre.jobs())
                                        .mapToDouble(before -> centre.type().setup(before, job))
                                        .min()
                                        .orElse(0)))
                .average()
                .orElse(0);
    }

    /** The mean, over one machine's jobs, of the least setup to any job of another. */
    private static double setupsBetween(Sequence from, Sequence to) {
        return Arrays.stream(from.jobs())
                .mapToDouble(job -> Arrays.stream(to.jobs())
                        .mapToDouble(other -> other == job ? 0 : from.type().setup(job, other))
                        .min()
                        .orElse(0))
                .average()
                .orElse(0);
    }
}
