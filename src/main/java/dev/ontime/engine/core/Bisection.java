package dev.ontime.engine.core;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * Bisection for the point at which a condition turns from false to true. Commons Math does the halving, but returns
 * only a midpoint. A bound needs a point whose side is known, so this class records both ends of the last interval.
 */
public final class Bisection {
    private double low;
    private double high;

    private Bisection(double low, double high) {
        this.low = low;
        this.high = high;
    }

    /**
     * Bisects an interval the given number of times. The condition is assumed to be false at {@code low} and true at
     * {@code high}, and is not evaluated at either.
     */
    public static Bisection of(DoublePredicate holds, double low, double high, int halvings) {
        Bisection interval = new Bisection(low, high);
        double ulp = Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
        double width = Math.max(Math.scalb(1.5 * (high - low), -halvings), 2 * ulp);
        if (high - low > width) {
            new BisectionSolver(width).solve(Integer.MAX_VALUE, point -> interval.sideOf(point, holds), low, high);
        }
        return interval;
    }

    private double sideOf(double point, DoublePredicate holds) {
        if (point > low && point < high) {
            if (holds.test(point)) {
                high = point;
            } else {
                low = point;
            }
        }
        return point >= high ? 1 : -1;
    }

    /** The greatest point at which the condition was false, or the start of the interval if it was never false. */
    public double low() {
        return low;
    }

    /** The least point at which the condition was true, or the end of the interval if it was never true. */
    public double high() {
        return high;
    }
}
