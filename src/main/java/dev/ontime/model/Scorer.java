package dev.ontime.model;

import dev.ontime.model.internal.NormalTail;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Scores one machine at a time, under an instance's goal and all of its features. Each machine has a <i>cost</i> that is never
 * negative, such as its risk or its expected end, and the objective combines those costs. A search that uses nothing else
 * works for any goal. A scorer is immutable, so threads may share it.
 *
 * <p>This inserts a job into machine 0 at the position that costs least:
 *
 * <pre>{@code
 * MachineSequence sequence = Scorer.of(instance).sequence(0, jobs);
 * int best = -1;
 * double least = Double.POSITIVE_INFINITY;
 * for (int position = 0; position <= sequence.size(); position++) {
 *     double cost = sequence.tryInsert(position, job);
 *     if (cost < least) {
 *         least = cost;
 *         best = position;
 *     }
 * }
 * if (best >= 0) {
 *     sequence.tryInsert(best, job);
 *     sequence.accept();
 * }
 * }</pre>
 */
public final class Scorer {

    /** The cost of a machine whose jobs are allowed, from their sums. */
    private interface SumsCost {
        double of(MachineTimes times, MachineSums sums);
    }

    private final Instance instance;
    private final SumsCost sumsCost;
    private final DoubleBinaryOperator combination;

    /** Each branch is the fast twin of a definition in {@link Goal}. */
    private Scorer(Instance instance) {
        this.instance = instance;
        if (instance.goal() == Goal.RISK) {
            sumsCost = (times, sums) -> risk(instance.pace(), sums, times.window(instance.dueDate()));
            combination = Double::sum;
        } else if (instance.goal() == Goal.MAKESPAN) {
            sumsCost = Scorer::expectedFinish;
            combination = Math::max;
        } else {
            // The jobs carry the cost; see JobScorer.
            sumsCost = (times, sums) -> 0;
            combination = Double::sum;
        }
    }

    /** A scorer for this instance and its goal. */
    public static Scorer of(Instance instance) {
        return new Scorer(instance);
    }

    /** A new sequence for the machine with this number, which begins with these jobs in this order. It scores changes quickly. */
    public MachineSequence sequence(int machine, int... jobs) {
        MachineTimes times = instance.timesOn(machine);
        return new MachineSequence(
                this, times, instance.law(), instance.goal().isByJob() ? new JobScorer(instance, times) : null, jobs);
    }

    /**
     * The cost of the machine with this number if it runs these jobs in this order; infinite if that is not allowed. This is
     * exactly the cost in an {@link Evaluation}, and is much slower than a trial on a {@link #sequence}.
     */
    public double cost(int machine, int... jobs) {
        MachinePlan plan = new MachinePlan(instance, machine, jobs);
        return plan.mean() == Double.POSITIVE_INFINITY
                ? plan.mean()
                : instance.goal().costOf(plan);
    }

    /** The objective of a schedule whose machines have these costs, exactly as an {@link Evaluation} computes it. */
    public double objective(double... costs) {
        return instance.goal().combine(Arrays.stream(costs));
    }

    /**
     * The objective of two machines, or groups of machines, together: the sum of their costs, or for the makespan the greater.
     * An empty group costs 0. This allocates nothing, so it suits an inner loop that combines a trial with the other machines.
     */
    public double combine(double cost, double otherCost) {
        return combination.applyAsDouble(cost, otherCost);
    }

    double costOf(MachineTimes times, MachineSums sums) {
        if (sums.load() == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return sums.isEmpty() ? 0 : sumsCost.of(times, sums);
    }

    private static double risk(Pace pace, MachineSums sums, double window) {
        return NormalTail.risk(Risk.slack(sums.load(), sums.variance(pace), sums.thirdCumulant(pace), window));
    }

    private static double expectedFinish(MachineTimes times, MachineSums sums) {
        boolean fitsShift = sums.load() <= Risk.certainCapacity(times.window(Double.POSITIVE_INFINITY));
        return fitsShift ? times.endOf(sums.load()) : Double.POSITIVE_INFINITY;
    }
}
