package dev.ontime.solver.paper;

/** Figure 2: the machine index never falls. No schedule is lost, as each can be built one machine after another. */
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
