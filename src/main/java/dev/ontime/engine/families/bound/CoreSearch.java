package dev.ontime.engine.families.bound;

import dev.ontime.engine.core.ErrorBudget;
import java.util.Arrays;

/**
 * Enumerates the choices of items that are close to the solution of a {@link Knapsack}'s relaxation, and scores them
 * with their true risk.
 *
 * <p>The value of any choice in the cell is at least the relaxation's bound, plus the absolute reduced weight of each
 * copy in which it differs from that solution. A choice for which this sum reaches the best value cannot improve on it,
 * and is skipped. So only items with a reduced weight near 0 can change. They are known as the <i>core</i> of a
 * knapsack, and are tried cheapest first.
 */
final class CoreSearch {
    private static final int MOST_STEPS = 200;

    /** A sum that has fallen below this fraction of its first value has lost too many digits, and is recomputed. */
    private static final double CANCELLED = 1e-3;

    private final ItemTimes times;
    private final Items items;
    private final double[] itemDuals;
    private final int[] fewest;
    private final int[] most;
    private final double[] reduced;
    private final int[] taken;
    private final int[] jobsOfFamily;

    /**
     * The items that the branch has not fixed, as sort keys. The last 16 bits hold the item, and the others hold its
     * absolute reduced weight. That rounds the weight down, which can only make the search skip less.
     */
    private final long[] order;

    private int free;
    private int set;
    private double changeovers;
    private double tolerance;
    private int familiesMissing;
    private int stepsLeft;

    // The load without changeovers, the processing time, the variance, the third cumulant and the sum of the duals:
    // of the choice that was last recomputed, and of the first choice.
    private final double[] sums = new double[5];
    private final double[] first = new double[5];

    /** The least value that has been found, or the threshold if no choice is below that. */
    double best;

    // The risk of the best choice, and its copies of each item.
    double bestRisk;
    final int[] bestTaken;

    long steps;

    /**
     * The arrays belong to the knapsack: the fewest and most copies that its branch allows, and the reduced weights.
     */
    CoreSearch(ItemTimes times, double[] itemDuals, int[] fewest, int[] most, double[] reduced) {
        this.times = times;
        this.itemDuals = itemDuals;
        this.fewest = fewest;
        this.most = most;
        this.reduced = reduced;
        items = times.items;
        taken = new int[items.count];
        bestTaken = new int[items.count];
        order = new long[items.count];
        jobsOfFamily = new int[items.starts.length - 1];
    }

    /** Returns whether it tried every choice that could be below {@link #best} by more than the allowed error. */
    boolean search(int families, double walk, double bound, double allowed) {
        set = families;
        changeovers = walk;
        tolerance = allowed;
        free = 0;
        familiesMissing = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int family = Integer.numberOfTrailingZeros(rest);
            jobsOfFamily[family] = 0;
            for (int item = items.starts[family]; item < items.starts[family + 1]; item++) {
                taken[item] = reduced[item] < 0 ? most[item] : fewest[item];
                jobsOfFamily[family] += taken[item];
                if (fewest[item] < most[item]) {
                    order[free++] = Double.doubleToLongBits(Math.abs(reduced[item])) >> 16 << 16 | item;
                }
            }
            familiesMissing += jobsOfFamily[family] == 0 ? 1 : 0;
        }
        Arrays.sort(order, 0, free);
        addUp(first);
        stepsLeft = MOST_STEPS;
        vary(free, bound, first[0], first[1], first[2], first[3], first[4]);
        steps += 8L * (free + MOST_STEPS - stepsLeft);
        return stepsLeft > 0;
    }

    private void addUp(double[] into) {
        Arrays.fill(into, 0);
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int family = Integer.numberOfTrailingZeros(rest);
            for (int item = items.starts[family]; item < items.starts[family + 1]; item++) {
                into[0] += taken[item] * (times.setups[item] + times.means[item]);
                into[1] += taken[item] * times.means[item];
                into[2] += taken[item] * times.variances[item];
                into[3] += taken[item] * times.thirds[item];
                into[4] += taken[item] * itemDuals[item];
            }
        }
    }

    /** Scores a choice, and then the choices that also differ from it in the first {@code ranks} items of the order. */
    private void vary(
            int ranks, double bound, double load, double processing, double variance, double third, double dualSum) {
        stepsLeft--;
        if (familiesMissing == 0) {
            score(load, processing, variance, third, dualSum);
        }
        for (int rank = 0; rank < ranks && stepsLeft > 0; rank++) {
            int item = itemAt(rank);
            double cost = Double.longBitsToDouble(order[rank] >> 16 << 16);
            if (bound + cost >= best - tolerance) {
                return;
            }
            int sign = reduced[item] < 0 ? -1 : 1;
            int changed = 0;
            while (changed < most[item] - fewest[item]
                    && bound + (changed + 1) * cost < best - tolerance
                    && stepsLeft > 0) {
                take(item, sign);
                int by = sign * ++changed;
                vary(
                        rank,
                        bound + changed * cost,
                        load + by * (times.setups[item] + times.means[item]),
                        processing + by * times.means[item],
                        variance + by * times.variances[item],
                        third + by * times.thirds[item],
                        dualSum + by * itemDuals[item]);
            }
            take(item, -sign * changed);
        }
    }

    private void score(double load, double processing, double variance, double third, double dualSum) {
        double margin = ErrorBudget.LONG_SUM * (first[0] + load + Math.abs(changeovers));
        double risk;
        if (processing < CANCELLED * first[1] || variance < CANCELLED * first[2] || third < CANCELLED * first[3]) {
            addUp(sums);
            risk = times.model.leastRisk(load + changeovers - margin, sums[1], sums[2], sums[3]);
        } else {
            risk = times.model.leastRisk(load + changeovers - margin, processing, variance, third);
        }
        if (risk - dualSum < best) {
            best = risk - dualSum;
            bestRisk = risk;
            System.arraycopy(taken, 0, bestTaken, 0, taken.length);
            steps += taken.length / 8;
        }
    }

    private void take(int item, int copies) {
        int family = items.families[item];
        familiesMissing -= jobsOfFamily[family] == 0 ? 1 : 0;
        jobsOfFamily[family] += copies;
        familiesMissing += jobsOfFamily[family] == 0 ? 1 : 0;
        taken[item] += copies;
    }

    private int itemAt(int rank) {
        return (int) (order[rank] & 0xFFFF);
    }

    /** The item to branch on after an incomplete search: the one whose reduced weight is nearest to 0 for its size. */
    int marginalItem() {
        int marginal = itemAt(0);
        double least = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < free; rank++) {
            int item = itemAt(rank);
            double distance = (Math.abs(reduced[item]) + tolerance) / (times.means[item] + Double.MIN_NORMAL);
            marginal = distance < least ? item : marginal;
            least = Math.min(least, distance);
        }
        return marginal;
    }
}
