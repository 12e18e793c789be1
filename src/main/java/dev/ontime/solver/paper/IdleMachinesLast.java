package dev.ontime.solver.paper;

/**
 * Figure 3, corrected: the machine index starts at the first machine, never falls, and rises by at most one.
 *
 * <p>Machines are identical, so every schedule has a twin whose idle machines come last, and that twin is reached. It
 * may end before the last machine.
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
