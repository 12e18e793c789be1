package dev.ontime.solver.paper;

/**
 * The branching scheme of figure 2: the machine index never falls. It loses no schedule, because every schedule can be
 * built one machine after another.
 */
final class NeverFalling implements Branching {
    @Override
    public int firstMachine(PartialSchedule node) {
        return node.currentMachine();
    }

    @Override
    public int lastMachine(PartialSchedule node) {
        return node.machines() - 1;
    }

    @Override
    public boolean closesMachines() {
        return true;
    }
}
