package dev.ontime.engine.local;

import dev.ontime.engine.bounds.IdealMachine;
import dev.ontime.engine.core.FastRandom;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.RelativeSpeeds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Candidate lists for a granular neighbourhood (Toth and Vigo, 2003): for each node, the jobs that are cheapest to run
 * next. A list is built when it is first needed.
 *
 * <p>The cost of a candidate is its setup, plus the time that it loses by being slow on this machine type. After
 * {@link #weighMixing} it also includes a <i>mixing loss</i>, which estimates the harm of putting a low-variance job
 * and a high-variance job on the same machine.
 */
final class Neighbours {
    private static final int MAX_LIST_LENGTH = 16;

    /** The share of the mixing loss of two jobs that is added to the cost of the arc between them. */
    private static final double MIXING_LOSS_WEIGHT = 0.8;

    private final MachineType type;
    private final RelativeSpeeds speeds;
    private final FastRandom random;
    private final int length;
    private int[] successors = {};
    private final boolean[] listed;
    private final double[] candidateCosts;
    private @Nullable IdealMachine ideal;

    /** The problem must have two jobs or more. */
    Neighbours(MachineType type, RelativeSpeeds speeds, FastRandom random) {
        this.speeds = speeds;
        this.type = type;
        this.random = random;
        length = Math.min(MAX_LIST_LENGTH, type.jobs() - 1);

        listed = new boolean[type.jobs() + 1];
        candidateCosts = new double[length];
    }

    /**
     * Includes the mixing loss in the lists from now on. Without it, on a large instance most of the cheapest setups
     * join jobs that no good schedule puts on the same machine.
     */
    void weighMixing(double machinePrice) {
        ideal = new IdealMachine(type);
        ideal.setMachinePrice(machinePrice);
        Arrays.fill(listed, false);
    }

    /** How much more two jobs cost together on an {@link IdealMachine} than apart, converted to an equivalent load. */
    private double mixingLoss(int node, int job) {
        if (ideal == null || node == type.depot() || !type.allows(node) || !type.allows(job)) {
            return 0;
        }
        double nodeLoad = type.leastLoadAfterJob(node);
        double jobLoad = type.leastLoadAfterJob(job);
        double together = ideal.cost(nodeLoad + jobLoad, type.variance(node) + type.variance(job));
        double apart = ideal.cost(nodeLoad, type.variance(node)) + ideal.cost(jobLoad, type.variance(job));
        return together > apart && together < Double.POSITIVE_INFINITY
                ? (nodeLoad + jobLoad) * (1 - apart / together)
                : 0;
    }

    /** A random job from this node's list, with the cheapest candidates the most likely. */
    int successorOf(int node) {
        if (!listed[node]) {
            buildList(node);
        }
        return successors[node * length + random.lowBelow(length)];
    }

    private void buildList(int node) {
        listed[node] = true;
        if (successors.length == 0) {
            successors = new int[listed.length * length];
        }
        int jobs = type.jobs();
        int size = 0;
        // The scan starts at a random job, so that ties do not always favour the same jobs.
        for (int scanned = 0, job = random.below(jobs);
                scanned < jobs;
                scanned++, job = job + 1 == jobs ? 0 : job + 1) {
            double cost = type.setup(node, job) + speeds.regret(type, job);
            cost += size == length && cost >= candidateCosts[length - 1]
                    ? 0
                    : MIXING_LOSS_WEIGHT * mixingLoss(node, job);
            if (job == node || (size == length && cost >= candidateCosts[length - 1])) {
                continue;
            }
            int rank = size < length ? size++ : length - 1;
            for (; rank > 0 && candidateCosts[rank - 1] > cost; rank--) {
                candidateCosts[rank] = candidateCosts[rank - 1];
                successors[node * length + rank] = successors[node * length + rank - 1];
            }
            candidateCosts[rank] = cost;
            successors[node * length + rank] = job;
        }
    }
}
