package dev.ontime.solver.timefold;

import dev.ontime.solver.timefold.Penalties.Cost;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Fits annealing's starting temperature to a plan, from the rises in score that random moves would cause. */
final class Temperature {
    private static final int SAMPLES = 2000;

    /** The quantile of the rises that counts as small. */
    private static final double SMALL_RISE = 0.1;

    /** A rise of this much or less is rounding. */
    private static final long NOISE = 2;

    /**
     * The temperature for a plan that is not allowed. About one in 150 of the moves that add a breach is accepted, so
     * the search can leave a dead end. The soft score is almost ignored, so the search moves freely among plans with
     * equally many breaches.
     */
    private static final String WHILE_REPAIRING =
            Penalties.asScore(Penalties.HARD_PER_BREACH / 5, Penalties.ofRisk(Double.MAX_VALUE));

    private final List<AnyMachine> machines;
    private final SplittableRandom random;
    private final boolean late;

    private Temperature(Plan plan, SplittableRandom random) {
        this.random = random;
        machines = plan.entities();
        late = machines.stream().anyMatch(machine -> machine.cost().overload() > 0);
    }

    /**
     * A share of a small rise in score. It is on the hard level if the plan is certainly late, and otherwise on the
     * soft level. The plan must be complete, and is left as it was.
     */
    static String of(Plan plan, double share, SplittableRandom random) {
        if (!plan.isAllowed()) {
            return WHILE_REPAIRING;
        }
        Temperature sampler = new Temperature(plan, random);
        double[] rises = DoubleStream.generate(sampler::riseOfRandomMove)
                .limit(SAMPLES)
                .filter(rise -> rise > NOISE)
                .sorted()
                .toArray();
        long temperature = rises.length == 0 ? 0 : Math.round(share * rises[(int) (SMALL_RISE * rises.length)]);
        return sampler.late ? Penalties.asScore(temperature, 0) : Penalties.asScore(0, temperature);
    }

    /** Swaps two jobs or moves one, measures, and puts them back. */
    private double riseOfRandomMove() {
        AnyMachine source = machines.get(random.nextInt(machines.size()));
        AnyMachine target = machines.get(random.nextInt(machines.size()));
        List<Task> from = source.tasks;
        List<Task> to = target.tasks;
        if (from.isEmpty()) {
            return 0;
        }
        double before = costOf(source, target);
        double after;
        int at = random.nextInt(from.size());
        if (!to.isEmpty() && random.nextBoolean()) {
            int other = random.nextInt(to.size());
            from.set(at, to.set(other, from.get(at)));
            after = costOf(source, target);
            from.set(at, to.set(other, from.get(at)));
        } else {
            Task task = from.remove(at);
            int place = random.nextInt(to.size() + 1);
            to.add(place, task);
            after = costOf(source, target);
            from.add(at, to.remove(place));
        }
        if (Double.isNaN(after)) {
            return 0;
        }
        return late ? after - before : riseInRisk(before, after, source.equals(target) ? 1 : 2);
    }

    /**
     * The rise in score if every machine carried the same risk. Far in the tail one machine carries nearly all of it,
     * and the rises on the others would be too small to get the search anywhere.
     */
    private double riseInRisk(double before, double after, int machinesChanged) {
        double growth = before > 0 ? (after / before - 1) * machinesChanged / machines.size() : 0;
        return (double) (Penalties.ofRisk(1 + growth) - Penalties.ofRisk(1));
    }

    private double costOf(AnyMachine one, AnyMachine other) {
        return one.equals(other) ? costOf(one) : costOf(one) + costOf(other);
    }

    /** Not a number if the machine has a breach. Such a move is never accepted, so it must not set the temperature. */
    private double costOf(AnyMachine machine) {
        Cost cost = machine.cost();
        if (cost.breaches() > 0) {
            return Double.NaN;
        }
        return late ? (double) cost.overload() : cost.risk();
    }
}
