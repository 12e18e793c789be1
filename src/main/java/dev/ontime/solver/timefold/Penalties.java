package dev.ontime.solver.timefold;

import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Limits;
import dev.ontime.model.Setups;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    /** Three squarings give the eighth power, which did better than the fourth and the sixteenth. */
    private static final int SQUARINGS = 3;

    /** A finishing time counts as at most so many mean jobs, so that the sum of the eighth powers stays finite. */
    private static final double LATEST_END = 1e36;

    private final @Nullable JobPenalties byJob;
    private final boolean scoresMakespan;
    private final double firstReadyTime;
    private final double meanJob;
    private final long mostOverload;

    /**
     * What one machine adds to the score. If it is certainly late, it has an overload of 1 or more and no risk. For the
     * makespan, the risk is {@link #powerOfEnd} instead, and for tardiness or tardy jobs it is the cost of the machine's jobs.
     */
    record Cost(int machine, int breaches, double risk, long overload) {
        long hard() {
            return breaches * HARD_PER_BREACH + overload;
        }
    }

    /** Scores the goal of the problem's instance. */
    Penalties(Problem problem) {
        this(problem, 0);
    }

    /** Under a goal that scores each job, an {@linkplain JobHeat#offset offset} is added to the objective. */
    Penalties(Problem problem, double offset) {
        byJob = problem.instance().goal().isByJob() ? new JobPenalties(problem, offset) : null;
        scoresMakespan = problem.instance().goal() == Goal.MAKESPAN;
        firstReadyTime = Fleet.firstReadyTime(problem.instance());
        List<MachineType> types = problem.types();
        double mean = meanJobOf(problem);
        meanJob = mean > 0
                ? mean
                : types.stream()
                        .mapToDouble(type -> Math.abs(type.window()))
                        .max()
                        .orElseThrow();
        // All overloads together stay below the penalty of one breach, so a late schedule beats every plan that is not
        // allowed.
        mostOverload = problem.isUnrestricted() ? MOST_OVERLOAD : HARD_PER_BREACH / problem.machines() - 2;
    }

    /** The mean time of a job on the machine that is quickest for it. */
    static double meanJobOf(Problem problem) {
        return IntStream.range(0, problem.jobs())
                .mapToDouble(job -> problem.types().stream()
                        .mapToDouble(type -> type.mean(job))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /**
     * Breaches are counted one by one and left out of the load, so that repairing any one of them improves the score.
     */
    <V> Cost costOf(int machine, MachineType type, List<V> tasks, ToIntFunction<V> numbers) {
        if (byJob != null) {
            return byJob.costOf(machine, type, tasks, numbers);
        }
        if (tasks.isEmpty()) {
            return new Cost(machine, 0, 0, 0);
        }
        int breaches = 0;
        double load = 0;
        double processing = 0;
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
            processing += type.mean(node);
            variance += type.variance(node);
            third += type.third(node);
            last = node;
        }
        double risk = type.riskModel().risk(load, processing, variance, third);
        if (Double.isFinite(risk)) {
            return new Cost(machine, breaches, scoresMakespan ? powerOfEnd(type, load) : risk, 0);
        }
        // Even under skew, only a load beyond the window has infinite risk, since the earliest possible time is before
        // the mean.
        double overload = (load - type.window()) / meanJob * HARD_PER_MEAN_JOB;
        return new Cost(machine, breaches, 0, 1 + Math.min((long) overload, mostOverload));
    }

    /**
     * For the makespan, a high power of each machine's finishing time takes the place of its risk. The makespan itself would be a
     * score trap, because only a move on the machine that ends last could improve it.
     */
    private double powerOfEnd(MachineType type, double load) {
        double power = Math.min((type.times().endOf(load) - firstReadyTime) / meanJob, LATEST_END);
        for (int times = 0; times < SQUARINGS; times++) {
            power *= power;
        }
        return power;
    }

    /**
     * The logarithm of the total risk, shifted so that no risk gives 0. Risks span 600 orders of magnitude, which no
     * linear scale can fit into a long. On this scale, 1% of the risk is the same penalty at any magnitude.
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
