package dev.ontime.engine.families;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cache of short walks through the sets of families that batch annealing meets, for one machine type and one thread.
 */
final class WalkCache {
    /** Larger sets get a nearest-neighbour walk, as the exact one doubles in cost with each family. */
    private static final int MOST_EXACT = 10;

    private static final int BITS = 16;

    /** A walk, its length, and the families that it visits more than once. */
    static final class Walk {
        final int[] families;
        final double length;
        final long bridges;

        /** The best walk that visits no family twice, once it has been asked for. */
        private @Nullable Walk plain;

        private Walk(int[] families, double length) {
            this.families = families;
            this.length = length;
            long seen = 0;
            long twice = 0;
            for (int family : families) {
                twice |= seen & 1L << family;
                seen |= 1L << family;
            }
            bridges = twice;
        }

        boolean fits(int[] jobsByFamily) {
            for (long rest = bridges; rest != 0; rest &= rest - 1) {
                int family = Long.numberOfTrailingZeros(rest);
                int visits = 0;
                for (int visited : families) {
                    visits += visited == family ? 1 : 0;
                }
                if (visits > jobsByFamily[family]) {
                    return false;
                }
            }
            return true;
        }
    }

    private static final Walk IDLE = new Walk(new int[0], 0);

    private final double[][] changeovers;
    private final long bridges;
    private final long[] sets;
    private final Walk[] walks;
    private long steps;

    WalkCache(Families families, MachineType type) {
        changeovers = families.changeovers(type);
        bridges = families.withSeveralJobs();
        sets = new long[1 << Math.min(BITS, families.count() + 2)];
        walks = new Walk[sets.length];
        Arrays.fill(walks, IDLE);
    }

    /** The shortest walk known through a set. */
    Walk through(long set) {
        int slot = (int) ((set * 0x9E3779B97F4A7C15L) >>> 40) & (sets.length - 1);
        if (sets[slot] != set) {
            sets[slot] = set;
            walks[slot] = find(set, bridges);
        }
        return walks[slot];
    }

    /** The same for a machine with these numbers of jobs, which may be too few to visit a family more than once. */
    Walk through(long set, int[] jobsByFamily) {
        Walk walk = through(set);
        if (walk.fits(jobsByFamily)) {
            return walk;
        }
        if (walk.plain == null) {
            walk.plain = find(set, 0);
        }
        return walk.plain;
    }

    /** The units of work spent on finding walks since the last call. */
    long takeWork() {
        long units = steps / 16;
        steps = 0;
        return units;
    }

    private Walk find(long set, long mayRepeat) {
        int size = Long.bitCount(set);
        if (size == 0) {
            return IDLE;
        }
        if (size > MOST_EXACT) {
            steps += (long) size * size * size / 8;
            return IntStream.range(0, Long.SIZE)
                    .filter(family -> (set >> family & 1) != 0)
                    .mapToObj(first -> byNearestNeighbour(set, first))
                    .min(Comparator.comparingDouble(walk -> walk.length))
                    .orElseThrow();
        }
        steps += 100 + ((long) size << size);
        FamilyWalks table = new FamilyWalks(changeovers, set, mayRepeat);
        table.build(work -> true);
        double length = table.lengths()[(1 << size) - 1];
        return new Walk(length < Double.POSITIVE_INFINITY ? table.walk() : new int[0], length);
    }

    private Walk byNearestNeighbour(long set, int first) {
        int depot = changeovers.length - 1;
        int[] order = new int[Long.bitCount(set)];
        order[0] = first;
        double length = changeovers[depot][first];
        long left = set ^ 1L << first;
        for (int at = 1; at < order.length; left ^= 1L << order[at++]) {
            double[] steps = changeovers[order[at - 1]];
            order[at] = Long.numberOfTrailingZeros(left);
            for (long rest = left; rest != 0; rest &= rest - 1) {
                int family = Long.numberOfTrailingZeros(rest);
                order[at] = steps[family] < steps[order[at]] ? family : order[at];
            }
            length += steps[order[at]];
        }
        return new Walk(order, length + changeovers[order[order.length - 1]][depot]);
    }
}
