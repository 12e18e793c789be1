package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;

/**
 * The nodes that are waiting to be expanded, in best-first order: the least bound on risk first, and among equal bounds
 * the children of the most recent parent.
 *
 * <p>A node takes 16 bytes: its bound, the address of its parent, and its <em>move</em>, which is the job and the
 * machine that it adds. Each parent is stored once, as the list of moves that leads to it, packed into as few words as
 * possible.
 */
final class OpenNodes {
    private static final int NOT_STORED = -1;

    private final NodeQueue queue;
    private final PagedLongArray parents;
    private final int machineBits;
    private final int moveBits;
    private final int movesPerWord;
    private int end;

    /** The address of the node being expanded, which is stored when its first child is added. */
    private int parent = NOT_STORED;

    OpenNodes(MachineType type, MemoryAllowance memory) {
        queue = new NodeQueue(memory);
        parents = new PagedLongArray(memory);
        machineBits = bitsFor(type.count() - 1);
        moveBits = machineBits + bitsFor(type.jobs());
        movesPerWord = Long.SIZE / moveBits;
    }

    private static int bitsFor(int greatest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(greatest);
    }

    int size() {
        return queue.size();
    }

    /** The least bound of any node; infinite if there is none. */
    double leastRisk() {
        return size() == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(queue.firstBound());
    }

    /**
     * Adds a child of the node that was taken last, or of the root if none has been taken. Returns false if there is no
     * memory for it.
     */
    boolean offer(PartialSchedule child, double leastRisk) {
        // Non-negative doubles have the same order as their bit patterns.
        long bound = Double.doubleToRawLongBits(Math.max(0, leastRisk));
        return (parent != NOT_STORED || storeParentOf(child))
                && queue.offer(bound, (long) parent << Integer.SIZE | move(child, child.size()));
    }

    /** Stores the moves that lead to the child's parent. No move is encoded as 0, so a 0 marks the end of the list. */
    private boolean storeParentOf(PartialSchedule child) {
        int moves = child.size() - 1;
        int length = moves / movesPerWord + 1;
        if (!parents.growTo((long) end + length)) {
            return false;
        }
        parent = end;
        for (int first = 0; first <= moves; first += movesPerWord) {
            long word = 0;
            for (int step = Math.min(moves, first + movesPerWord); step > first; step--) {
                word = word << moveBits | move(child, step);
            }
            parents.set(end++, word);
        }
        return true;
    }

    /** Removes the first node from the queue, and rebuilds it in the given partial schedule. */
    void takeInto(PartialSchedule schedule) {
        long node = queue.removeFirst();
        schedule.clear();
        for (int address = (int) (node >>> Integer.SIZE), movesInFullWords = 0;
                schedule.size() == movesInFullWords;
                movesInFullWords += movesPerWord) {
            for (long word = parents.get(address++); word != 0; word >>>= moveBits) {
                applyMove((int) word & ((1 << moveBits) - 1), schedule);
            }
        }
        applyMove((int) node, schedule);
        parent = NOT_STORED;
    }

    private int move(PartialSchedule schedule, int step) {
        return (schedule.jobAt(step) + 1) << machineBits | schedule.machineAt(step);
    }

    private void applyMove(int move, PartialSchedule schedule) {
        schedule.add((move >>> machineBits) - 1, move & ((1 << machineBits) - 1));
    }
}
