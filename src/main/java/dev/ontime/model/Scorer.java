package dev.ontime.model;

import java.util.Arrays;

/** Scores one machine at a time under an instance's goal, for a search that changes few machines in a move. */
public final class Scorer {

    private final Instance instance;

    private Scorer(Instance instance) {
        this.instance = instance;
    }

    /** A scorer for this instance and its goal. */
    public static Scorer of(Instance instance) {
        return new Scorer(instance);
    }

    /** The cost of the machine with this number if it runs these jobs in this order, which must be allowed. */
    public double cost(int machine, int... jobs) {
        return instance.goal().costOf(new MachinePlan(instance, machine, jobs));
    }

    /** The objective of a schedule whose machines have these costs. */
    public double objective(double... costs) {
        return instance.goal().combine(Arrays.stream(costs));
    }
}
