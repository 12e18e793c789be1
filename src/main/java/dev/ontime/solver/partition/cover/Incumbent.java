package dev.ontime.solver.partition.cover;

import java.util.function.ObjDoubleConsumer;

/** The risk that a cover has to stay below, shared by all threads. It falls with each cover that is found. */
public final class Incumbent {
    /** A cover must gain this share. It spares the search through ties, and is inside what a proof tolerates. */
    private static final double LEAST_GAIN = 4e-7;

    private final ObjDoubleConsumer<int[][]> listener;
    private volatile double target;

    /** The listener gets each better cover, as paths of rows, and its risk. */
    public Incumbent(double target, ObjDoubleConsumer<int[][]> listener) {
        this.target = target;
        this.listener = listener;
    }

    /** The target for beating a known schedule. */
    public static double toBeat(double risk) {
        return risk * (1 - LEAST_GAIN);
    }

    public double target() {
        return target;
    }

    public synchronized void lowerTo(double risk) {
        target = Math.min(target, risk);
    }

    synchronized void offer(int[][] paths, double risk) {
        if (risk < target) {
            target = toBeat(risk);
            listener.accept(paths, risk);
        }
    }
}
