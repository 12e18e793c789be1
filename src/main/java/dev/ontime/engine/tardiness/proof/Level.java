package dev.ontime.engine.tardiness.proof;

import java.util.Arrays;

/**
 * The labels of one length in a {@link Labelling}, in flat arrays. A label is a partial path. Labels with the same jobs, and the
 * same setups after their last job, are chained in a hash table so that they can be compared.
 */
final class Level {

    private static final int SETUPS = 0;
    private static final int COST = 1;
    private static final int KEY = 2;
    private static final int PROCESSING = 3;
    private static final int VARIANCE = 4;
    private static final int THIRD = 5;
    private static final int DUALS = 6;
    private static final int SUMS = 7;

    final int words;
    int count;
    long[] sets = {};
    int[] lasts = {};
    int[] ticks = {};
    int[] parents = {};
    private double[] sums = {};
    private int[] groups = {};
    private int[] chain = {};
    private int[] table = {};

    Level(int jobs) {
        words = (jobs + 63) / 64;
        grow(64);
    }

    static long bytesPerLabel(int jobs) {
        return 8L * ((jobs + 63) / 64 + SUMS) + 28;
    }

    double setups(int label) {
        return sums[SUMS * label + SETUPS];
    }

    /** Infinite for a label that has been dominated. */
    double cost(int label) {
        return sums[SUMS * label + COST];
    }

    /** A lower bound on the net cost of any path that begins with the label. */
    double key(int label) {
        return sums[SUMS * label + KEY];
    }

    double processing(int label) {
        return sums[SUMS * label + PROCESSING];
    }

    double variance(int label) {
        return sums[SUMS * label + VARIANCE];
    }

    double third(int label) {
        return sums[SUMS * label + THIRD];
    }

    double duals(int label) {
        return sums[SUMS * label + DUALS];
    }

    void clear() {
        count = 0;
        Arrays.fill(table, -1);
    }

    /** Makes the next free label a copy of another's jobs with one more. It does not count until it is {@linkplain #admit admitted}. */
    void prepare(Level before, int parent, int job) {
        if (count == lasts.length) {
            grow(2 * count);
        }
        System.arraycopy(before.sets, parent * words, sets, count * words, words);
        sets[count * words + (job >> 6)] |= 1L << job;
    }

    void setSums(
            double setups, double cost, double key, double processing, double variance, double third, double duals) {
        int at = SUMS * count;
        sums[at + SETUPS] = setups;
        sums[at + COST] = cost;
        sums[at + KEY] = key;
        sums[at + PROCESSING] = processing;
        sums[at + VARIANCE] = variance;
        sums[at + THIRD] = third;
        sums[at + DUALS] = duals;
    }

    /** Decides whether one label makes another with the same jobs and group needless. */
    interface Dominance {
        boolean dominates(Level level, int label, int other);
    }

    /** Keeps the prepared label unless another dominates it, and marks those that it dominates. */
    void admit(int last, int group, int tick, int parent, Dominance rule) {
        int label = count;
        lasts[label] = last;
        groups[label] = group;
        ticks[label] = tick;
        parents[label] = parent;
        int slot = slotOf(label);
        int replaced = -1;
        for (int other = table[slot]; other >= 0; other = chain[other]) {
            if (groups[other] == group && cost(other) < Double.POSITIVE_INFINITY && hasSameJobs(label, other)) {
                if (replaced < 0 && rule.dominates(this, other, label)) {
                    return;
                }
                if (rule.dominates(this, label, other)) {
                    sums[SUMS * other + COST] = Double.POSITIVE_INFINITY;
                    replaced = other;
                }
            }
        }
        if (replaced >= 0) {
            copy(label, replaced);
        } else {
            chain[label] = table[slot];
            table[slot] = count++;
        }
    }

    private boolean hasSameJobs(int label, int other) {
        return Arrays.equals(sets, label * words, (label + 1) * words, sets, other * words, (other + 1) * words);
    }

    private int slotOf(int label) {
        long hash = groups[label];
        for (int word = 0; word < words; word++) {
            hash = (hash * 0x9E3779B97F4A7C15L + sets[label * words + word]) * 0xBF58476D1CE4E5B9L;
            hash ^= hash >>> 32;
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
    }

    private void copy(int from, int to) {
        System.arraycopy(sets, from * words, sets, to * words, words);
        System.arraycopy(sums, from * SUMS, sums, to * SUMS, SUMS);
        lasts[to] = lasts[from];
        groups[to] = groups[from];
        ticks[to] = ticks[from];
        parents[to] = parents[from];
    }

    /** Drops all but about this many labels with the least keys. Returns a value that no dropped label's key is below. */
    double keepBest(int width) {
        double[] keys = new double[count];
        Arrays.setAll(keys, label -> cost(label) < Double.POSITIVE_INFINITY ? key(label) : Double.POSITIVE_INFINITY);
        Arrays.sort(keys);
        double limit = keys[width];
        int ties = 0;
        while (ties < width && keys[width - 1 - ties] == limit) {
            ties++;
        }
        int kept = 0;
        for (int label = 0; label < count; label++) {
            if (cost(label) < Double.POSITIVE_INFINITY && (key(label) < limit || (key(label) == limit && ties-- > 0))) {
                copy(label, kept++);
            }
        }
        count = kept;
        rehash();
        return limit;
    }

    private void grow(int capacity) {
        sets = Arrays.copyOf(sets, capacity * words);
        sums = Arrays.copyOf(sums, capacity * SUMS);
        lasts = Arrays.copyOf(lasts, capacity);
        groups = Arrays.copyOf(groups, capacity);
        ticks = Arrays.copyOf(ticks, capacity);
        parents = Arrays.copyOf(parents, capacity);
        chain = new int[capacity];
        table = new int[2 * capacity];
        rehash();
    }

    private void rehash() {
        Arrays.fill(table, -1);
        for (int label = 0; label < count; label++) {
            int slot = slotOf(label);
            chain[label] = table[slot];
            table[slot] = label;
        }
    }
}
