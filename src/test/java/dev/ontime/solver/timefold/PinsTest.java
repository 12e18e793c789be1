package dev.ontime.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import dev.ontime.solver.Status;
import dev.ontime.testing.Claims;
import dev.ontime.testing.FakeSolver;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.RandomOrders;
import dev.ontime.testing.RandomPlants;
import dev.ontime.testing.RandomShops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PinsTest {
    @Test
    void theProofIsAboutJustTheSchedulesThatKeepThePins() {
        // Every order of every partition is tried, and those that move a pinned job are passed over.
        SolverFactory<Plan> factory = Xml.asserting(Xml.bnb("threads", "1"));
        int proven = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 200 * Integer.getInteger("ontime.rounds", 1); seed++) {
            Instance instance = switch (seed % 5) {
                case 4 -> RandomOrders.draw(seed, 2, 5);
                case 0 -> RandomInstances.typical(seed, 5, 2 + seed / 5 % 2);
                case 1 -> RandomShops.draw(seed, 2, 5);
                case 2 -> RandomLaws.draw(seed, 2, 5);
                default -> RandomPlants.draw(seed, 2, 5);
            };
            Plan plan = pinnedAtRandom(instance, new SplittableRandom(seed));
            // Timefold runs no phase if every machine is pinned.
            if (instance.machines() > 4 || plan.getMachines().stream().allMatch(Machine::isPinned)) {
                continue;
            }
            List<List<Integer>> fronts = plan.getMachines().stream()
                    .map(machine -> jobsOf(machine)
                            .subList(0, machine.isPinned() ? machine.getTasks().size() : machine.getPinnedUpTo()))
                    .toList();
            double least = leastObjective(
                    plan, fronts.stream().<List<Integer>>map(ArrayList::new).toList(), fronts, 0);

            Plan best = factory.buildSolver().solve(plan);

            Result result = best.bnbResult().orElseThrow();
            assertThat(result.infeasible()).as(instance.name()).isEqualTo(Double.isNaN(least));
            for (int machine = 0; machine < fronts.size(); machine++) {
                assertThat(jobsOf(best.getMachines().get(machine))
                                .subList(0, fronts.get(machine).size()))
                        .isEqualTo(fronts.get(machine));
            }
            if (result.infeasible()) {
                infeasible++;
            } else {
                assertThat(result.status()).as(instance.name()).isEqualTo(Status.OPTIMAL);
                double found =
                        Evaluation.of(instance, best.schedule().orElseThrow()).objective();
                if (instance.goal().isByJob()) {
                    assertThat(found).as(instance.name()).isCloseTo(least, within(1e-6 * least + 1e-9));
                } else {
                    Claims.assertSameRisk(instance.name(), found, least);
                }
                proven++;
            }
        }
        assertThat(proven).isGreaterThan(60);
        assertThat(infeasible).isGreaterThan(5);
    }

    @Test
    void aProofHoldsUnderMorePinsButNotUnderFewer() {
        Instance instance = RandomInstances.typical(1, 6, 2);
        Plan plan = Plan.of(instance, Schedule.of(instance, new int[] {0, 1, 2}, new int[] {3, 4, 5}));
        plan.getMachines().get(0).setPinnedUpTo(2);
        Plan best = Xml.solver(Xml.bnb()).solve(plan);

        best.getMachines().get(1).setPinned(true);
        assertThat(best.bnbResult().map(Result::status)).contains(Status.OPTIMAL);
        best.getMachines().get(0).setPinnedUpTo(1);
        assertThat(best.bnbResult()).isEmpty();
    }

    @Test
    void aFalseBoundIsAnError() {
        // The bound fits the only schedule that the inner run knows, so it takes the outer run to see that it is false.
        Instance instance = RandomInstances.typical(1, 6, 2);
        Schedule balanced = Schedule.of(instance, new int[] {0, 1, 2}, new int[] {3, 4, 5});
        Settings lopsided = Settings.builder()
                .start(Schedule.of(instance, new int[] {0, 1, 2, 3, 4, 5}))
                .build();
        Pins pins = pinsOf(List.of(List.of(0, 1), List.of()), 6);

        assertThatIllegalStateException()
                .isThrownBy(() -> Solvers.run(
                        instance,
                        lopsided,
                        outer -> new PinnedBnb(
                                        new FakeSolver(inner -> {
                                            outer.offer(balanced);
                                            inner.proveObjectiveAtLeast(inner.bestObjective());
                                        }),
                                        instance,
                                        pins)
                                .solve(outer)))
                .withMessageContaining("claimed a risk of at least");
    }

    @Test
    void aScheduleOfBlocksHasExactlyTheObjectiveOfItsJobs() {
        // Bounds pass between the two instances unchanged, and a tiny variance would magnify a difference in the last
        // bit.
        for (int seed = 0; seed < 200; seed++) {
            Instance drawn = seed % 2 == 0 ? RandomShops.draw(seed, 6, 12) : RandomLaws.draw(seed, 6, 12);
            Instance instance = withBreaksAndGoal(
                    drawn, Goal.all().get(seed / 2 % Goal.all().size()));
            Optional<Evaluation> first = Solvers.run(
                            drawn, Settings.defaults(), run -> Annealing.construct(Plan.problemOf(drawn), run))
                    .best()
                    .map(best -> Evaluation.of(
                            instance, Schedule.of(instance, best.schedule().sequences())));
            first.ifPresent(best -> {
                List<List<Integer>> fronts = Arrays.stream(best.schedule().sequences())
                        .map(jobs -> Arrays.stream(jobs).limit(5).boxed().toList())
                        .toList();
                PinnedInstance pinned = new PinnedInstance(instance, pinsOf(fronts, instance.jobCount()));
                Instance blocks = pinned.build();

                assertThat(Evaluation.of(blocks, Schedule.of(blocks, pinned.inBlocks(best.schedule())))
                                .objective())
                        .as(instance.name())
                        .isEqualTo(best.objective());
            });
        }
    }

    /** Where the goal allows it, every other job also gets an early due date and a weight of its own. */
    private static Instance withBreaksAndGoal(Instance drawn, Goal goal) {
        double due = drawn.dueDate();
        Instance.Builder builder = Instance.builder()
                .name(drawn.name())
                .machines(IntStream.range(0, drawn.machines())
                        .mapToObj(drawn::machine)
                        .toList())
                .setups(drawn.setups())
                .initialSetups(drawn.defaultInitialSetups())
                .finalSetups(drawn.defaultFinalSetups())
                .law(drawn.law())
                .paceSpread(drawn.paceSpread())
                .dueDate(due)
                .breaks(List.of(new Break(due / 4, due / 3 + 1)))
                .goal(goal);
        for (int number = 0; number < drawn.jobCount(); number++) {
            Job job = drawn.job(number);
            builder.addJob(
                    goal.isByJob() && number % 2 == 0 ? job.withDueDate(due / 2).withWeight(number) : job);
        }
        return builder.build();
    }

    private static Pins pinsOf(List<List<Integer>> fronts, int jobs) {
        BitSet all = new BitSet();
        all.set(0, jobs);
        return new Pins(fronts, Collections.nCopies(fronts.size(), all));
    }

    /** Some jobs stay unassigned, and the others stand anywhere, allowed or not. */
    private static Plan pinnedAtRandom(Instance instance, SplittableRandom random) {
        Plan plan = Plan.of(instance);
        boolean isComplete = random.nextBoolean();
        for (Task task : plan.getTasks()) {
            List<Task> tasks =
                    plan.getMachines().get(random.nextInt(instance.machines())).getTasks();
            if (isComplete || random.nextBoolean()) {
                tasks.add(random.nextInt(tasks.size() + 1), task);
            }
        }
        for (Machine machine : plan.getMachines()) {
            machine.setPinned(random.nextInt(5) == 0);
            machine.setPinnedUpTo(
                    machine.isPinned() ? 0 : random.nextInt(machine.getTasks().size() + 1));
        }
        return plan;
    }

    private static List<Integer> jobsOf(Machine machine) {
        return machine.getTasks().stream().map(Task::getNumber).toList();
    }

    /** Inserts the jobs from this one on wherever the pins allow. Not a number if no schedule is allowed. */
    private static double leastObjective(Plan plan, List<List<Integer>> lists, List<List<Integer>> fronts, int job) {
        Instance instance = plan.instance();
        if (job == instance.jobCount()) {
            try {
                int[][] sequences = lists.stream()
                        .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new);
                return Evaluation.of(instance, Schedule.of(instance, sequences)).objective();
            } catch (InvalidInputException e) {
                return Double.NaN;
            }
        }
        if (fronts.stream().anyMatch(front -> front.contains(job))) {
            return leastObjective(plan, lists, fronts, job + 1);
        }
        double least = Double.NaN;
        for (int machine = 0; machine < lists.size(); machine++) {
            List<Integer> list = lists.get(machine);
            for (int at = fronts.get(machine).size();
                    at <= list.size() && !plan.getMachines().get(machine).isPinned();
                    at++) {
                list.add(at, job);
                double risk = leastObjective(plan, lists, fronts, job + 1);
                least = Double.isNaN(least) || risk < least ? risk : least;
                list.remove(at);
            }
        }
        return least;
    }
}
