package dev.ontime.engine.tsp;

import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * Finds the best order of a given set of jobs on one machine. The order affects only the total setup time, and risk
 * rises with setup time, so the shortest tour is optimal. This class converts a cutoff on risk into a limit on setup
 * time for {@link TourSearch}, and converts that search's bounds back into risks.
 */
public final class OneMachine {
    private static final int HALVINGS = 47;
    private static final int MOST_ROUNDS = 4;

    private final MachineType type;
    private final int[] jobs;
    private final double processing;
    private final double variance;
    private final double third;

    public OneMachine(MachineType type, int[] jobs) {
        this.type = type;
        this.jobs = jobs;
        processing = type.processing(jobs);
        variance = type.variance(jobs);
        third = type.third(jobs);
    }

    /** The risk of these jobs with the given total setup time, rounded down for use in a bound. */
    public double leastRisk(double setupTime) {
        return type.riskModel().leastRisk(processing + Math.max(0, setupTime), processing, variance, third);
    }

    /**
     * A quick lower bound on the risk of every order, by row and column reduction (Little, Murty, Sweeney and Karel,
     * 1963). A tour enters each node once, so it pays at least the cheapest arc into each. Subtract that amount from
     * all arcs into the node. A tour also leaves each node once, so it pays in addition the least remaining cost of an
     * arc out of each.
     */
    public double leastRisk() {
        double[] leaving = new double[jobs.length + 1];
        Arrays.fill(leaving, Double.POSITIVE_INFINITY);
        double sum = 0;
        for (int head = 0; head <= jobs.length && jobs.length > 0; head++) {
            double entering = Double.POSITIVE_INFINITY;
            for (int tail = 0; tail <= jobs.length; tail++) {
                double setup = setup(tail, head);
                entering = setup < entering ? setup : entering;
            }
            for (int tail = 0; tail <= jobs.length; tail++) {
                double extra = setup(tail, head) - entering;
                leaving[tail] = extra < leaving[tail] ? extra : leaving[tail];
            }
            if (entering == Double.POSITIVE_INFINITY) {
                return entering;
            }
            sum += entering;
        }
        return jobs.length == 0 ? 0 : leastRisk((sum + Arrays.stream(leaving).sum()) * (1 - ErrorBudget.SHORT_SUM));
    }

    private double setup(int tail, int head) {
        return tail == head ? Double.POSITIVE_INFINITY : type.setup(node(tail), node(head));
    }

    private int node(int index) {
        return index < jobs.length ? jobs[index] : type.depot();
    }

    /**
     * Searches for orders whose risk is below a cutoff, which may decrease during the search.
     *
     * @param found receives each improving order
     * @param bounded receives lower bounds on the risk of every order
     * @return whether the search finished, which proves that no order beats both the cutoff and the last order found
     */
    public boolean search(DoubleSupplier cutoff, Consumer<int[]> found, DoubleConsumer bounded, WorkBudget budget) {
        if (jobs.length == 0) {
            found.accept(jobs);
            return true;
        }
        TourSearch.Listener listener = new TourSearch.Listener() {
            private double lastCutoff = Double.NaN;
            private double limit = Math.nextUp(mostSetupTime() * (1 + ErrorBudget.TIE));

            @Override
            public double limit() {
                double now = cutoff.getAsDouble();
                if (now != lastCutoff) {
                    lastCutoff = now;
                    limit = setupTimeAt(now, limit);
                }
                return limit;
            }

            @Override
            public void found(int[] order, double setupTime) {
                limit = setupTime * (1 - ErrorBudget.TIE);
                found.accept(order);
            }

            @Override
            public void bounded(double setupTime) {
                bounded.accept(leastRisk(Math.min(setupTime, limit)));
            }
        };
        boolean complete = new TourSearch(type::setup, type.depot(), jobs, listener, budget).solve();
        if (complete) {
            listener.bounded(listener.limit());
        }
        return complete;
    }

    /**
     * A finite upper bound on the setup time of the best order, if any order is allowed. It is the setup time of the
     * given order or, if that order is forbidden, the sum of the longest allowed setup into each node.
     */
    private double mostSetupTime() {
        double given = setupTimeOfGivenOrder();
        if (given < Double.POSITIVE_INFINITY) {
            return given;
        }
        double sum = 0;
        for (int head = 0; head <= jobs.length; head++) {
            double longest = 0;
            for (int tail = 0; tail <= jobs.length; tail++) {
                double setup = setup(tail, head);
                longest = setup > longest && setup < Double.POSITIVE_INFINITY ? setup : longest;
            }
            sum += longest;
        }
        return sum;
    }

    private double setupTimeOfGivenOrder() {
        double sum = setup(jobs.length, 0);
        for (int at = 0; at < jobs.length; at++) {
            sum += setup(at, at + 1);
        }
        return sum;
    }

    /**
     * A setup time at and above which the risk is at least {@code risk}, or {@code atMost} if that is less. Bisection
     * returns the upper end of its interval, so no order with less risk is cut off.
     */
    private double setupTimeAt(double risk, double atMost) {
        if (leastRisk(0) >= risk) {
            return 0;
        }
        // A round of bisection is accurate to 14 digits of its interval. If the answer is far below the upper end,
        // another round is needed to get as many digits of the answer itself.
        double high = atMost;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = high;
            high = Bisection.of(time -> leastRisk(time) >= risk, 0, high, HALVINGS)
                    .high();
            if (high > before / 2) {
                break;
            }
        }
        return high;
    }
}
