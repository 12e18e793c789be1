package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.bounds.IdealMachine;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.RelativeSpeeds;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Heuristic pricing by beam search. It may miss the cheapest path, so it gives no bound.
 *
 * <p>Paths are extended one job at a time, and only to the most promising successors of their last job. Loads are
 * divided into buckets. Among the paths with the same last job and the same bucket, only the one with the least score
 * is extended. A path's score is its cost as estimated by {@link IdealMachine}, minus the duals of its jobs.
 */
public final class BeamPricing {
    private static final int SUCCESSORS = 10;
    private static final int BUCKETS_PER_JOB = 5;
    private static final int MOST_BUCKETS = 400;

    /** When a job's successors are ranked, the path so far is assumed to consist of this many copies of that job. */
    private static final double JOBS_BEFORE = 2;

    /** If the due date cannot be met, a path may have up to this many times the average load of a machine. */
    private static final double OVERLOAD = 1.3;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Network network;
    private final MachineType type;
    private final IdealMachine ideal;
    private final int size;
    private final double riskPerMachine;
    private final int buckets;
    private final double bucketsPerLoad;
    private final double[] nodeDuals;
    private final int[][] successors;
    private final int[] successorCounts;
    private final double[] successorScores = new double[SUCCESSORS];

    // There is one label for each pair of a load bucket and a last node. These arrays describe each label's path.
    private final double[] scores;
    private final double[] loads;
    private final double[] variances;
    private final double[] dualSums;
    private final int[] parents;

    /** For each label that has been extended, the nodes of its path, as a bit set of {@link #words} words. */
    private final long[] visited;

    private final int words;

    // For each last node, the least net cost (risk minus job duals) of a complete path, and that path's label.
    private final double[] leastNetCosts;
    private final int[] bestLabels;

    /**
     * Prepares to price one machine type of a subproblem.
     *
     * @param risk a positive estimate of the risk of a good partition of the subproblem
     */
    public BeamPricing(Subproblem subproblem, Network network, double risk) {
        this.network = network;
        type = network.type();
        ideal = new IdealMachine(type);
        size = network.size();
        riskPerMachine = risk / subproblem.machines();
        // A type's paths hold mostly the jobs that suit it, so the buckets are sized as if every job suited it.
        RelativeSpeeds speeds = subproblem.problem().speeds();
        double load = 1e-100
                + IntStream.range(0, size)
                        .mapToDouble(node -> network.means[node]
                                - speeds.regret(type, network.job(node))
                                + network.cheapestSetupInto(node))
                        .sum();
        double mostLoad = Math.max(1.001 * type.window(), OVERLOAD * load / subproblem.machines());
        buckets = (int) Math.min(MOST_BUCKETS, 2 + BUCKETS_PER_JOB * size * mostLoad / load);
        bucketsPerLoad = buckets / mostLoad;
        nodeDuals = new double[size];
        successors = new int[size][SUCCESSORS];
        successorCounts = new int[size];
        scores = new double[buckets * size];
        loads = new double[scores.length];
        variances = new double[scores.length];
        dualSums = new double[scores.length];
        parents = new int[scores.length];
        words = (size + Long.SIZE - 1) / Long.SIZE;
        visited = new long[scores.length * words];
        leastNetCosts = new double[size];
        bestLabels = new int[size];
    }

    /** Adds some paths of negative reduced cost to {@code found}. */
    public void price(Duals duals, WorkBudget budget, Columns found) {
        double machineDual = duals.machine(network.index());
        ideal.setMachinePrice(Math.max(riskPerMachine, -machineDual));
        Arrays.setAll(nodeDuals, node -> duals.job(network.rowOf(node)));
        Arrays.fill(scores, NONE);
        Arrays.fill(leastNetCosts, machineDual);
        for (int node = 0; node < size; node++) {
            chooseSuccessors(node);
            if (!network.isCopyOfPrevious(node)) {
                offer(
                        -1,
                        0,
                        node,
                        network.setups[size][node] + network.means[node],
                        network.variances[node],
                        nodeDuals[node]);
            }
        }
        long extended = 0;
        for (int bucket = 0; bucket < buckets && size > 0; bucket++) {
            // A path that is behind the best in its bucket by a whole machine's risk is unlikely to catch up.
            double limit = Arrays.stream(scores, bucket * size, (bucket + 1) * size)
                            .min()
                            .orElseThrow()
                    + riskPerMachine;
            for (int node = 0; node < size; node++) {
                if (scores[bucket * size + node] < limit) {
                    extend(bucket, node);
                    extended++;
                }
            }
        }
        budget.spend(500 + (extended * SUCCESSORS + (long) size * size) / 16);
        for (int node = 0; node < size; node++) {
            if (leastNetCosts[node] < machineDual) {
                add(bestLabels[node], found);
            }
        }
    }

