package dev.ontime.solver.paper;

/**
 * The branching scheme of figure 3, corrected: the machine index starts at the first machine, never falls, and rises by
 * at most one at a time. A schedule may be complete before the last machine is reached.
 *
 * <p>The machines are identical, so every schedule is equivalent to one whose idle machines come last. This scheme
 * generates that schedule, and so cannot lose the optimum.
 */
final class IdleMachinesLast implements Branching {
    @Override
    public int firstMachine(PartialSchedule node) {
        return node.currentMachine();
    }

    @Override
    public int lastMachine(PartialSchedule node) {
        return node.size() == 0 ? 0 : Math.min(node.currentMachine() + 1, node.machines() - 1);
    }

    @Override
    public boolean closesMachines() {
        return true;
    }
}
