package dev.ontime.solver.timefold;

import dev.ontime.model.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What Timefold may not change, by machine in the instance's order.
 *
 * @param fronts the first jobs of each machine, which stay in this order
 * @param ranges the jobs that may follow them
 */
record Pins(List<List<Integer>> fronts, List<BitSet> ranges) {
    /** Whether they restrict nothing in an instance with so many jobs. */
    boolean areEmpty(int jobs) {
        return fronts.stream().allMatch(List::isEmpty)
                && ranges.stream().allMatch(range -> range.cardinality() == jobs);
    }

    /** Whether every schedule that keeps these pins keeps the others too, so that a bound under those still holds. */
    boolean imply(Pins others) {
        return fronts.size() == others.fronts.size()
                && IntStream.range(0, fronts.size()).allMatch(machine -> {
                    List<Integer> front = fronts.get(machine);
                    List<Integer> shorter = others.fronts.get(machine);
                    if (front.size() < shorter.size()
                            || !front.subList(0, shorter.size()).equals(shorter)) {
                        return false;
                    }
                    BitSet beyond = (BitSet) ranges.get(machine).clone();
                    front.subList(shorter.size(), front.size()).forEach(beyond::set);
                    beyond.andNot(others.ranges.get(machine));
                    return beyond.isEmpty();
                });
    }

    boolean areKeptBy(Schedule schedule) {
        List<List<Integer>> whole = Arrays.stream(schedule.sequences())
                .map(jobs -> Arrays.stream(jobs).boxed().toList())
                .toList();
        return new Pins(whole, Collections.nCopies(whole.size(), new BitSet())).imply(this);
    }
}
