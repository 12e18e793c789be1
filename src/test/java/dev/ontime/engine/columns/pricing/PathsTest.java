package dev.ontime.engine.columns.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.testing.OpenRuns;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.SubsetOracle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pricing and enumeration against their naive twin: a table of every set of jobs. */
class PathsTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    @Test
    void pricingFindsTheLeastReducedRiskAndBoundsItWhenCutShort() {
        // Prices change between the scans, so the bounds that cells carry over are tested too.
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Case given = new Case(seed);
            for (int scan = 0; scan < 6; scan++) {
                Duals prices = given.nextPrices();
                boolean cutShort = scan % 2 == 0;
                Columns found = new Columns();

                double bound = ExactPricing.price(given.space, prices, given.effort, cutShort ? 1 : 1 << 30, found)[0];

                double least = given.sets.entrySet().stream()
                        .mapToDouble(set -> reduced(set.getKey(), set.getValue(), prices))
                        .reduce(reduced(List.of(), 0, prices), Math::min);
                assertThat(bound).as(given.name).isLessThanOrEqualTo(least + given.slack());
                double leastFound = IntStream.range(0, found.count())
                        .mapToDouble(column -> found.reducedCost(column, prices))
                        .reduce(0, Math::min);
                if (!cutShort) {
                    assertThat(leastFound).as(given.name).isLessThanOrEqualTo(Math.min(0, least) + given.slack());
                    assertThat(bound).as(given.name).isGreaterThanOrEqualTo(leastFound - given.slack());
                }
            }
        }
    }

    @Test
    void enumerationListsEverySetBelowTheLimitInItsBestOrder() {
        // Twins are one row, so sets are compared as sorted lists of rows.
        int compared = 0;
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Case given = new Case(seed);
            for (int scan = 0; scan < 3; scan++) {
                Duals prices = given.nextPrices();
                double limit = given.cutoff * given.random.nextDouble(0.3);

                Columns listed = Enumeration.list(given.space, prices, limit, 1 << 20, given.effort)
                        .orElseThrow();

                Map<List<Integer>, Double> risks = new HashMap<>();
                for (int column = 1; column < listed.count(); column++) {
                    risks.merge(sorted(listed.path(column)), listed.cost(column), Math::min);
                    assertThat(listed.reducedCost(column, prices)).isLessThan(limit + given.slack());
                }
                for (Map.Entry<List<Integer>, Double> set : given.sets.entrySet()) {
                    if (reduced(set.getKey(), set.getValue(), prices) < limit - given.slack()) {
                        assertThat(risks.get(set.getKey())).as(given.name).isLessThan(set.getValue() + given.slack());
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(2000);
    }

    @Test
    void enumerationGivesUpRatherThanListTooMany() {
        // With so high a limit, every path of the space is wanted.
        Case given = new Case(0);

        assertThat(Enumeration.list(given.space, given.nextPrices(), 1e9, 5, given.effort))
                .isEmpty();
        assertThat(given.effort.isUsedUp()).isFalse();
    }

    private static double reduced(List<Integer> rows, double risk, Duals prices) {
        return risk - rows.stream().mapToDouble(prices::job).sum() - prices.machine(0);
    }

    private static List<Integer> sorted(int[] rows) {
        return Arrays.stream(rows).sorted().boxed().toList();
    }

    /** As many machines as jobs, so that the space holds every set below the cutoff. */
    private static final class Case {
        private final String name;
        private final SplittableRandom random;
        private final Subproblem subproblem;
        private final double cutoff;
        private final PathSpace space;
        private final WorkBudget effort;
        private final Map<List<Integer>, Double> sets = new HashMap<>();
        private final Duals prices;

        Case(int seed) {
            random = new SplittableRandom(seed);
            Instance instance = seed % 4 == 0 ? RandomInstances.typical(seed, 9, 2) : RandomInstances.draw(seed, 1, 8);
            name = instance.name();
            int jobs = instance.jobCount();
            subproblem = new Subproblem(
                    new Problem(instance), IntStream.range(0, jobs).toArray(), new int[] {jobs});
            double optimum = SubsetOracle.leastRisk(instance);
            cutoff = optimum > 1e-12 && Double.isFinite(optimum) ? 3 * optimum : 1;
            double lambda = cutoff / Math.max(1e-9, instance.dueDate());
            space = new PathSpace(subproblem, cutoff, new double[] {lambda}, 1 + seed % 2);
            effort = OpenRuns.effort(instance);
            double[] risks = SubsetOracle.riskOfEachSet(instance);
            int[] rows = subproblem.rowsByJob();
            for (int set = 1; set < risks.length; set++) {
                int bits = set;
                if (risks[set] < cutoff * (1 - 1e-6)) {
                    int[] members = IntStream.range(0, jobs)
                            .filter(job -> (bits >> job & 1) == 1)
                            .map(job -> rows[job])
                            .toArray();
                    sets.put(sorted(members), risks[set]);
                }
            }
            prices = subproblem.zeroDuals();
            IntStream.range(0, subproblem.rows()).forEach(row -> prices.setJob(row, random.nextDouble(cutoff)));
            prices.setMachine(0, -cutoff);
        }

        Duals nextPrices() {
            for (int row = 0; row < subproblem.rows(); row++) {
                prices.setJob(row, prices.job(row) + cutoff * 0.05 * random.nextGaussian());
            }
            return prices.copy();
        }

        double slack() {
            return 1e-6 * cutoff;
        }
    }
}
