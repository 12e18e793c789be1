package dev.ontime.engine.bounds.flow;

import dev.ontime.engine.bounds.PlaneEnvelope;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A Lagrangian relaxation that is tighter than the fluid bound, because it accounts for which jobs can follow which,
 * and for the fact that all jobs of a machine are in the same band. This class holds the whole argument. Its bound is
 * valid for any multipliers, and {@link FlowAscent} only chooses them.
 *
 * <p>A machine's risk is at least the constant of its type's envelope, plus the cost of its path in the {@link Layer}
 * of its band. The paths of every schedule form a flow that satisfies three sets of constraints:
 *
 * <ol>
 *   <li>Each job is visited once, in some layer, and each type's depot is visited once for each of its machines. Every
 *       visit has one arc in.
 *   <li>Every visit has one arc out, in the same layer.
 *   <li>In each layer the arcs satisfy every {@link SubtourCut}.
 * </ol>
 *
 * <p>The second and third are relaxed with Lagrange multipliers. For a real schedule, the terms of the second cancel
 * and those of the third are never positive, so its cost does not rise. What remains decomposes by node: each visit
 * takes the layer and the incoming arc that are cheapest for it.
 */
final class FlowRelaxation {
    final List<Layer> layers = new ArrayList<>();
    final int jobs;

    /** The number of visits that each node needs: one for a job, and the number of machines for a depot. */
    final int[] visits;

    /** For each node, the least cost of a visit when the bound was last computed. */
    final double[] leastCosts;

    private double constant;

    private FlowRelaxation(Problem problem) {
        jobs = problem.jobs();
        visits = IntStream.concat(IntStream.generate(() -> 1).limit(jobs), Arrays.stream(problem.counts()))
                .toArray();
        leastCosts = new double[visits.length];
    }

    /** Builds a layer for each plane of each type's envelope. The result is empty if the budget runs out. */
    static Optional<FlowRelaxation> of(Problem problem, List<PlaneEnvelope> envelopes, WorkBudget budget) {
        FlowRelaxation flow = new FlowRelaxation(problem);
        for (MachineType type : problem.types()) {
            Optional<SortedArcs> arcs = SortedArcs.of(type, flow.visits.length, budget);
            if (arcs.isEmpty()) {
                return Optional.empty();
            }
            PlaneEnvelope envelope = envelopes.get(type.index());
            flow.constant += type.count() * envelope.constant();
            envelope.planes().forEach(plane -> flow.layers.add(new Layer(type, plane, arcs.orElseThrow())));
        }
        return Optional.of(flow);
    }

    /**
     * The Lagrangian bound at the current multipliers, or minus infinity if the budget runs out or the sum overflows.
     * It applies to the schedules for which the envelopes hold, which are those below their cutoff.
     */
    double bound(WorkBudget budget) {
        Arrays.fill(leastCosts, Layer.NONE);
        double magnitude = 0;
        for (Layer layer : layers) {
            double mostMultiplier = layer.greatestOf(layer.outMultipliers);
            for (int node = 0; node < visits.length; node++) {
                if (layer.weights[node] < Layer.NONE) {
                    layer.loadPenalties(node);
                    double arc = layer.cheapest(layer.arcs.into[node], layer.outMultipliers, mostMultiplier);
                    layer.clearPenalties(node);
                    leastCosts[node] =
                            Math.min(leastCosts[node], arc + layer.costOf(node) + layer.outMultipliers[node]);
                    magnitude += visits[node] * Math.abs(layer.outMultipliers[node]);
                }
            }
            magnitude += layer.cuts.stream()
                    .mapToDouble(cut -> cut.members.length * cut.multiplier)
                    .sum();
            if (!budget.spend(layer.takeWork())) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double sum = constant;
        for (int node = 0; node < visits.length; node++) {
            sum += visits[node] * leastCosts[node];
            magnitude += visits[node] * Math.abs(leastCosts[node]);
        }
        double bound = sum - ErrorBudget.LONG_SUM * (magnitude - constant);
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }
}
