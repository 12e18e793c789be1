package dev.ontime.engine.core;

import java.util.SplittableRandom;

/**
 * Random numbers for the inner loops of local search. Integers are drawn by a multiplication and a shift, which is very
 * slightly biased but avoids the division that an exactly uniform choice would cost.
 */
public final class FastRandom {
    private final SplittableRandom random;

    public FastRandom(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A uniformly distributed integer from 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
    }

    /** An integer from 0 to {@code bound - 1}, with small values more likely than large ones. */
    public int lowBelow(int bound) {
        long bits = random.nextLong();
        long productOfTwoUniforms = ((bits >>> 40) * (bits & 0xFFFFFF)) >>> 24;
        return (int) ((productOfTwoUniforms * bound) >>> 24);
    }

    /** An exponentially distributed number with mean 1. */
    public double exponential() {
        return -Math.log(1 - random.nextDouble());
    }

    /** The index of a randomly chosen set bit. At least one bit must be set. */
    public int anyBitOf(long bits) {
        long rest = bits;
        for (int skip = (bits & (bits - 1)) == 0 ? 0 : below(Long.bitCount(bits)); skip > 0; skip--) {
            rest &= rest - 1;
        }
        return Long.numberOfTrailingZeros(rest);
    }
}
