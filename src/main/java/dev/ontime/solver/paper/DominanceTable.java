package dev.ontime.solver.paper;

import static dev.ontime.solver.paper.HashIndex.NONE;

/**
 * Applies a {@link Dominance} rule, by storing the {@link Signature}s of the nodes created so far.
 *
 * <p>Of two equal nodes the older one is kept, and a newer node prunes an older one only if it is strictly better. So
 * nodes cannot prune each other in a cycle, and every pruned node is dominated by one that is not. When the memory is
 * used up, the table forgets the newer half of its entries. That is safe, because a forgotten node only stops pruning
 * others.
 */
final class DominanceTable {
    private final Dominance rule;
    private final boolean enabled;
    private final Signature tested;
    private final HashIndex index;

    /** The entries, one after another. Each consists of a key, its costs, and a cost for each of its slots. */
    private final PagedLongArray entries;

    private final int costsAt;
    private final int slotsAt;
    private int end = NONE + 1;

    /** A table that is not enabled admits every node. */
    DominanceTable(Dominance rule, boolean enabled, MemoryAllowance memory) {
        this.rule = rule;
        this.enabled = enabled;
        tested = rule.newSignature();
        index = new HashIndex(memory);
        entries = new PagedLongArray(memory);
        costsAt = tested.key.length;
        slotsAt = costsAt + tested.costs.length;
    }

    /** Returns false if a stored node dominates this new one. Otherwise stores the node, if memory allows. */
    boolean admits(PartialSchedule node) {
        if (!enabled) {
            return true;
        }
        int sameCosts = NONE;
        int superseded = NONE;
        for (int entry = firstEntryFor(node); entry != NONE; entry = index.next()) {
            if (hasKey(entry)) {
                boolean noWorse = costsNoMore(entry);
                if (noWorse && slotCost(entry) <= tested.slotCost) {
                    return false;
                } else if (noWorse && costsNoLess(entry)) {
                    sameCosts = entry;
                } else if (slotCost(entry) >= tested.slotCost && costsNoLess(entry)) {
                    superseded = entry;
                }
            }
        }
        // Reuse a superseded entry, because this node's siblings are likely to supersede its other slots as well.
        int entry = sameCosts != NONE ? sameCosts : reset(superseded != NONE ? superseded : newEntry());
        if (entry != NONE) {
            entries.setDouble(entry + slotsAt + tested.slot, tested.slotCost);
        }
        return true;
    }

    /** See {@link Dominance#alsoPrunesSiblings}. */
    boolean alsoPrunesSiblings(PartialSchedule node) {
        return rule.alsoPrunesSiblings(node);
    }

    /** Whether a strictly better node has been stored since this one was admitted. */
    boolean strictlyDominates(PartialSchedule node) {
        for (int entry = enabled ? firstEntryFor(node) : NONE; entry != NONE; entry = index.next()) {
            if (hasKey(entry)
                    && costsNoMore(entry)
                    && (slotCost(entry) < tested.slotCost
                            || (slotCost(entry) == tested.slotCost && !costsNoLess(entry)))) {
                return true;
            }
        }
        return false;
    }

    private int firstEntryFor(PartialSchedule node) {
        rule.describe(node, tested);
        long hash = 0;
        for (long word : tested.key) {
            hash = Hashes.mix(hash, word);
        }
        return index.first(hash);
    }

    private boolean hasKey(int entry) {
        for (int i = 0; i < tested.key.length; i++) {
            if (entries.get(entry + i) != tested.key[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean costsNoMore(int entry) {
        for (int i = 0; i < tested.costs.length; i++) {
            if (entries.getDouble(entry + costsAt + i) > tested.costs[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean costsNoLess(int entry) {
        for (int i = 0; i < tested.costs.length; i++) {
            if (entries.getDouble(entry + costsAt + i) < tested.costs[i]) {
                return false;
            }
        }
        return true;
    }

    /** The entry's cost in the tested node's slot. An empty slot holds NaN, which fails every comparison. */
    private double slotCost(int entry) {
        return entries.getDouble(entry + slotsAt + tested.slot);
    }

    private int newEntry() {
        int entry = end;
        int length = slotsAt + tested.slots;
        if (!entries.growTo((long) entry + length) || !index.add(entry)) {
            end = Math.min(end, index.removeFrom(end / 2 + 1));
            return NONE;
        }
        end += length;
        for (int i = 0; i < tested.key.length; i++) {
            entries.set(entry + i, tested.key[i]);
        }
        return entry;
    }

    private int reset(int entry) {
        for (int i = 0; entry != NONE && i < tested.costs.length + tested.slots; i++) {
            entries.setDouble(entry + costsAt + i, i < tested.costs.length ? tested.costs[i] : Double.NaN);
        }
        return entry;
    }
}
