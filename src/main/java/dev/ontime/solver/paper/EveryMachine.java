package dev.ontime.solver.paper;

/**
 * The branching scheme of figure 1: any job may go to any machine. It generates each schedule many times, once for
 * every way to interleave the sequences of its machines.
 */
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
