package dev.ontime.solver.paper;

import static dev.ontime.solver.paper.HashIndex.NONE;

/**
 * The {@link Signature}s of the nodes met so far.
 *
 * <p>Of two equal nodes the older stays, and a newer node removes an older one only if it is strictly better. So no
 * nodes remove each other in a circle, and the best of each kind is searched. Once memory is spent, the table forgets
 * the newer half of its records. A forgotten node merely removes no others.
 */
final class DominanceTable {
    private final Dominance rule;
    private final boolean enabled;
    private final Signature tested;
    private final HashIndex index;

    /** A record is a key, its costs and its slots. */
    private final Words words;

    private final int costsAt;
    private final int slotsAt;
    private int end = NONE + 1;

    /** A table that is not enabled admits every node. */
    DominanceTable(Dominance rule, boolean enabled, Allowance memory) {
        this.rule = rule;
        this.enabled = enabled;
        tested = rule.newSignature();
        index = new HashIndex(memory);
        words = new Words(memory);
        costsAt = tested.key.length;
        slotsAt = costsAt + tested.costs.length;
    }

    /** Whether no known node is as good as this new one, which is then remembered. */
    boolean admits(PartialSchedule node) {
        if (!enabled) {
            return true;
        }
        int shared = NONE;
        int outdone = NONE;
        for (int record = firstRecordFor(node); record != NONE; record = index.next()) {
            if (hasKey(record)) {
                boolean noWorse = costsNoMore(record);
                if (noWorse && slotCost(record) <= tested.slotCost) {
                    return false;
                } else if (noWorse && costsNoLess(record)) {
                    shared = record;
                } else if (slotCost(record) >= tested.slotCost && costsNoLess(record)) {
                    outdone = record;
                }
            }
        }
        // Siblings tend to outdo the same record, so it is given over to them.
        int record = shared != NONE ? shared : reset(outdone != NONE ? outdone : newRecord());
        if (record != NONE) {
            words.setDouble(record + slotsAt + tested.slot, tested.slotCost);
        }
        return true;
    }

    /** See {@link Dominance#siblingsShareFate}. */
    boolean siblingsShareFate(PartialSchedule node) {
        return rule.siblingsShareFate(node);
    }

    /** Whether a strictly better node has come since this one was remembered. */
    boolean strictlyDominates(PartialSchedule node) {
        for (int record = enabled ? firstRecordFor(node) : NONE; record != NONE; record = index.next()) {
            if (hasKey(record)
                    && costsNoMore(record)
                    && (slotCost(record) < tested.slotCost
                            || (slotCost(record) == tested.slotCost && !costsNoLess(record)))) {
                return true;
            }
        }
        return false;
    }

    private int firstRecordFor(PartialSchedule node) {
        rule.describe(node, tested);
        long hash = 0;
        for (long word : tested.key) {
            hash = Hashes.mix(hash, word);
        }
        return index.first(hash);
    }

    private boolean hasKey(int record) {
        for (int i = 0; i < tested.key.length; i++) {
            if (words.get(record + i) != tested.key[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean costsNoMore(int record) {
        for (int i = 0; i < tested.costs.length; i++) {
            if (words.getDouble(record + costsAt + i) > tested.costs[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean costsNoLess(int record) {
        for (int i = 0; i < tested.costs.length; i++) {
            if (words.getDouble(record + costsAt + i) < tested.costs[i]) {
                return false;
            }
        }
        return true;
    }

    /** NaN for an empty slot, which fails every comparison. */
    private double slotCost(int record) {
        return words.getDouble(record + slotsAt + tested.slot);
    }

    private int newRecord() {
        int record = end;
        int length = slotsAt + tested.slots;
        if (!words.growTo((long) record + length) || !index.add(record)) {
            end = Math.min(end, index.removeFrom(end / 2 + 1));
            return NONE;
        }
        end += length;
        for (int i = 0; i < tested.key.length; i++) {
            words.set(record + i, tested.key[i]);
        }
        return record;
    }

    private int reset(int record) {
        for (int i = 0; record != NONE && i < tested.costs.length + tested.slots; i++) {
            words.setDouble(record + costsAt + i, i < tested.costs.length ? tested.costs[i] : Double.NaN);
        }
        return record;
    }
}
