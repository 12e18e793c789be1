package dev.ontime.solver.cpsat;

import dev.ontime.model.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One machine's jobs, in order, with the risk that the evaluator gave them. */
record ScoredRoute(List<Integer> order, double risk) {
    static final ScoredRoute IDLE = new ScoredRoute(List.of(), 0);

    /** The busy machines of a schedule. */
    static List<ScoredRoute> allOf(Evaluation scored) {
        return IntStream.range(0, scored.machines().size())
                .mapToObj(machine -> new ScoredRoute(
                        Arrays.stream(scored.schedule().sequence(machine))
                                .boxed()
                                .toList(),
                        scored.machines().get(machine).risk()))
                .filter(route -> !route.order.isEmpty())
                .toList();
    }

    int[] jobs() {
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
