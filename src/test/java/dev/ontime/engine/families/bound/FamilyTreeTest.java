package dev.ontime.engine.families.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import dev.ontime.model.Setups;
import dev.ontime.model.TimeLaw;
import dev.ontime.testing.ForcedBounds;
import dev.ontime.testing.RandomPlants;
import dev.ontime.testing.SubsetOracle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The tree against an independent oracle. Its incumbent is a random schedule, because a good one would cap a false
 * bound.
 */
class FamilyTreeTest {
    private static final int ROUNDS = Integer.getInteger("ontime.rounds", 1);

    private int overlaps;

    @Test
    void neverPassesTheOptimumAndMostlyComesNear() {
        check(150, 75, seed -> RandomPlants.draw(seed, 2, 10), ForcedBounds::byFamilies);
    }

    @Test
    void neverPassesTheOptimumOfAnAwkwardPlant() {
        check(60, 20, FamilyTreeTest::draw, ForcedBounds::byFamilies);
    }

    @Test
    void pooledRowsKeepTheBoundValid() {
        // Pooled rows are sums of the true ones, so every schedule meets them.
        // Only the instances that get a pool count here.
        check(120, 25, FamilyTreeTest::drawEither, (instance, optimum, seed) -> {
            int mostRows = seed % 9;
            boolean pools = Families.of(new Problem(instance))
                    .map(families -> new Items(families, mostRows))
                    .filter(items -> items.rows() < items.count)
                    .isPresent();
            return pools
                    ? ForcedBounds.byFamilies(
                            instance, optimum, seed, mostRows, (tree, budget) -> solveNextNode(tree, budget, 0))
                    : OptionalDouble.empty();
        });
    }

    @Test
    void aNodeThatAnotherWorkerIsSolvingStillLimitsTheBound() {
        // The optimum may be in the slow worker's node, while the other worker closes all the rest.
        check(
                80,
                40,
                FamilyTreeTest::drawEither,
                (instance, optimum, seed) -> ForcedBounds.byFamilies(
                        instance,
                        optimum,
                        seed,
                        FamilyTree.MOST_ITEM_ROWS,
                        (tree, budget) -> solveNextNode(tree, budget, 1 + seed % 7)));
        assertThat(overlaps).isGreaterThan(40 * ROUNDS);
    }

    /** While worker 1 holds a node, worker 0 solves up to {@code lead} others. */
    private void solveNextNode(FamilyTree tree, WorkBudget budget, int lead) {
        for (Optional<Node> held = tree.takeNode(); held.isPresent() && !budget.isUsedUp(); held = tree.takeNode()) {
            for (int turn = 0; turn < lead && tree.solveNextNode(0, budget); turn++) {
                overlaps++;
            }
            tree.solve(held.get(), 1, budget);
        }
    }

    private interface Bounder {
        OptionalDouble shareOfOptimum(Instance instance, double optimum, int seed);
    }

    /**
     * No bound may pass the optimum. So that this is a real test, enough seeds must give a bound, and a third of those
     * a close one.
     */
    private static void check(int seeds, int fewestBounds, IntFunction<Instance> instances, Bounder bounder) {
        List<Double> shares = new ArrayList<>();
        for (int seed = 0; seed < seeds * ROUNDS; seed++) {
            Instance instance = instances.apply(seed);
            bounder.shareOfOptimum(instance, SubsetOracle.leastRisk(instance), seed)
                    .ifPresent(share -> {
                        assertThat(share).as(instance.name()).isLessThanOrEqualTo(1 + 1e-7);
                        shares.add(share);
                    });
        }
        assertThat(shares).hasSizeGreaterThan(fewestBounds * ROUNDS);
        assertThat(shares).filteredOn(share -> share > 0.95).hasSizeGreaterThan(shares.size() / 3);
    }

    private static Instance drawEither(int seed) {
        return seed / 4 % 2 == 0 ? RandomPlants.draw(seed, 6, 10) : draw(seed);
    }

    /**
     * A plant that may have a table for each machine, forbidden steps, restricted or identical jobs, certain times, or
     * a due date that is too early. One in ten has twelve families, which takes both of the look-up tables in pricing.
     */
    private static Instance draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed * 31 + 7);
        boolean wide = random.nextInt(10) == 0;
        int jobs = wide ? 13 : random.nextInt(4, 11);
        int count = wide ? 12 : random.nextInt(1, 6);
        int machines = random.nextInt(2, 5);
        boolean differ = random.nextBoolean();
        boolean lots = random.nextInt(3) == 0;
        double variation = new double[] {1e-4, 0.03, 0.2, 0.2, 1.2}[random.nextInt(5)];
        List<String> names =
                IntStream.range(0, count).mapToObj(family -> "F" + family).toList();
        Instance.Builder builder = Instance.builder().setups(table(names, random));
        double load = 0;
        for (int index = 0; index < jobs; index++) {
            int family = wide ? index % count : random.nextInt(count);
            double mean = lots ? 20 + 7 * family : random.nextInt(1, 90);
            double stdDev = random.nextInt(5) == 0 ? 0 : mean * variation * (lots ? 1 : random.nextDouble());
            Job job = Job.withStdDev("J" + index, mean, stdDev).inFamily(names.get(family));
            builder.addJob(
                    differ && random.nextInt(6) == 0 ? job.onlyOn(List.of("M" + random.nextInt(machines))) : job);
            load += mean + 10;
        }
        if (random.nextInt(3) == 0) {
            builder.initialSetups(ends(jobs, random)).finalSetups(ends(jobs, random));
        }
        double dueDate = load / machines * random.nextDouble(0.6, 1.7);
        return builder.machines(IntStream.range(0, machines)
                        .mapToObj(index -> MachineSpec.named("M" + index))
                        .map(machine -> switch (differ ? random.nextInt(7) : -1) {
                            case 0 -> machine.withSpeed(random.nextDouble(0.5, 2));
                            case 1 -> machine.withSetups(table(names, random));
                            case 2 -> machine.withSetups(Setups.none());
                            case 3 -> machine.withReadyTime(dueDate * random.nextDouble(1.2));
                            case 4 -> machine.withInitialFamily(names.get(random.nextInt(count)));
                            default -> machine;
                        })
                        .toList())
                .law(TimeLaw.values()[Math.max(0, random.nextInt(5) - 2)])
                .paceSpread(random.nextInt(4) == 0 ? 0.1 : 0)
                .dueDate(dueDate)
                .name("awkward plant " + seed)
                .build();
    }

    private static Setups table(List<String> names, SplittableRandom random) {
        double[] within = random.doubles(names.size())
                .map(draw -> draw < 0.5 ? 0 : 10 * draw)
                .toArray();
        double[] extras = {0, 0, 1, 3, 10, 45, 90, Setups.FORBIDDEN};
        double[][] times = new double[names.size()][names.size()];
        for (int from = 0; from < times.length; from++) {
            for (int to = 0; to < times.length; to++) {
                times[from][to] = within[to] + (from == to ? 0 : extras[random.nextInt(extras.length)]);
            }
        }
        return Setups.byFamily(names, times);
    }

    private static double[] ends(int jobs, SplittableRandom random) {
        return random.doubles(jobs)
                .map(draw -> draw < 0.1 ? Setups.FORBIDDEN : 20 * draw)
                .toArray();
    }
}