    private void chooseSuccessors(int node) {
        double load = JOBS_BEFORE * network.means[node];
        double variance = JOBS_BEFORE * network.variances[node];
        int[] chosen = successors[node];
        int count = 0;
        for (int next = 0; next < size; next++) {
            if (next == node
                    || network.setups[node][next] == NONE
                    || (network.isCopyOfPrevious(next) && next != node + 1)) {
                continue;
            }
            double score = ideal.cost(
                            load + network.setups[node][next] + network.means[next], variance + network.variances[next])
                    - nodeDuals[next];
            if (count < SUCCESSORS || score < successorScores[count - 1]) {
                int place = count < SUCCESSORS ? count++ : count - 1;
                for (; place > 0 && successorScores[place - 1] > score; place--) {
                    successorScores[place] = successorScores[place - 1];
                    chosen[place] = chosen[place - 1];
                }
                successorScores[place] = score;
                chosen[place] = next;
            }
        }
        successorCounts[node] = count;
    }

    private void extend(int bucket, int node) {
        int label = bucket * size + node;
        double[] setups = network.setups[node];
        double load = loads[label];
        double variance = variances[label];
        double dualSum = dualSums[label];
        double netCost = -dualSum < leastNetCosts[node] ? risk(label) - dualSum : NONE;
        if (netCost < leastNetCosts[node]) {
            leastNetCosts[node] = netCost;
            bestLabels[node] = label;
        }
        int bits = label * words;
        for (int word = 0; word < words; word++) {
            visited[bits + word] = parents[label] < 0 ? 0 : visited[parents[label] * words + word];
        }
        visited[bits + node / Long.SIZE] |= 1L << node;
        for (int rank = 0; rank < successorCounts[node]; rank++) {
            int next = successors[node][rank];
            if ((visited[bits + next / Long.SIZE] & (1L << next)) == 0) {
                offer(
                        label,
                        bucket + 1,
                        next,
                        load + setups[next] + network.means[next],
                        variance + network.variances[next],
                        dualSum + nodeDuals[next]);
            }
        }
    }

    /** The risk of a label's path if no more jobs are added to it. */
    private double risk(int last) {
        double processing = 0;
        double third = 0;
        for (int label = type.isNormal() ? -1 : last; label >= 0; label = parents[label]) {
            processing += network.means[label % size];
            third += network.thirds[label % size];
        }
        return type.riskModel()
                .leastRisk(loads[last] + network.setups[last % size][size], processing, variances[last], third);
    }

    private void offer(int parent, int leastBucket, int node, double load, double variance, double dualSum) {
        int bucket = Math.max(leastBucket, (int) (load * bucketsPerLoad));
        if (bucket >= buckets) {
            return;
        }
        int label = bucket * size + node;
        double score = ideal.cost(load, variance) - dualSum;
        if (score < scores[label]) {
            scores[label] = score;
            loads[label] = load;
            variances[label] = variance;
            dualSums[label] = dualSum;
            parents[label] = parent;
        }
    }

    private void add(int last, Columns found) {
        int[] backwards = IntStream.iterate(last, label -> label >= 0, label -> parents[label])
                .toArray();
        int[] rows = new int[backwards.length];
        Arrays.setAll(rows, at -> network.rowOf(backwards[rows.length - 1 - at] % size));
        found.add(network.index(), rows, rows.length, risk(last));
    }
}
