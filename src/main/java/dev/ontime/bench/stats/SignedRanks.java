package dev.ontime.bench.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's paired test, two-sided.
 *
 * @param lower the pairs in which the first value is the lower
 * @param firstLeads whether those pairs hold more than half of the ranks
 */
public record SignedRanks(int lower, int ties, int higher, boolean firstLeads, double p) {
    private static final int MOST_FOR_EXACT = 200;

    /**
     * Tests the differences between pairs. Commons Math gives the ranks and the statistic. Its p-value allows for
     * neither equal pairs nor tied ranks, and benchmarks are full of both, so that is worked out here.
     */
    public static SignedRanks of(double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        int lower = (int)
                Arrays.stream(unequal).filter(difference -> difference < 0).count();
        int ties = differences.length - unequal.length;
        if (unequal.length == 0) {
            return new SignedRanks(0, ties, 0, false, 1);
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(unequal).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double larger = new WilcoxonSignedRankTest().wilcoxonSignedRank(new double[unequal.length], unequal);
        double ofLower = IntStream.range(0, ranks.length)
                .mapToDouble(i -> unequal[i] < 0 ? ranks[i] : 0)
                .sum();
        double tail = ranks.length <= MOST_FOR_EXACT
                ? exactTail(ranks, total - larger)
                : normalTail(ranks, total / 2 - larger);
        return new SignedRanks(lower, ties, unequal.length - lower, ofLower > total / 2, Math.min(1, 2 * tail));
    }

    /** The chance that ranks taken by a fair coin sum to at most this. Tied ranks are halves, so all are doubled. */
    private static double exactTail(double[] ranks, double sum) {
        double[] chance = new double[(int) Math.round(2 * sum) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int step = (int) Math.round(2 * rank);
            for (int at = chance.length - 1; at >= 0; at--) {
                chance[at] = (chance[at] + (at >= step ? chance[at - step] : 0)) / 2;
            }
        }
        return Arrays.stream(chance).sum();
    }

    private static double normalTail(double[] ranks, double fromMean) {
        double deviation =
                Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4);
        return new NormalDistribution(0, deviation).cumulativeProbability(fromMean + 0.5);
    }

    /**
     * The fewest unequal pairs with which the best of so many tests can be significant after Holm's correction. Even if
     * all n differences have one sign, p is 2 / 2ⁿ.
     */
    public static int fewestPairs(int tests, double significance) {
        int pairs = 1;
        while (Math.scalb(2.0 * tests, -pairs) >= significance) {
            pairs++;
        }
        return pairs;
    }

    /** Holm's correction of p-values from several tests, in the same order. */
    public static double[] corrected(double[] pValues) {
        double[] corrected = new double[pValues.length];
        double running = 0;
        int left = pValues.length;
        for (int test : IntStream.range(0, left)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList()) {
            running = Math.max(running, Math.min(1, left-- * pValues[test]));
            corrected[test] = running;
        }
        return corrected;
    }
}
