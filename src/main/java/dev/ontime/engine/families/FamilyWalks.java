package dev.ontime.engine.families;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Tabulates the shortest walk through each subset of some families, by Held and Karp's recursion. Changeovers need not
 * obey the triangle inequality, so a walk may return to a family as a <i>bridge</i> between two others. A walk stays
 * within its set, since passing through a family takes one of its jobs. It may use a bridge more often than the family
 * has jobs, which can only make it shorter, so its length is a lower bound on the changeovers. In a subset, bit i
 * stands for the i-th smallest member.
 */
public final class FamilyWalks {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int SETS_BETWEEN_POLLS = 4096;

    private final int[] members;
    private final int size;

    /** The changeovers, by the family entered and then by the family left, with the depot last. */
    private final double[][] into;

    private final int bridges;

    /** By last family, then by the set of the others: the shortest walk that has visited them all and ends there. */
    private final double[][] open;

    private final double[] lengths;
    private final int[] present;
    private final double[] ends;

    /** @param bridges the families that may be visited more than once */
    public FamilyWalks(double[][] changeovers, long families, long bridges) {
        members = IntStream.range(0, Long.SIZE)
                .filter(family -> (families >> family & 1) != 0)
                .toArray();
        size = members.length;
        into = new double[size + 1][size + 1];
        int bits = 0;
        for (int head = 0; head <= size; head++) {
            for (int tail = 0; tail <= size; tail++) {
                into[head][tail] = changeovers[tail < size ? members[tail] : changeovers.length - 1][
                        head < size ? members[head] : changeovers.length - 1];
            }
            bits |= head < size && (bridges >> members[head] & 1) != 0 ? 1 << head : 0;
        }
        this.bridges = bits;
        open = new double[size][1 << (size - 1)];
        lengths = new double[1 << size];
        present = new int[size];
        ends = new double[size];
    }

    public static long bytesNeeded(int families) {
        return (4L * families + 8) << families;
    }

    /** Fills the table. It reports its work to {@code spend}, and returns false if that tells it to stop. */
    public boolean build(LongPredicate spend) {
        for (int set = 1; set < lengths.length; set++) {
            if (set % SETS_BETWEEN_POLLS == 0 && !spend.test((long) SETS_BETWEEN_POLLS * size / 4)) {
                return false;
            }
            add(set);
        }
        return true;
    }

    private void add(int set) {
        int count = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            present[count++] = Integer.numberOfTrailingZeros(rest);
        }
        // The smaller sets have already filled in the walks that end with a first visit to their last family.
        double shortest = NONE;
        for (int at = 0; at < count; at++) {
            ends[at] = count == 1 ? into[present[at]][size] : open[present[at]][without(set, present[at])];
        }
        addBridges(count);
        for (int at = 0; at < count; at++) {
            open[present[at]][without(set, present[at])] = ends[at];
            double length = ends[at] + into[size][present[at]];
            shortest = length < shortest ? length : shortest;
        }
        lengths[set] = shortest;
        for (int rest = ~set & (lengths.length - 1); rest != 0; rest &= rest - 1) {
            int next = Integer.numberOfTrailingZeros(rest);
            open[next][without(set, next)] = leastInto(next, count);
        }
    }

    private double leastInto(int head, int count) {
        double[] steps = into[head];
        double least = NONE;
        for (int at = 0; at < count; at++) {
            double length = ends[at] + steps[present[at]];
            least = length < least ? length : least;
        }
        return least;
    }

    /** Extends the walks to families that they have already visited, until none gets shorter (Bellman and Ford). */
    private void addBridges(int count) {
        for (boolean shorter = count > 1; shorter; ) {
            shorter = false;
            for (int at = 0; at < count; at++) {
                double length = (bridges >> present[at] & 1) != 0 ? leastInto(present[at], count) : NONE;
                if (length < ends[at]) {
                    ends[at] = length;
                    shorter = true;
                }
            }
        }
    }

    /** A set with one bit taken out, and those above it moved down. */
    private static int without(int set, int member) {
        return (set & ((1 << member) - 1)) | (set >>> (member + 1) << member);
    }

    /** By subset: the length of its shortest walk, from the depot and back, or +∞ if it has none. It is not a copy. */
    public double[] lengths() {
        return lengths;
    }

    /** The families along the shortest walk through all members, whose length must be finite. */
    int[] walk() {
        Deque<Integer> walk = new ArrayDeque<>();
        int set = lengths.length - 1;
        int last = bestBefore(set, size, 0);
        // Steps of length 0 could form a cycle, so within one set we never step back to the same family twice.
        int seen = 0;
        while (true) {
            walk.addFirst(members[last]);
            int before = set ^ (1 << last);
            if (before == 0) {
                return walk.stream().mapToInt(Integer::intValue).toArray();
            }
            seen |= 1 << last;
            int first = bestBefore(before, last, 0);
            int back = bestBefore(set, last, seen);
            boolean isFirstVisit = back < 0 || via(before, first, last) <= open[last][without(set, last)];
            set = isFirstVisit ? before : set;
            seen = isFirstVisit ? 0 : seen;
            last = isFirstVisit ? first : back;
        }
    }

    private int bestBefore(int set, int head, int except) {
        int best = -1;
        for (int rest = set & ~except; rest != 0; rest &= rest - 1) {
            int tail = Integer.numberOfTrailingZeros(rest);
            best = best < 0 || via(set, tail, head) < via(set, best, head) ? tail : best;
        }
        return best;
    }

    private double via(int set, int tail, int head) {
        return open[tail][without(set, tail)] + into[head][tail];
    }
}
