package dev.ontime.io.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** A column of times in a table for people. */
public final class TimeCells {
    public static final String NOTHING = "-";

    private static final int DIGITS = 4;
    private static final int MAX_DECIMALS = 12;

    private TimeCells() {}

    /** Times with the same decimals: enough for four digits of the largest, and no more than any needs. One that is not finite is a dash. */
    public static List<String> of(double[] times, TimeScale scale) {
        double[] known = Arrays.stream(times).filter(Double::isFinite).toArray();
        BigDecimal largest =
                BigDecimal.valueOf(Arrays.stream(known).map(Math::abs).max().orElse(0));
        int allowed = Math.min(MAX_DECIMALS, Math.max(1, DIGITS + largest.scale() - largest.precision()));
        int needed = Arrays.stream(known)
                .mapToInt(value -> rounded(value, allowed).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return Arrays.stream(times)
                .mapToObj(value -> Double.isFinite(value)
                        ? scale.withUnit(rounded(value, needed).toPlainString())
                        : NOTHING)
                .toList();
    }

    private static BigDecimal rounded(double time, int decimals) {
        return BigDecimal.valueOf(time).setScale(decimals, RoundingMode.HALF_UP);
    }
}
