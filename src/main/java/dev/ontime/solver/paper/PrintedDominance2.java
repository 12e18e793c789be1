package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;

/**
 * Theorem 5 as the paper's proof states it: a node dominates another if it has the same jobs, no more load on any
 * machine, and at least the same service level so far. This is unsound, because a machine's next setup depends on its
 * last job, and its final risk depends on its variance.
 */
final class PrintedDominance2 implements Dominance {
    private final MachineType type;
    private final UpperBound ownRisk;

    PrintedDominance2(MachineType type) {
        this.type = type;
        ownRisk = new PrintedUpperBound1(type);
    }

    @Override
    public Signature newSignature() {
        return new Signature(JobSet.wordsFor(type.jobs()), type.count());
    }

    @Override
    public void describe(PartialSchedule node, Signature signature) {
        node.assigned().copyTo(signature.key);
        for (int machine = 0; machine < type.count(); machine++) {
            signature.costs[machine] = node.load(machine);
        }
        signature.slotCost = ownRisk.leastRisk(node, Double.POSITIVE_INFINITY);
    }
}
