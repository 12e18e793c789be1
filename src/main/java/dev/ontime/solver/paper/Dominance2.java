package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;

/**
 * Theorem 5, corrected. Node A dominates node B if all of the following hold: they have assigned the same jobs; each
 * open machine has the same last job and variance in both, and no more load in A; the closed machines of A have no more
 * risk than those of B; and A has at least as many machines left.
 *
 * <p>Every completion of B can then be applied to A. It adds the same setups, means and variances to each open machine,
 * and risk rises with load, so the result is at least as good. Pruning B therefore cannot lose the optimum.
 */
final class Dominance2 implements Dominance {
    private final int jobWords;
    private final int machines;
    private final boolean closesMachines;

    Dominance2(MachineType type, Branching branching) {
        jobWords = JobSet.wordsFor(type.jobs());
        machines = type.count();
        closesMachines = branching.closesMachines();
    }

    @Override
    public Signature newSignature() {
        return closesMachines ? new Signature(jobWords + 1, 2) : new Signature(jobWords + 2 * machines, machines - 1);
    }

    @Override
    public void describe(PartialSchedule node, Signature signature) {
        if (closesMachines) {
            describeCurrentMachine(node, signature);
        } else {
            describeEveryMachine(node, signature);
        }
    }

    /**
     * If a node that starts a new machine is dominated, then some other parent has placed the same jobs as this node's
     * parent, with no more risk and on no more machines. That parent can start its next machine with any of the
     * remaining jobs, so its children dominate all the siblings too.
     */
    @Override
    public boolean alsoPrunesSiblings(PartialSchedule node) {
        return closesMachines && node.beginsMachine();
    }

    /**
     * The signature for schemes that close machines, in which every open machine but the current one is empty. The key
     * holds the jobs and the variance without the last job, and that job selects the slot. Siblings thus share a key.
     */
    private void describeCurrentMachine(PartialSchedule node, Signature signature) {
        int machine = node.currentMachine();
        int lastJob = node.lastJob(machine);
        node.assigned().copyWithout(lastJob, signature.key);
        signature.key[jobWords] =
                node.beginsMachine() ? -1 : Double.doubleToRawLongBits(node.varianceBeforeLatestJob());
        signature.costs[0] = node.closedRisk();
        signature.costs[1] = machine;
        signature.slots = node.unassignedJobs() + 1;
        signature.slot = lastJob - node.assigned().countBelow(lastJob);
        signature.slotCost = node.load(machine);
    }

    private void describeEveryMachine(PartialSchedule node, Signature signature) {
        node.assigned().copyTo(signature.key);
        for (int machine = 0; machine < machines; machine++) {
            signature.key[jobWords + 2 * machine] = node.lastJob(machine);
            signature.key[jobWords + 2 * machine + 1] = Double.doubleToRawLongBits(node.variance(machine));
        }
        for (int machine = 0; machine < machines - 1; machine++) {
            signature.costs[machine] = node.load(machine);
        }
        signature.slotCost = node.load(machines - 1);
    }
}
