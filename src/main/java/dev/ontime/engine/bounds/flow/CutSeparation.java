package dev.ontime.engine.bounds.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A separation heuristic for {@link SubtourCut}s. It merges jobs into sets along the arcs with the greatest flow, and
 * tests each set that forms.
 */
final class CutSeparation {
    private static final int MOST_MEMBERS = 24;
    private static final double LEAST_FLOW = 0.003;

    /** A cut counts as violated if the flow into its set is less than this share of the flow through its anchor. */
    private static final double VIOLATION_THRESHOLD = 0.85;

    private CutSeparation() {}

    /** Adds the violated cuts that it finds to the flow's layer. */
    static void addViolated(LayerFlow flow, int jobs) {
        int[] arcs = IntStream.range(0, flow.count)
                .filter(arc -> flow.flows[arc] > LEAST_FLOW && flow.tails[arc] < jobs && flow.heads[arc] < jobs)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        arc -> -flow.flows[arc] / Math.max(flow.visits[flow.tails[arc]], flow.visits[flow.heads[arc]])))
                .mapToInt(Integer::intValue)
                .toArray();
        int[][] sets = new int[jobs][];
        Arrays.setAll(sets, job -> new int[] {job});
        for (int arc : arcs) {
            int[] one = sets[flow.tails[arc]];
            int[] other = sets[flow.heads[arc]];
            if (one[0] != other[0] && one.length + other.length <= MOST_MEMBERS) {
                int[] merged = Arrays.copyOf(one, one.length + other.length);
                System.arraycopy(other, 0, merged, one.length, other.length);
                Arrays.sort(merged);
                for (int member : merged) {
                    sets[member] = merged;
                }
                addIfViolated(flow, merged);
            }
        }
        flow.listArcsIntoCuts();
    }

    private static void addIfViolated(LayerFlow flow, int[] members) {
        int anchor = members[0];
        for (int member : members) {
            anchor = flow.visits[member] > flow.visits[anchor] ? member : anchor;
        }
        if (flow.entering(members) < VIOLATION_THRESHOLD * flow.visits[anchor] - LEAST_FLOW) {
            flow.layer.add(new SubtourCut(members, anchor));
        }
    }
}
