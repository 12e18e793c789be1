package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.solver.Run;

/**
 * The best-first branch and bound of the paper's section 4. Once the queue has run out of memory, each node that is
 * taken from it is searched depth first, which needs no memory beyond the partial schedule.
 */
final class Search {
    /** The run's limits are checked every POLL_EFFORT / jobs nodes, because a node's cost grows with the jobs. */
    private static final int POLL_EFFORT = 4096;

    private enum Outcome {
        /** The node was scored, pruned or queued. */
        DONE,
        /** The node was pruned, and so are its remaining siblings on the same machine. */
        PRUNED_WITH_SIBLINGS,
        EXPAND_NOW
    }

    private final int jobs;
    private final Rules rules;
    private final Branching branching;
    private final UpperBound[] bounds;
    private final Run run;
    private final Incumbent incumbent;
    private final OpenNodes queue;
    private final PartialSchedule node;
    private final NodeCounts counts = new NodeCounts();
    private final long workLimit;

    /** The bound of the node being expanded. It covers the descendants that are not yet in the queue. */
    private double expandingBound;

    private boolean depthFirst;
    private boolean stopped;
    private long nextPoll;

    Search(MachineType type, Rules rules, Run run, MemoryAllowance memory) {
        this.rules = rules;
        this.run = run;
        jobs = type.jobs();
        branching = rules.branching();
        bounds = rules.bounds().toArray(UpperBound[]::new);
        incumbent = new Incumbent(run, rules.sound());
        queue = new OpenNodes(type, memory);
        node = new PartialSchedule(type, branching.closesMachines());
        workLimit = run.settings().workLimit().orElse(Long.MAX_VALUE);
    }

    void solve() {
        counts.created++;
        expandingBound = bound();
        if (!isCutOff(expandingBound)) {
            incumbent.claim(expandingBound);
            expand();
        }
        // The queue is ordered by bound, so once its first node cannot beat the incumbent, no node can.
        while (!stopped && queue.leastRisk() < incumbent.riskToBeat()) {
            expandingBound = queue.leastRisk();
            queue.takeInto(node);
            if (rules.dominance2().strictlyDominates(node)) {
                counts.prunedByDominance2++;
            } else {
                expand();
            }
        }
        if (!stopped) {
            expandingBound = Double.POSITIVE_INFINITY;
            counts.prunedByDominance1 += rules.dominance1().enabled() ? queue.size() : 0;
        }
        run.addWork(counts.created - run.work());
        counts.reportTo(run);
        incumbent.claim(leastOpenRisk());
    }

    /**
     * Creates the node's children, machine by machine and job by job. A child for which the queue has no room is
     * searched depth first at once.
     */
    private void expand() {
        int level = node.size();
        countExpansion();
        int machine = branching.firstMachine(node);
        int job = -1;
        while (true) {
            job = node.assigned().nextAbsent(job + 1);
            if (job < jobs) {
                if (shouldStop()) {
                    return;
                }
                node.add(job, machine);
                Outcome outcome = processNewNode();
                if (outcome == Outcome.EXPAND_NOW) {
                    countExpansion();
                    machine = branching.firstMachine(node);
                    job = -1;
                } else {
                    node.removeLast();
                    job = outcome == Outcome.PRUNED_WITH_SIBLINGS ? jobs - 1 : job;
                }
            } else if (machine < branching.lastMachine(node)) {
                machine++;
                job = -1;
            } else if (node.size() > level) {
                machine = node.currentMachine();
                job = node.lastJob(machine);
                node.removeLast();
            } else {
                return;
            }
        }
    }

    /** Scores, prunes or queues the node just created. */
    private Outcome processNewNode() {
        counts.created++;
        if (node.unassignedJobs() == 0) {
            counts.complete++;
            incumbent.consider(node);
            return Outcome.DONE;
        }
        if (!rules.dominance2().admits(node)) {
            int siblings = rules.dominance2().alsoPrunesSiblings(node) ? laterSiblings() : 0;
            counts.created += siblings;
            counts.prunedByDominance2 += 1 + siblings;
            return siblings > 0 ? Outcome.PRUNED_WITH_SIBLINGS : Outcome.DONE;
        }
        double leastRisk = bound();
        if (isCutOff(leastRisk)) {
            return Outcome.DONE;
        }
        depthFirst = depthFirst || !queue.offer(node, leastRisk);
        return depthFirst ? Outcome.EXPAND_NOW : Outcome.DONE;
    }

    /** The number of this node's siblings on the same machine that have not been created yet. */
    private int laterSiblings() {
        int job = node.lastJob(node.currentMachine());
        return node.unassignedJobs() - (job - node.assigned().countBelow(job));
    }

    /** The tightest of the bounds, or the first one that is high enough to prune the node. */
    private double bound() {
        double cutoff = rules.dominance1().cutoff(incumbent);
        double tightest = 0;
        for (int i = 0; i < bounds.length; i++) {
            double leastRisk = bounds[i].leastRisk(node, cutoff);
            if (leastRisk > tightest) {
                tightest = leastRisk;
                if (rules.dominance1().cutsOff(leastRisk, incumbent)) {
                    counts.prunedByBound[i]++;
                    break;
                }
            }
        }
        return tightest;
    }

    private boolean isCutOff(double leastRisk) {
        boolean cutOff = rules.dominance1().cutsOff(leastRisk, incumbent);
        counts.prunedByDominance1 += cutOff ? 1 : 0;
        return cutOff;
    }

    private void countExpansion() {
        counts.expanded++;
        counts.expandedDepthFirst += depthFirst ? 1 : 0;
    }

    private double leastOpenRisk() {
        return Math.min(expandingBound, queue.leastRisk());
    }

    private boolean shouldStop() {
        if (counts.created >= nextPoll) {
            nextPoll = Math.min(workLimit, counts.created + 1 + POLL_EFFORT / jobs);
            run.addWork(counts.created - run.work());
            incumbent.announce(leastOpenRisk());
            stopped = run.shouldStop();
        }
        return stopped;
    }
}
