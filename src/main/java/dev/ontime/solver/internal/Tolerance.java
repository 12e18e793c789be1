package dev.ontime.solver.internal;

/** How far apart two risks may be and still count as the same in a proof. */
public final class Tolerance {
    private static final double RELATIVE = 1e-6;
    private static final double ABSOLUTE = 1e-12;

    private Tolerance() {}

    /** Whether one risk is above another by more than a proof tolerates. */
    public static boolean exceeds(double risk, double other) {
        return Double.isInfinite(risk) ? risk > other : risk - other > RELATIVE * risk + ABSOLUTE;
    }

    /** How much more one risk is than the least, as a share of the least: 0 for the same, and possibly infinite. */
    public static double shareAbove(double risk, double least) {
        return exceeds(risk, least) ? risk / least - 1 : 0;
    }
}
