package dev.ontime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.ontime.testing.MakespanClaims;
import dev.ontime.testing.RandomInstances;
import dev.ontime.testing.RandomLaws;
import dev.ontime.testing.RandomShops;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScorerTest {

    static List<Goal> goals() {
        return Goal.all();
    }

    private static List<Instance> instances(Goal goal) {
        List<Instance> all = new ArrayList<>();
        for (int seed = 0; seed < 150; seed++) {
            all.addAll(List.of(RandomShops.draw(seed, 1, 9), RandomLaws.draw(seed, 1, 9), MakespanClaims.draw(seed)));
        }
        return all.stream().map(one -> one.toBuilder().goal(goal).build()).toList();
    }

    @ParameterizedTest
    @MethodSource("goals")
    void everyTrialAndChangeAgreesWithScoringFromScratch(Goal goal) {
        SplittableRandom random = new SplittableRandom(1);
        for (Instance instance : instances(goal)) {
            Scorer scorer = Scorer.of(instance);
            int machine = random.nextInt(instance.machines());
            MachineSequence sequence = scorer.sequence(machine);
            for (int step = 0; step < 30; step++) {
                int[] before = sequence.jobs();
                int from = random.nextInt(before.length + 1);
                int to = Math.min(before.length, from + random.nextInt(3));
                int[] added = random.ints(20, 0, instance.jobCount())
                        .distinct()
                        .filter(job -> Arrays.stream(before).noneMatch(other -> other == job))
                        .limit(random.nextInt(4))
                        .toArray();
                int[] after =
                        List.of(Arrays.copyOf(before, from), added, Arrays.copyOfRange(before, to, before.length))
                                .stream()
                                .flatMapToInt(Arrays::stream)
                                .toArray();
                String change = instance + ", step " + step;

                assertClose(tryChange(sequence, from, to, added), scorer.cost(machine, after), change);
                assertClose(sequence.trialLoad(), new MachinePlan(instance, machine, after).mean(), change);
                assertThat(sequence.jobs()).isEqualTo(before);
                if (random.nextBoolean()) {
                    sequence.accept();
                    assertThat(sequence.jobs()).isEqualTo(after);
                    assertClose(sequence.cost(), scorer.cost(machine, after), change);
                }
            }
        }
    }

    private static double tryChange(MachineSequence sequence, int from, int to, int[] added) {
        if (added.length == 1 && to - from <= 1) {
            return from == to ? sequence.tryInsert(from, added[0]) : sequence.tryReplace(from, added[0]);
        }
        return added.length == 0 && to - from == 1
                ? sequence.tryRemove(from)
                : sequence.tryReplace(from, to, Arrays.copyOf(added, 5), added.length);
    }

    @ParameterizedTest
    @MethodSource("goals")
    void theCostsCombineIntoTheObjectiveAndTheLoadsTellWhetherAScheduleIsAllowed(Goal goal) {
        SplittableRandom random = new SplittableRandom(2);
        int refused = 0;
        int certainlyLate = 0;
        for (Instance instance : instances(goal)) {
            Scorer scorer = Scorer.of(instance);
            int[] machineOf =
                    random.ints(instance.jobCount(), 0, instance.machines()).toArray();
            int[][] jobs = new int[instance.machines()][];
            double[] costs = new double[jobs.length];
            double combined = 0;
            double load = 0;
            for (int machine = 0; machine < jobs.length; machine++) {
                int here = machine;
                jobs[machine] = IntStream.range(0, machineOf.length)
                        .filter(job -> machineOf[job] == here)
                        .toArray();
                costs[machine] = scorer.cost(machine, jobs[machine]);
                MachineSequence sequence = scorer.sequence(machine, jobs[machine]);
                combined = scorer.combine(combined, sequence.cost());
                load += sequence.load();
            }
            try {
                double objective =
                        Evaluation.of(instance, Schedule.of(instance, jobs)).objective();
                assertThat(scorer.objective(costs)).isEqualTo(objective);
                assertClose(combined, objective, instance.toString());
                assertThat(load).isFinite();
                certainlyLate += Double.isInfinite(objective) ? 1 : 0;
            } catch (InvalidInputException notAllowed) {
                assertThat(List.of(load, combined, scorer.objective(costs))).containsOnly(Double.POSITIVE_INFINITY);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
        // A job that is certainly late has a finite cost.
        assertThat(certainlyLate).isBetween(goal.isByJob() ? 0 : 11, goal.isByJob() ? 0 : Integer.MAX_VALUE);
    }

    private static void assertClose(double actual, double expected, String what) {
        assertThat(actual)
                .as(what)
                .isCloseTo(expected, within(Double.isFinite(expected) ? 1e-9 * expected + 1e-300 : 0));
    }

    @ParameterizedTest
    @MethodSource("goals")
    void trialsAllocateNothing(Goal goal) {
        Instance instance = RandomInstances.typical(1, 12, 2).toBuilder()
                .law(TimeLaw.GAMMA)
                .goal(goal)
                .build();
        MachineSequence sequence = Scorer.of(instance).sequence(0, 0, 1, 2, 3, 4, 5);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();

        for (int trial = 0; trial < 100_000; trial++) {
            sequence.tryInsert(trial % 7, 6 + trial % 6);
        }

        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    }

    @Test
    void onlyATrialOfTheCurrentSequenceCanBeAccepted() {
        MachineSequence sequence = Scorer.of(RandomInstances.typical(1, 4, 2)).sequence(0, 0, 1);
        sequence.tryRemove(0);
        sequence.accept();

        assertThatIllegalStateException().isThrownBy(sequence::accept);
        sequence.tryInsert(0, 2);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> sequence.tryReplace(1, 3));
        assertThatIllegalStateException().isThrownBy(sequence::accept);
        assertThat(sequence.jobs()).containsExactly(1);
    }
}
