package dev.ontime.solver.paper;

/**
 * What a {@link Dominance} compares. One node dominates another if they have the same key and slot, and none of its
 * costs is greater, the slot's cost included.
 *
 * <p>Slots only save memory and time: siblings that agree in key and costs share one record, with a slot each.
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
