package com.example;

import dev.ontime.model.Scorer;

/**
 * How good some machines are together. The objective alone cannot steer a search, because it is infinite for many schedules and equal
 * for many others. So four figures are compared in turn, in the order of the fields.
 */
final class Score {
    /** A smaller share of a figure may be only rounding. */
    private static final double NOISE = 1e-9;

    private final Scorer scorer;

    /** The number of machines that take a forbidden step. */
    private int forbidden;

    /** The sum of the squared loads of the machines that are certain to be late. */
    private double late;

    /** The objective of the other machines. */
    private double cost;

    /** The sum of their squared loads, which is least when the loads are short and even. */
    private double squares;

    Score(Scorer scorer) {
        this.scorer = scorer;
    }

    void clear() {
        forbidden = 0;
        late = 0;
        cost = 0;
        squares = 0;
    }

    void copy(Score other) {
        clear();
        add(other);
    }

    void add(Score other) {
        forbidden += other.forbidden;
        late += other.late;
        cost = scorer.combine(cost, other.cost);
        squares += other.squares;
    }

    void add(double machineCost, double load) {
        if (Double.isInfinite(load)) {
            forbidden++;
        } else if (Double.isInfinite(machineCost)) {
            // A machine that is not ready by the due date is late even with no load.
            late += Math.max(Double.MIN_NORMAL, load * load);
        } else {
            cost = scorer.combine(cost, machineCost);
            squares += load * load;
        }
    }

    boolean isAllowed() {
        return forbidden == 0;
    }

    double objective() {
        return forbidden > 0 || late > 0 ? Double.POSITIVE_INFINITY : cost;
    }

    boolean isBetterThan(Score other) {
        if (forbidden != other.forbidden) {
            return forbidden < other.forbidden;
        }
        if (differ(late, other.late)) {
            return late < other.late;
        }
        return differ(cost, other.cost) ? cost < other.cost : squares < other.squares * (1 - NOISE);
    }

    /** Whether this is worse than another score by at most a share, in the first figure that counts. */
    boolean isWithin(double share, Score other) {
        if (forbidden > 0 || other.forbidden > 0) {
            return forbidden <= other.forbidden;
        }
        return late > 0 || other.late > 0 ? late <= other.late * (1 + share) : cost <= other.cost * (1 + share);
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > NOISE * Math.max(one, other);
    }
}
