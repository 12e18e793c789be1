package dev.ontime.engine.bounds.flow;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Setups;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The allowed arcs of one machine type. Each node's arcs are sorted by increasing setup, so that a search for the
 * cheapest can stop early. The nodes are the jobs, followed by one depot for each type. An arc from a depot to itself
 * represents an idle machine.
 */
final class SortedArcs {
    /**
     * The arcs into each node. An entry has the setup as a float in its upper 32 bits, and the node at the other end in
     * its lower 32 bits. The setup is rounded down, so that bounds stay valid.
     */
    final long[][] into;

    /** The arcs out of each node, in the same form. */
    final long[][] outOf;

    private SortedArcs(int nodes) {
        into = new long[nodes][0];
        outOf = new long[nodes][0];
    }

    /** Sorts the arcs of a type. The result is empty if the budget runs out. */
    static Optional<SortedArcs> of(MachineType type, int nodes, WorkBudget budget) {
        SortedArcs arcs = new SortedArcs(nodes);
        int[] usable =
                IntStream.rangeClosed(0, type.jobs()).filter(type::allows).toArray();
        for (int node : usable) {
            if (!budget.spend(usable.length / 2 + 1)) {
                return Optional.empty();
            }
            arcs.into[nodeOf(type, node)] = sorted(type, node, usable, other -> type.setup(other, node));
            arcs.outOf[nodeOf(type, node)] = sorted(type, node, usable, other -> type.setup(node, other));
        }
        return Optional.of(arcs);
    }

    /** Converts a type's own node number to the numbering here, in which each type has a separate depot. */
    static int nodeOf(MachineType type, int node) {
        return node == type.depot() ? node + type.index() : node;
    }

    private static long[] sorted(MachineType type, int node, int[] usable, IntToDoubleFunction setups) {
        long[] arcs = new long[usable.length];
        int count = 0;
        for (int other : usable) {
            double setup = other != node || node == type.depot() ? setups.applyAsDouble(other) : Setups.FORBIDDEN;
            if (setup < Setups.FORBIDDEN) {
                float near = (float) Math.abs(setup);
                arcs[count++] = (long) Float.floatToIntBits(near > setup ? Math.nextDown(near) : near) << Integer.SIZE
                        | nodeOf(type, other);
            }
        }
        Arrays.sort(arcs, 0, count);
        return count == arcs.length ? arcs : Arrays.copyOf(arcs, count);
    }

    static double setupOf(long arc) {
        return Float.intBitsToFloat((int) (arc >>> Integer.SIZE));
    }

    static int endOf(long arc) {
        return (int) arc;
    }
}
