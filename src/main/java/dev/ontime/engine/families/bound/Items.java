package dev.ontime.engine.families.bound;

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
 * The jobs as knapsack items, family by family, and the rows of the master problem that they count in. Twins are one item with a
 * number of copies.
 *
 * <p>Long columns make a master with a row for each job converge very slowly. So only large jobs get a row of their own. The rest
 * form pools of like jobs, each with one row for its work and one for its variance. Those rows are sums of the true ones, so
 * every schedule meets them and the bound stays valid: it is only that the prices within a pool are linear in mean and variance.
 * Every row is scaled to a right-hand side of 1.
 */
final class Items {
    private static final int MOST_ROWS = 64;

    /** A family of no more items than this is not pooled, since its two rows would be about as many. */
    private static final int FEW = 3;

    final int count;

    /** By family: where its items start. */
    final int[] starts;

    final int[] families;
    final int[] copies;

    /** By item: one of its jobs. By job: its item. */
    final int[] jobs;

    final int[] itemOf;

    /** By item: its two rows, and what one copy counts in each. One with a row of its own counts 0 in the second. */
    final int[][] rowsOf;

    final double[][] shares;
    private int rows;

    private final double[] means;
    private final double[] variances;

    Items(Families view) {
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
        assignRows();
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
        return rows;
    }

    private void assignRows() {
        double work = total(IntStream.range(0, count).boxed().toList(), means) + Double.MIN_NORMAL;
        double variance = total(IntStream.range(0, count).boxed().toList(), variances) + Double.MIN_NORMAL;
        int spare = Math.max(0, MOST_ROWS - 2 * (starts.length - 1));
        Set<Integer> large = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -means[item] / work - variances[item] / variance))
                .limit(count <= MOST_ROWS ? count : spare / 2)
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
        // The rows that are left go to halving the pools with most variance.
        while (!pools.isEmpty() && rows + 2 * pools.size() + 2 <= MOST_ROWS) {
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
            rowsOf[item][which] = rows;
            shares[item][which] = total > 0 ? weights[item] / total : 1.0 / size;
        }
        rows++;
    }

    /** The price of one copy of each item, from the rows' duals. */
    void pricesAt(double[] duals, double[] prices) {
        for (int item = 0; item < count; item++) {
            prices[item] = shares[item][0] * duals[rowsOf[item][0]] + shares[item][1] * duals[rowsOf[item][1]];
        }
    }

    /** Duals that give about these prices. Within a pool they are a least-squares fit, with the items weighted by 1 / size. */
    double[] dualsFor(double[] prices) {
        double[][] sums = new double[rows][5];
        int[] partners = new int[rows];
        for (int item = 0; item < count; item++) {
            double one = shares[item][0];
            double two = shares[item][1];
            double weight = one > 0 ? copies[item] / one : 0;
            double[] terms = {one * one, one * two, two * two, one * prices[item], two * prices[item]};
            int row = rowsOf[item][0];
            Arrays.setAll(sums[row], at -> sums[row][at] + weight * terms[at]);
            partners[row] = two > 0 ? rowsOf[item][1] : partners[row];
        }
        double[] duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            double[] sum = sums[row];
            double determinant = sum[0] * sum[2] - sum[1] * sum[1];
            if (determinant > 1e-6 * sum[0] * sum[2]) {
                duals[row] = (sum[3] * sum[2] - sum[4] * sum[1]) / determinant;
                duals[partners[row]] = (sum[4] * sum[0] - sum[3] * sum[1]) / determinant;
            } else if (sum[0] > 0) {
                duals[row] = sum[3] / sum[0];
            }
        }
        return duals;
    }
}
