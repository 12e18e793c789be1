package dev.ontime.solver.paper;

/**
 * The branching scheme of figure 3 as printed: no child may leave a machine idle. This is unsound, because the optimal
 * schedule may have an idle machine.
 */
final class PrintedNoIdleMachine implements Branching {
    @Override
    public int firstMachine(PartialSchedule node) {
        boolean eachJobIsNeeded = node.size() > 0 && node.unassignedJobs() == node.emptyMachines();
        return node.currentMachine() + (eachJobIsNeeded ? 1 : 0);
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
