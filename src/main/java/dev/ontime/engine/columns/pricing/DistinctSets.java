package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Columns;
import java.util.SplittableRandom;

/** Collects paths of one machine type. Among paths that have the same set of jobs, it keeps the one of least risk. */
public final class DistinctSets {
    private final Columns paths = new Columns();
    private final int type;
    private final long[] keys;
    private final int[] countDifferences;

    /** A hash table with open addressing. Each slot holds a path's index plus 1, or 0 if the slot is empty. */
    private int[] slots = new int[64];

    /** For each slot, the hash of its path's jobs, which does not depend on their order. */
    private long[] hashes = new long[64];

    public DistinctSets(int type, int rows) {
        this.type = type;
        keys = new SplittableRandom(1).longs(rows).toArray();
        countDifferences = new int[rows];
    }

    public Columns paths() {
        return paths;
    }

    /** Offers a path, and returns whether it was kept because its set of jobs is new or its order is better. */
    public boolean add(int[] rows, int length, double risk) {
        long hash = 0;
        for (int at = 0; at < length; at++) {
            hash += keys[rows[at]];
        }
        int slot = (int) hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int known = slots[slot] - 1;
            if (hashes[slot] == hash && hasSameJobs(known, rows, length)) {
                boolean better = risk < paths.cost(known);
                if (better) {
                    paths.replace(known, rows, risk);
                }
                return better;
            }
        }
        slots[slot] = paths.add(type, rows, length, risk) + 1;
        hashes[slot] = hash;
        if (2 * paths.count() > slots.length) {
            grow();
        }
        return true;
    }

    /** Compares the jobs themselves, because a hash collision could otherwise lose a path of the optimum. */
    private boolean hasSameJobs(int known, int[] rows, int length) {
        if (paths.length(known) != length) {
            return false;
        }
        for (int at = 0; at < length; at++) {
            countDifferences[rows[at]]++;
            countDifferences[paths.row(known, at)]--;
        }
        boolean same = true;
        for (int at = 0; at < length; at++) {
            same &= countDifferences[rows[at]] == 0;
        }
        for (int at = 0; at < length; at++) {
            countDifferences[rows[at]] = 0;
            countDifferences[paths.row(known, at)] = 0;
        }
        return same;
    }

    private void grow() {
        int[] oldSlots = slots;
        long[] oldHashes = hashes;
        slots = new int[2 * oldSlots.length];
        hashes = new long[slots.length];
        for (int old = 0; old < oldSlots.length; old++) {
            if (oldSlots[old] != 0) {
                int slot = (int) oldHashes[old] & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = oldSlots[old];
                hashes[slot] = oldHashes[old];
            }
        }
    }
}
