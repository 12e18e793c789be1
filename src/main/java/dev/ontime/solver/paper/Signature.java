package dev.ontime.solver.paper;

/**
 * The description of a node that a {@link Dominance} rule compares. One node dominates another if they have the same
 * key and the same slot, and neither its {@code slotCost} nor any of its {@code costs} is greater.
 *
 * <p>The slot is logically part of the key, and is separate only to save memory and time: siblings with the same key
 * and costs share one entry of the table, in which each has its own slot.
 */
final class Signature {
    final long[] key;
    final double[] costs;

    /** How many slots this key has. */
    int slots = 1;

    int slot;
    double slotCost;

    Signature(int keyLength, int costCount) {
        key = new long[keyLength];
        costs = new double[costCount];
    }
}
