package dev.ontime.solver.paper;

import dev.ontime.solver.internal.Problem;

/**
 * Theorem 5 as its proof reads: the same jobs, no more load on any machine, and no lower a service level so far.
 * Unsound, since the next setup depends on a machine's last job, and its risk on its variance.
 */
final class PrintedDominance2 implements Dominance {
    private final Problem problem;
    private final UpperBound ownRisk;

    PrintedDominance2(Problem problem) {
        this.problem = problem;
        ownRisk = new PrintedUpperBound1(problem);
    }

    @Override
    public Signature newSignature() {
        return new Signature(JobSet.wordsFor(problem.jobs()), problem.machines());
    }

    @Override
    public void describe(PartialSchedule node, Signature signature) {
        node.assigned().copyTo(signature.key);
        for (int machine = 0; machine < problem.machines(); machine++) {
            signature.costs[machine] = node.load(machine);
        }
        signature.slotCost = ownRisk.leastRisk(node, Double.POSITIVE_INFINITY);
    }
}
