package dev.ontime.engine.bounds.flow;

import dev.ontime.engine.bounds.FluidBound;
import dev.ontime.engine.bounds.PlaneEnvelope;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.solver.Run;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Finds good Lagrange multipliers for the {@link FlowRelaxation}, by entropic regularisation. Adding ε times an entropy
 * term to the linear program allows its constraints to be satisfied one after another by scaling flows, as in
 * Sinkhorn's algorithm. ε decreases from round to round. The bound is valid for any multipliers, so an error in
 * choosing them can only weaken it.
 */
public final class FlowAscent {
    private static final int SWEEPS = 10;

    // The first and last values of ε, as multiples of the gap per job between the fluid bound and the incumbent.
    private static final double FIRST_EPSILON = 0.4;
    private static final double LAST_EPSILON = 0.006;

    /** ε reaches its last value after this many rounds, or sooner if the time or work would run out first. */
    private static final int MOST_ROUNDS = 300;

    private static final int ROUNDS_PER_BOUND = 4;

    /**
     * Each round's ε is at least this fraction of the previous one. With a faster decrease the flows would not
     * converge.
     */
    private static final double LEAST_EPSILON_RATIO = 0.88;

    // The share of the run's limit that the ascent may take: when it has the only thread, and when other threads are
    // searching at the same time.
    private static final double SHARE_ALONE = 0.12;
    private static final double SHARE_BESIDE_OTHERS = 0.4;

    /** The bound is expected to reach about this share of the incumbent's risk. The machine prices are set for that. */
    private static final double EXPECTED_SHARE = 0.82;

    private static final int LEAST_WORK_PER_ARC = 3;
    private static final int BYTES_PER_ARC = 16;
    private static final int BYTES_PER_VISIT = 160;
    private static final int MOST_LAYERS_PER_TYPE = 160;

    private final FlowRelaxation relaxation;
    private final List<LayerFlow> flows;
    private final WorkBudget budget;

    /** For each node, the multiplier of the constraint on its total number of visits. */
    private final double[] visitMultipliers;

    private final double[] balancedFlows;

    private FlowAscent(FlowRelaxation relaxation, WorkBudget budget) {
        this.relaxation = relaxation;
        this.budget = budget;
        flows = relaxation.layers.stream().map(LayerFlow::new).toList();
        visitMultipliers = relaxation.leastCosts.clone();
        balancedFlows = new double[flows.size()];
    }

    /** Whether the relaxation leaves half of this memory for the flows. */
    public static boolean fits(Problem problem, long memory) {
        return bytesNeeded(problem) <= memory / 2;
    }

    /** Whether the run has enough work for this bound to beat the fluid bound. */
    public static boolean isWorthTrying(Problem problem, Run run) {
        double arcs = Math.pow(problem.jobs() + 1, 2) * problem.types().size();
        return shareOf(run) * new WorkBudget(run).budget() / run.settings().threads() > LEAST_WORK_PER_ARC * arcs;
    }

    private static double shareOf(Run run) {
        return run.settings().threads() > 1 ? SHARE_BESIDE_OTHERS : SHARE_ALONE;
    }

    /** The memory for the sorted arcs and the layers, not counting the flows on arcs. */
    private static long bytesNeeded(Problem problem) {
        long nodes = (long) problem.jobs() + problem.types().size();
        long layers = problem.isNormal() ? MOST_LAYERS_PER_TYPE / 5 : MOST_LAYERS_PER_TYPE;
        return problem.types().size() * nodes * (BYTES_PER_ARC * nodes + BYTES_PER_VISIT * layers);
    }

    /**
     * Runs on the calling thread until its share of the run is spent, and reports lower bounds on the risk of every
     * schedule.
     *
     * @param risk the incumbent's risk. The planes hold only for schedules below it, so every bound is capped at this
     *     value
     */
    public static void raise(Problem problem, double risk, long memory, WorkBudget budget, DoubleConsumer bounded) {
        FluidBound.of(problem, risk, budget).ifPresent(fluid -> {
            double least = Math.max(0.1 * risk, fluid.leastRisk());
            List<PlaneEnvelope> envelopes = fluid.envelopesFor(Math.max(least, EXPECTED_SHARE * risk));
            FlowRelaxation.of(problem, envelopes, budget)
                    .filter(relaxation -> relaxation.bound(budget) > Double.NEGATIVE_INFINITY)
                    .ifPresent(relaxation -> new FlowAscent(relaxation, budget)
                            .ascend(
                                    Math.max(0.01 * risk, risk - least) / problem.jobs(),
                                    memory - bytesNeeded(problem),
                                    bound -> bounded.accept(Math.min(risk, bound))));
        });
    }

    private void ascend(double gapPerJob, long memory, DoubleConsumer bounded) {
        Run run = budget.run();
        double start = run.shareSpent();
        double share = Math.min(shareOf(run), 0.9 * (1 - start));
        double epsilon = gapPerJob * FIRST_EPSILON;
        for (int round = 1; recompute(epsilon, memory); round++) {
            double progress = Math.max((double) round / MOST_ROUNDS, (run.shareSpent() - start) / share);
            if (progress >= 1 || round % ROUNDS_PER_BOUND == 0) {
                bounded.accept(relaxation.bound(budget));
            }
            if (progress >= 1) {
                return;
            }
            for (int sweep = 0; sweep < SWEEPS && budget.spend(sweep(epsilon)); sweep++) {
                if (sweep == SWEEPS / 3) {
                    flows.forEach(flow -> CutSeparation.addViolated(flow, relaxation.jobs));
                }
            }
            epsilon = Math.max(
                    LEAST_EPSILON_RATIO * epsilon,
                    gapPerJob * FIRST_EPSILON * Math.pow(LAST_EPSILON / FIRST_EPSILON, progress));
        }
    }

    /** Recomputes the flows of all layers for a new ε. Returns false if work or memory ran out. */
    private boolean recompute(double epsilon, long memory) {
        long bytes = 0;
        for (LayerFlow flow : flows) {
            flow.layer.dropInactiveCuts();
            flow.recompute(epsilon, visitMultipliers);
            bytes += flow.bytes();
            if (!budget.spend(flow.layer.takeWork() + flow.count) || 2 * bytes > memory) {
                return false;
            }
        }
        return true;
    }

    /** Scales the flows to satisfy the constraints of each node in turn, and then each cut. Returns the work done. */
    private long sweep(double epsilon) {
        long steps = 0;
        for (int node = 0; node < visitMultipliers.length; node++) {
            double total = 0;
            for (int layer = 0; layer < balancedFlows.length; layer++) {
                LayerFlow flow = flows.get(layer);
                balancedFlows[layer] = flow.visits[node] > 0 ? flow.balancedFlow(node) : 0;
                total += balancedFlows[layer];
            }
            double factor = total > 0 ? relaxation.visits[node] / total : Math.E;
            visitMultipliers[node] += 3 * epsilon * Math.log(factor);
            for (int layer = 0; layer < balancedFlows.length; layer++) {
                if (balancedFlows[layer] > 0) {
                    flows.get(layer).balance(node, factor * balancedFlows[layer]);
                    steps += 50;
                }
            }
        }
        for (LayerFlow flow : flows) {
            steps += flow.balanceCuts() + 2L * flow.count;
        }
        return 1 + steps / 50;
    }
}
