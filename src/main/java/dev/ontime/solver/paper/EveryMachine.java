package dev.ontime.solver.paper;

/** Figure 1: any job on any machine. It reaches each schedule once for every way to interleave its machines. */
final class EveryMachine implements Branching {
    @Override
    public int firstMachine(PartialSchedule node) {
        return 0;
    }

    @Override
    public int lastMachine(PartialSchedule node) {
        return node.machines() - 1;
    }

    @Override
    public boolean closesMachines() {
        return false;
    }
}
