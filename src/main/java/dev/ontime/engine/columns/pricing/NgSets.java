package dev.ontime.engine.columns.pricing;

/**
 * The ng-sets of the ng-path relaxation (Baldacci, Mingozzi and Roberti, 2011). Each node has a small set of other
 * nodes, and a path may not return to a job that is in the set of every node visited in between. A path that repeats no
 * job obeys this rule whatever the sets are, so they affect only how tight the bounds are. The sets start empty, and
 * grow to forbid the cycles that appear in the cheapest ng-paths.
 *
 * <p>A label's <i>ng-memory</i> is a subset of its node's ng-set, stored as a bit mask.
 */
final class NgSets {
    static final int CAPACITY = 10;

    private final int size;

    /**
     * For each pair of nodes, the bit that represents the second in the ng-set of the first, or 0 if it is not a
     * member.
     */
    private final char[] bits;

    private final int[] members;
    private final int[] additions;

    NgSets(int size) {
        this.size = size;
        bits = new char[size * size];
        members = new int[size * CAPACITY];
        additions = new int[size];
    }

    int bit(int node, int other) {
        return bits[node * size + other];
    }

    /** The member of a node's ng-set that the lowest bit of an ng-memory represents. */
    int lowestMember(int node, int memory) {
        return members[node * CAPACITY + Integer.numberOfTrailingZeros(memory)];
    }

    /**
     * The ng-memory that results from putting {@code node} in front of a label at {@code next}. It holds {@code next}
     * and the label's memory, restricted to the ng-set of {@code node}.
     */
    int extendMemory(int node, int next, int memory) {
        int carried = bit(node, next);
        for (int rest = memory; rest != 0; rest &= rest - 1) {
            carried |= bit(node, lowestMember(next, rest));
        }
        return carried;
    }

    /** Forbids the shortest cycles of a path that are not yet forbidden, and returns whether any set changed. */
    boolean forbidShortestCycles(int[] path, int length) {
        boolean changed = false;
        for (int span = 2; span < length && !changed; span++) {
            for (int from = 0; from + span < length; from++) {
                for (int at = from + 1; path[from] == path[from + span] && at < from + span; at++) {
                    changed |= add(path[at], path[from]);
                }
            }
        }
        return changed;
    }

    /**
     * Adds a member to a node's ng-set, and returns whether it is new. A full set drops its oldest member, which is the
     * least likely to matter at the current duals.
     */
    private boolean add(int node, int other) {
        if (node == other || bit(node, other) != 0) {
            return false;
        }
        int slot = additions[node] % CAPACITY;
        if (additions[node]++ >= CAPACITY) {
            bits[node * size + members[node * CAPACITY + slot]] = 0;
        }
        members[node * CAPACITY + slot] = other;
        bits[node * size + other] = (char) (1 << slot);
        return true;
    }
}
