package dev.ontime.engine.families.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.families.Families;
import dev.ontime.testing.RandomPlants;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The knapsack of a random cell, against a naive twin that scores every subset of the jobs. */
class KnapsackTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);
    private static final double TOLERANCE = 1e-6;
    private static final double CHANGEOVERS = 7;

    private int cellsTried;
    private int cutShort;

    @Test
    void agreesWithEnumeration() {
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Families.of(new Problem(RandomPlants.draw(seed, seed % 4 == 0 ? 3 : 12, 13)))
                    .ifPresent(families -> new Twin(families, random).check());
        }
        assertThat(cellsTried).isGreaterThan(80 * ROUNDS);
        // Only a knapsack that the first search of its core leaves open has to branch.
        assertThat(cutShort).isGreaterThan(10 * ROUNDS);
    }

    private final class Twin {
        private final Families families;
        private final SplittableRandom random;
        private final MachineType type;
        private final Items items;
        private final double[] duals;

        Twin(Families families, SplittableRandom random) {
            this.families = families;
            this.random = random;
            type = families.problem().types().get(0);
            items = new Items(families, FamilyTree.MOST_ITEM_ROWS);
            duals = new double[items.count];
        }

        /** Takes the cell of a random machine that is about full. */
        void check() {
            Stream.generate(() -> IntStream.range(0, type.jobs())
                            .filter(job -> type.allows(job) && random.nextBoolean())
                            .toArray())
                    .limit(50)
                    .filter(jobs -> jobs.length > 0 && risk(jobs) > 1e-3 && risk(jobs) < 3)
                    .findFirst()
                    .ifPresent(sample -> {
                        Cells cells = new Cells(families, type, new double[] {0, CHANGEOVERS}, 2 * risk(sample));
                        cells.bands.stream()
                                .filter(band -> isIn(band, sample))
                                .findFirst()
                                .ifPresent(band -> check(cells, band, (int) families.setOf(sample)));
                    });
        }

        private void check(Cells cells, BandLimits band, int set) {
            PlaneGrid grid = new PlaneGrid(type, band, cells.lambda, cells.totals);
            ItemTimes times = new ItemTimes(items, families, type);
            double[] rates = PlaneGrid.newRates();
            grid.at(cells.lambda, rates, PlaneGrid.newRates());
            // Duals near the weights of a plane make many choices almost equally good, as they are in column
            // generation.
            double noise = new double[] {1e-6, 1e-5, 1e-4, 0.03, 0.9}[random.nextInt(5)];
            Arrays.setAll(duals, item -> times.weigh(rates, item) * (1 + random.nextDouble(-noise, noise)));
            double least = leastValue(band, set);
            double slack = 1e-7 * (1 + Math.abs(least));
            Knapsack knapsack = new Knapsack(times, duals, grid);
            knapsack.setCell(grid, set, CHANGEOVERS, TOLERANCE);
            String name = families.problem().instance().name();

            double relaxed = knapsack.relax(cells.lambda, Double.POSITIVE_INFINITY);
            double quick = knapsack.solve(cells.lambda, least + 1, 0);
            cutShort += quick < knapsack.core.best - TOLERANCE ? 1 : 0;
            double full = knapsack.solve(cells.lambda, least + 1, 100_000);

            assertThat(Math.max(relaxed, Math.max(quick, full))).as(name).isLessThanOrEqualTo(least + slack);
            // The best choice is a real one. It may lie outside the band, and so be better than the best inside.
            int[] best = IntStream.range(0, items.count)
                    .filter(item -> (set >> items.families[item] & 1) != 0)
                    .flatMap(item ->
                            IntStream.range(0, knapsack.core.bestTaken[item]).map(copy -> items.jobs[item]))
                    .toArray();
            assertThat(families.setOf(best)).as(name).isEqualTo(set);
            assertThat(full).as(name).isCloseTo(value(best) - TOLERANCE, within(slack));
            cellsTried++;
        }

        private double leastValue(BandLimits band, int set) {
            return IntStream.range(1, 1 << type.jobs())
                    .mapToObj(subset -> IntStream.range(0, type.jobs())
                            .filter(job -> (subset >> job & 1) != 0)
                            .toArray())
                    .filter(jobs -> families.setOf(jobs) == set
                            && Arrays.stream(jobs).allMatch(type::allows)
                            && isIn(band, jobs))
                    .mapToDouble(this::value)
                    .min()
                    .orElseThrow();
        }

        private boolean isIn(BandLimits band, int[] jobs) {
            double stdDev = type.stdDev(processing(jobs), variance(jobs));
            return stdDev >= band.lowStdDev()
                    && stdDev <= band.highStdDev()
                    && type.riskModel().isIn(band, processing(jobs), variance(jobs), type.third(jobs));
        }

        private double value(int[] jobs) {
            return risk(jobs)
                    - Arrays.stream(jobs)
                            .mapToDouble(job -> duals[items.itemOf[job]])
                            .sum();
        }

        private double risk(int[] jobs) {
            double setups = Arrays.stream(jobs)
                    .mapToDouble(job -> families.within(type, families.of(job)))
                    .sum();
            double load = CHANGEOVERS + setups + processing(jobs);
            return type.riskModel().risk(load, processing(jobs), variance(jobs), type.third(jobs));
        }

        private double processing(int[] jobs) {
            return Arrays.stream(jobs).mapToDouble(type::mean).sum();
        }

        private double variance(int[] jobs) {
            return Arrays.stream(jobs).mapToDouble(type::variance).sum();
        }
    }
}
