package dev.ontime.solver.timefold;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Turns loads and risks into the whole numbers of a score, in units that do not depend on the instance's own. */
final class Penalties {
    private static final double HARD_PER_MEAN_JOB = 1e6;
    private static final double SOFT_PER_LOG_RISK = 1e9;
    private static final double LEAST_LOG_RISK = StrictMath.log(Double.MIN_VALUE);

    /** Low enough that neither the sum over all machines nor the difference of two sums can overflow. */
    private static final long MOST_OVERLOAD = Long.MAX_VALUE / 2 / Limits.MAX_MACHINES;

    /**
     * The hard penalty of one breach: a job on a machine that may not run it, or a forbidden step. A plan has at most two
     * for each job, so their sum cannot overflow.
     */
    static final long HARD_PER_BREACH = 100_000_000_000_000L;

    /** The eighth power did better than the fourth and the sixteenth. */
    private static final int SQUARINGS = 3;

    /** For a machine that is not certainly late. */
    private interface SoftCost {
        double of(MachineType type, double load, double risk);
    }

    private final SoftCost soft;
    private final double meanJob;
    private final long mostOverload;

    /** What one machine adds to the score: its breaches, and its risk or, if it is certainly late, its overload (1 or more). */
    record Cost(int machine, int breaches, double risk, long overload) {
        long hard() {
            return breaches * HARD_PER_BREACH + overload;
        }
    }

    Penalties(Problem problem) {
        this(problem, (type, load, risk) -> risk);
    }

    /**
     * A high power of each machine's finishing time takes the place of its risk. The makespan alone would be a score trap: only the
     * machine that ends last could change it.
     */
    static Penalties ofMakespan(Problem problem, double makespan) {
        double origin = Fleet.firstReadyTime(problem.instance());
        double span = Math.max(makespan - origin, 1e-100);
        return new Penalties(problem, (type, load, risk) -> {
            double power = Math.min((type.times().readyTime() - origin + load) / span, 1e6);
            for (int times = 0; times < SQUARINGS; times++) {
                power *= power;
            }
            return power;
        });
    }

    private Penalties(Problem problem, SoftCost soft) {
        this.soft = soft;
        List<MachineType> types = problem.types();
        double mean = IntStream.range(0, problem.jobs())
                .mapToDouble(job ->
                        types.stream().mapToDouble(type -> type.mean(job)).min().orElseThrow())
                .average()
                .orElseThrow();
        meanJob = mean > 0
                ? mean
                : types.stream()
                        .mapToDouble(type -> Math.abs(type.window()))
                        .max()
                        .orElseThrow();
        // All overloads together stay below one breach, so a late schedule beats every plan that is not allowed.
        mostOverload = problem.isUnrestricted() ? MOST_OVERLOAD : HARD_PER_BREACH / problem.machines() - 2;
    }

    /** Breaches are counted one by one and left out of the load, so that mending any one of them improves the score. */
    <V> Cost costOf(int machine, MachineType type, List<V> tasks, ToIntFunction<V> numbers) {
        if (tasks.isEmpty()) {
            return new Cost(machine, 0, 0, 0);
        }
        int breaches = 0;
        double load = 0;
        double work = 0;
        double variance = 0;
        double third = 0;
        int last = type.depot();
        for (int position = 0; position <= tasks.size(); position++) {
            int node = position < tasks.size() ? numbers.applyAsInt(tasks.get(position)) : type.depot();
            double arc = type.arc(last, node);
            if (arc == Setups.FORBIDDEN) {
                breaches++;
                if (!type.allows(node)) {
                    continue;
                }
                arc = type.mean(node);
            }
            load += arc;
            work += type.mean(node);
            variance += type.variance(node);
            third += type.third(node);
            last = node;
        }
        double risk = type.riskModel().risk(load, work, variance, third);
        if (Double.isFinite(risk)) {
            return new Cost(machine, breaches, soft.of(type, load, risk), 0);
        }
        // Under skew too, only a load past the window has infinite risk: the earliest time lies before the mean.
        double overload = (load - type.window()) / meanJob * HARD_PER_MEAN_JOB;
        return new Cost(machine, breaches, 0, 1 + Math.min((long) overload, mostOverload));
    }

    /**
     * The logarithm of the total risk, from 0 for no risk. Risks span 600 orders of magnitude, which no fixed scale
     * fits into a long. This way 1% of risk is the same penalty at any of them.
     */
    static long ofRisk(double totalRisk) {
        double clamped = Math.max(Double.MIN_VALUE, Math.min(totalRisk, Double.MAX_VALUE));
        return Math.round((StrictMath.log(clamped) - LEAST_LOG_RISK) * SOFT_PER_LOG_RISK);
    }

    /** A score as a configuration takes it. */
    static String asScore(long hard, long soft) {
        return hard + "hard/" + soft + "soft";
    }
}
