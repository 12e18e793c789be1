package dev.ontime.testing;

import dev.ontime.engine.bounds.flow.FlowAscent;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.families.Families;
import dev.ontime.engine.families.bound.FamilyTree;
import dev.ontime.model.Feature;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Bounds for large instances, put to work on small ones with a cutoff well above the optimum, so that no cap hides a fault. */
public final class ForcedBounds {
    private ForcedBounds() {}

    /**
     * The best bound of a {@link FamilyTree}, as a share of the optimum; empty if it does not apply. Half of the seeds force pooled
     * rows, and two workers take the nodes in turn.
     */
    public static OptionalDouble byFamilies(Instance instance, double optimum, long seed) {
        int mostItemRows = seed / 12 % 2 == 0 ? FamilyTree.MOST_ITEM_ROWS : (int) (seed % 7);
        return byFamilies(instance, optimum, seed, mostItemRows, (tree, budget) -> {
            int worker = 0;
            while (!budget.isUsedUp() && tree.solveNextNode(worker, budget)) {
                worker = 1 - worker;
            }
        });
    }

    /** The same with a given limit on the rows of items, and a given way to grow the tree. */
    public static OptionalDouble byFamilies(
            Instance instance, double optimum, long seed, int mostItemRows, BiConsumer<FamilyTree, WorkBudget> grower) {
        Problem problem = new Problem(instance);
        Optional<Families> families = Families.of(problem).filter(view -> view.count() <= 12);
        if (families.isEmpty() || !(optimum > 1e-90 && optimum < 1e90)) {
            return OptionalDouble.empty();
        }
        double cutoff = optimum * new double[] {1.01, 1.1, 1.5, 4}[(int) (seed % 4)];
        // Few cells make the tree lower its own cutoff.
        int mostCells = seed % 3 > 0 ? 10_000 : seed % 5 < 2 ? 5 : 20;
        double[] bound = {0};
        Solvers.solve(
                new FakeSolver(run -> {
                    allowedSchedule(instance, new SplittableRandom(seed))
                            .ifPresentOrElse(run::offer, () -> FirstSchedule.find(problem, run));
                    WorkBudget budget = new WorkBudget(run).atMost(300_000);
                    FamilyTree.start(
                                    families.get(),
                                    cutoff,
                                    1 << 28,
                                    mostCells,
                                    mostItemRows,
                                    budget,
                                    value -> bound[0] = Math.max(bound[0], value))
                            .ifPresent(tree -> grower.accept(tree, budget));
                }),
                instance,
                Settings.builder().timeLimit(Duration.ofHours(1)).build());
        return OptionalDouble.of(bound[0] / optimum);
    }

    /** The best bound of a {@link FlowAscent}, as a share of the optimum; 0 if it has none. */
    public static double byFlows(Instance instance, double optimum) {
        double[] share = {0};
        Solvers.solve(
                new FakeSolver(run -> FlowAscent.raise(
                        new Problem(instance),
                        1.25 * optimum,
                        1 << 28,
                        new WorkBudget(run),
                        bound -> share[0] = Math.max(share[0], bound / optimum))),
                instance,
                Settings.builder()
                        .threads(2)
                        .workLimit(
                                instance.features().contains(Feature.SKEW) || instance.paceSpread() > 0
                                        ? 2_000_000
                                        : 400_000)
                        .timeLimit(Duration.ofHours(1))
                        .build());
        return share[0];
    }

    /** A random schedule. The tree claims no more than the best known risk, so a good one would hide a bound that is too high. */
    public static Optional<Schedule> allowedSchedule(Instance instance, SplittableRandom random) {
        Problem problem = new Problem(
                instance,
                instance.dueDate(),
                IntStream.range(0, instance.machines())
                        .mapToObj(machine -> new int[] {machine})
                        .toArray(int[][]::new));
        for (int attempt = 0; attempt < 500; attempt++) {
            int[] machineOf =
                    random.ints(instance.jobCount(), 0, instance.machines()).toArray();
            int[][] orders = IntStream.range(0, instance.machines())
                    .mapToObj(machine -> IntStream.range(0, machineOf.length)
                            .filter(job -> machineOf[job] == machine)
                            .toArray())
                    .toArray(int[][]::new);
            if (problem.types().stream().allMatch(type -> Double.isFinite(type.load(orders[type.index()])))) {
                return Optional.of(Schedule.of(instance, orders));
            }
        }
        return Optional.empty();
    }
}
