package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Instance;
import dev.ontime.testing.BruteForce;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A partial schedule for tests, with each bound's value and, by enumeration, its best completion. */
final class Node {
    private final Instance instance;
    private final MachineType type;
    private final int[][] sequences;
    private final PartialSchedule schedule;
    private final int firstOpen;

    /** Where machines close, all before the last busy one are closed. */
    Node(Instance instance, boolean closesMachines, int[]... fronts) {
        this.instance = instance;
        type = new Problem(instance).onlyType();
        schedule = new PartialSchedule(type, closesMachines);
        sequences = new int[type.count()][0];
        int lastBusy = 0;
        for (int machine = 0; machine < fronts.length; machine++) {
            sequences[machine] = fronts[machine];
            for (int job : fronts[machine]) {
                schedule.add(job, machine);
                lastBusy = machine;
            }
        }
        firstOpen = closesMachines ? lastBusy : 0;
    }

    PartialSchedule schedule() {
        return schedule;
    }

    /** The least risk by upper bound 1, 2 or 3. */
    double bound(int number, boolean printed) {
        return bound(number, printed, Double.POSITIVE_INFINITY);
    }

    double bound(int number, boolean printed, double enough) {
        double setup = Rules.leastSetup(type);
        VirtualJob virtual = new VirtualJob(type, setup);
        List<UpperBound> bounds = printed
                ? List.of(
                        new PrintedUpperBound1(type),
                        new PrintedUpperBound2(type, setup),
                        new PrintedUpperBound3(type, virtual, () -> false))
                : List.of(
                        new UpperBound1(type),
                        new UpperBound2(type, setup),
                        new UpperBound3(type, virtual, new MemoryAllowance(0), () -> false));
        return bounds.get(number - 1).leastRisk(schedule, enough);
    }

    /** The least risk of any completion. */
    double bestCompletion() {
        List<Integer> left = IntStream.range(0, type.jobs())
                .filter(job ->
                        Arrays.stream(sequences).flatMapToInt(Arrays::stream).noneMatch(placed -> placed == job))
                .boxed()
                .toList();
        return bestCompletion(left, firstOpen);
    }

    private double bestCompletion(List<Integer> left, int fromMachine) {
        if (left.isEmpty()) {
            return BruteForce.risk(instance, sequences);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int machine = fromMachine; machine < sequences.length; machine++) {
            int[] front = sequences[machine];
            for (int job : left) {
                sequences[machine] = Arrays.copyOf(front, front.length + 1);
                sequences[machine][front.length] = job;
                List<Integer> rest = left.stream().filter(other -> other != job).toList();
                least = Math.min(least, bestCompletion(rest, machine));
            }
            sequences[machine] = front;
        }
        return least;
    }

    @Override
    public String toString() {
        return Arrays.deepToString(sequences) + ", open from " + firstOpen + ", of " + instance;
    }
}
