package dev.ontime.engine.families.bound;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.families.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The jobs as knapsack items, sorted by family, and the rows of the master problem in which they count. Identical jobs
 * are one item with several copies.
 *
 * <p>With long columns, a master that has a row for each job converges very slowly. So if there are many items, only
 * the large ones get a row of their own. The others form <i>pools</i> of similar jobs of one family, and each pool has
 * one row for its processing time and one for its variance. Those rows are weighted sums of the true ones, so every
 * schedule meets them and the bound stays valid. It may be weaker, because the duals of a pool's jobs must then be
 * linear in their means and variances. Every row is scaled to a right-hand side of 1.
 */
final class Items {
    /** A family with at most this many items is not pooled, since a pool would save almost no rows. */
    private static final int FEW = 3;

    final int count;

    /** By family: the number of its first item. One more entry ends the last family. */
    final int[] starts;

    // By item: its family, and its number of copies.
    final int[] families;
    final int[] copies;

    /** By item: one of its jobs. */
    final int[] jobs;

    /** By job: its item. */
    final int[] itemOf;

    /** By item: the two rows in which it counts. */
    final int[][] rowsOf;

    /** By item: the coefficient of one copy in each of its rows. The second is 0 if the item has only one row. */
    final double[][] shares;

    private final List<Integer> familyByRow = new ArrayList<>();

    private final double[] means;
    private final double[] variances;

    /** @param mostRows more items than this are pooled into about this many rows, but each family keeps at least one */
    Items(Families view, int mostRows) {
        Problem problem = view.problem();
        Map<List<Double>, Integer> known = new HashMap<>();
        List<Integer> firstJobs = new ArrayList<>();
        itemOf = new int[problem.jobs()];
        IntStream.range(0, problem.jobs())
                .boxed()
                .sorted(Comparator.comparingInt(view::of))
                .forEachOrdered(job -> {
                    List<Double> key = Stream.concat(
                                    Stream.of((double) view.of(job)),
                                    problem.types().stream()
                                            .flatMap(type -> Stream.of(type.mean(job), type.variance(job))))
                            .toList();
                    itemOf[job] = known.computeIfAbsent(key, any -> known.size());
                    if (itemOf[job] == firstJobs.size()) {
                        firstJobs.add(job);
                    }
                });
        jobs = firstJobs.stream().mapToInt(Integer::intValue).toArray();
        count = jobs.length;
        families = Arrays.stream(jobs).map(view::of).toArray();
        copies = new int[count];
        Arrays.stream(itemOf).forEach(item -> copies[item]++);
        starts = new int[view.count() + 1];
        for (int item = 0; item < count; item++) {
            starts[families[item] + 1] = item + 1;
        }
        means = Arrays.stream(jobs).mapToDouble(problem.speeds()::processing).toArray();
        variances = Arrays.stream(jobs)
                .mapToDouble(job -> usualVariance(problem, job))
                .toArray();
        rowsOf = new int[count][2];
        shares = new double[count][2];
        assignRows(mostRows);
    }

    private static double usualVariance(Problem problem, int job) {
        return problem.types().stream()
                .filter(type -> type.allows(job))
                .mapToDouble(
                        type -> type.variance(job) * Math.pow(problem.speeds().of(type), 2))
                .min()
                .orElseThrow();
    }

    int rows() {
        return familyByRow.size();
    }

    int familyOfRow(int row) {
        return familyByRow.get(row);
    }

    private void assignRows(int mostRows) {
        double processing = total(IntStream.range(0, count).boxed().toList(), means) + Double.MIN_NORMAL;
        double variance = total(IntStream.range(0, count).boxed().toList(), variances) + Double.MIN_NORMAL;
        int spare = Math.max(0, mostRows - 2 * (starts.length - 1));
        Set<Integer> large = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -means[item] / processing - variances[item] / variance))
                .limit(count <= mostRows ? count : spare / 2)
                .collect(Collectors.toSet());
        List<List<Integer>> pools = new ArrayList<>();
        for (int family = 0; family + 1 < starts.length; family++) {
            List<Integer> pool = new ArrayList<>();
            boolean few = starts[family + 1] - starts[family] <= FEW;
            for (int item = starts[family]; item < starts[family + 1]; item++) {
                if (few || large.contains(item)) {
                    addRow(List.of(item), 0, means);
                } else {
                    pool.add(item);
                }
            }
            pool.sort(Comparator.comparingDouble(item -> variances[item] / (means[item] + Double.MIN_NORMAL)));
            pools.add(pool);
        }
        pools.removeIf(List::isEmpty);
        // We use the remaining rows to halve the pools that have the most variance.
        while (!pools.isEmpty() && rows() + 2 * pools.size() + 2 <= mostRows) {
            List<Integer> widest = Collections.max(
                    pools, Comparator.comparingDouble(pool -> pool.size() > FEW ? total(pool, variances) : 0));
            if (widest.size() <= FEW) {
                break;
            }
            pools.remove(widest);
            pools.add(widest.subList(0, widest.size() / 2));
            pools.add(widest.subList(widest.size() / 2, widest.size()));
        }
        for (List<Integer> pool : pools) {
            addRow(pool, 0, means);
            if (pool.size() > 1 && total(pool, variances) > 0) {
                addRow(pool, 1, variances);
            }
        }
    }

    private double total(List<Integer> pool, double[] weights) {
        return pool.stream().mapToDouble(item -> copies[item] * weights[item]).sum();
    }

    private void addRow(List<Integer> pool, int which, double[] weights) {
        double total = total(pool, weights);
        int size = pool.stream().mapToInt(item -> copies[item]).sum();
        for (int item : pool) {
            rowsOf[item][which] = rows();
            shares[item][which] = total > 0 ? weights[item] / total : 1.0 / size;
        }
        familyByRow.add(families[pool.get(0)]);
    }

    /** Writes the dual of one copy of each item, which follows from the duals of its rows. */
    void itemDualsAt(Duals duals, double[] itemDuals) {
        for (int item = 0; item < count; item++) {
            itemDuals[item] =
                    shares[item][0] * duals.job(rowsOf[item][0]) + shares[item][1] * duals.job(rowsOf[item][1]);
        }
    }

    /**
     * Duals of the rows that give the items about these duals. For a pool they are a least-squares fit, in which each
     * item is weighted by the inverse of its size.
     */
    Duals dualsFor(double[] itemDuals, int types) {
        int rows = rows();
        double[][] sums = new double[rows][5];
        int[] partners = new int[rows];
        for (int item = 0; item < count; item++) {
            double one = shares[item][0];
            double two = shares[item][1];
            double weight = one > 0 ? copies[item] / one : 0;
            double[] terms = {one * one, one * two, two * two, one * itemDuals[item], two * itemDuals[item]};
            int row = rowsOf[item][0];
            Arrays.setAll(sums[row], at -> sums[row][at] + weight * terms[at]);
            partners[row] = two > 0 ? rowsOf[item][1] : partners[row];
        }
        Duals duals = new Duals(rows, types);
        for (int row = 0; row < rows; row++) {
            double[] sum = sums[row];
            double determinant = sum[0] * sum[2] - sum[1] * sum[1];
            if (determinant > 1e-6 * sum[0] * sum[2]) {
                duals.setJob(row, (sum[3] * sum[2] - sum[4] * sum[1]) / determinant);
                duals.setJob(partners[row], (sum[4] * sum[0] - sum[3] * sum[1]) / determinant);
            } else if (sum[0] > 0) {
                duals.setJob(row, sum[3] / sum[0]);
            }
        }
        return duals;
    }
}
