package dev.ontime.engine.columns.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SplitTypes;
import dev.ontime.testing.SubsetOracle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The two searches for covers against naive recursions. */
class CoverTest {
    private static final double NONE = 1000;

    private final WorkBudget effort = OpenRuns.effort(RandomInstances.typical(1, 2, 1));

    @Test
    void findsTheBestCoverOfRandomPaths() {
        // Long lists go through the linear program and several threads, short ones through backtracking.
        int covered = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = random.nextInt(4, 13);
            int[] demands =
                    random.ints(rows + 1, 1, seed % 3 == 0 && rows < 8 ? 4 : 2).toArray();
            demands[rows] = random.nextInt(2, 6);
            Columns columns = randomPaths(random, demands, new int[] {20, 200, 2500}[seed / 3 % 3]);
            double[] best = {NONE};
            CoverIncumbent incumbent = new CoverIncumbent(NONE, (cover, risk) -> {
                int[][] paths =
                        IntStream.range(0, cover.count()).mapToObj(cover::path).toArray(int[][]::new);
                assertThat(remainder(demands, paths)).startsWith(new int[rows]);
                assertThat(paths.length).isLessThanOrEqualTo(demands[rows]);
                best[0] = risk;
            });

            boolean complete = Cover.search(columns, demands, new Duals(rows, 1), incumbent, effort, 1 + seed % 2);

            assertThat(complete).isTrue();
            assertThat(best[0]).as("seed %d", seed).isCloseTo(naive(columns, demands, new HashMap<>()), within(1e-5));
            covered += best[0] < NONE ? 1 : 0;
        }
        assertThat(covered).isBetween(30, 58);
    }

    @Test
    void nearCoversTryEveryChoiceWithinTheBudget() {
        // Without prices a path's reduced risk is its risk. The twin tries all choices, and the rest is the last
        // machine's.
        int limited = 0;
        for (int seed = 0; seed < 200; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.typical(seed, 8, 2 + seed % 3) : RandomInstances.draw(seed, 2, 7);
            double optimum = SubsetOracle.leastRisk(instance);
            Problem problem = seed % 3 == 0 ? SplitTypes.of(instance, seed) : new Problem(instance);
            if (problem.machines() < 2 || !(optimum > 1e-9 && optimum < NONE / 2)) {
                continue;
            }
            Subproblem subproblem = Subproblem.whole(problem);
            double[] risks = SubsetOracle.riskOfEachSet(instance);
            double budget = optimum * new SplittableRandom(seed).nextDouble();
            double[] best = {NONE};

            NearCovers.search(
                    subproblem,
                    allSets(subproblem, risks),
                    subproblem.zeroDuals(),
                    budget,
                    new CoverIncumbent(NONE, (paths, risk) -> best[0] = risk),
                    effort,
                    1 + seed % 2);

            double expected = Math.min(NONE, naiveNear(risks, risks.length - 1, problem.machines() - 1, budget));
            assertThat(best[0]).as(instance.name()).isCloseTo(expected, within(1e-5 * expected));
            limited += expected > 1.001 * optimum ? 1 : 0;
        }
        assertThat(limited).isGreaterThan(20);
    }

    private static Columns randomPaths(SplittableRandom random, int[] demands, int count) {
        Columns columns = Columns.ofIdleMachines(1);
        while (columns.count() < count) {
            int[] path =
                    random.ints(random.nextInt(1, 6), 0, demands.length - 1).toArray();
            if (Arrays.stream(remainder(demands, path)).allMatch(left -> left >= 0)) {
                columns.add(
                        0, path, path.length, path.length + (count % 3 == 2 ? random.nextInt(3) : random.nextDouble()));
            }
        }
        return columns;
    }

    private static int[] remainder(int[] demands, int[]... paths) {
        int[] left = demands.clone();
        for (int[] path : paths) {
            Arrays.stream(path).forEach(row -> left[row]--);
            left[left.length - 1]--;
        }
        return left;
    }

    private static double naive(Columns columns, int[] demands, Map<List<Integer>, Double> known) {
        int first = IntStream.range(0, demands.length - 1)
                .filter(row -> demands[row] > 0)
                .findFirst()
                .orElse(-1);
        if (first < 0 || demands[demands.length - 1] == 0) {
            return first < 0 ? 0 : NONE;
        }
        List<Integer> key = Arrays.stream(demands).boxed().toList();
        if (!known.containsKey(key)) {
            double best = NONE;
            for (int column = 0; column < columns.count(); column++) {
                if (takes(columns, column, first, demands)) {
                    best = Math.min(
                            best,
                            columns.cost(column) + naive(columns, remainder(demands, columns.path(column)), known));
                }
            }
            known.put(key, best);
        }
        return known.get(key);
    }

    private static boolean takes(Columns columns, int column, int row, int[] demands) {
        boolean holds = false;
        for (int position = 0; position < columns.length(column); position++) {
            holds |= columns.row(column, position) == row;
            if (demands[columns.row(column, position)] == 0) {
                return false;
            }
        }
        return holds && Arrays.stream(remainder(demands, columns.path(column))).allMatch(left -> left >= 0);
    }

    private static Columns allSets(Subproblem subproblem, double[] risks) {
        int[] rows = subproblem.rowsByJob();
        Columns columns = new Columns();
        IntStream.range(0, risks.length).forEach(set -> {
            int[] path = IntStream.range(0, rows.length)
                    .filter(job -> (set >> job & 1) == 1)
                    .map(job -> rows[job])
                    .toArray();
            subproblem.networks().forEach(type -> columns.add(type.index(), path, path.length, risks[set]));
        });
        return columns;
    }

    private static double naiveNear(double[] risks, int left, int toChoose, double budget) {
        if (toChoose == 0) {
            return risks[left];
        }
        double best = naiveNear(risks, left, toChoose - 1, budget);
        for (int set = left; set > 0; set = (set - 1) & left) {
            if (risks[set] < budget) {
                best = Math.min(best, risks[set] + naiveNear(risks, left ^ set, toChoose - 1, budget - risks[set]));
            }
        }
        return best;
    }
}
