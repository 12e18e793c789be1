package dev.ontime.solver.cpsat;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Risk;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The times of one machine type as whole numbers. They are rounded so that no schedule with a risk up to the
 * {@linkplain RiskCurve ceiling} looks worse than it is.
 *
 * <p>Units are powers of two, so scaling is exact. They are chosen to suit the instance, so its own time unit does not
 * matter. The unit of time is the unit of the standard deviation times one step of slack, so the model's constraint L +
 * zσ ≤ D needs no coefficients.
 *
 * <p>Each type has its own units, so a very slow or very late machine does not make the others coarser. The types share
 * only the curve, and with it the unit of risk. The class is not final, so that tests can override a rounding with a
 * wrong one.
 */
class IntegerScale {

    /** A sum has at most one term a job, so none comes near the 2^62 at which CP-SAT overflows. */
    private static final int LOAD_BITS = 40;

    private final MachineType type;
    private final RiskCurve curve;
    private final int stdDevExponent;
    private final int timeExponent;

    /** The share by which the evaluator's sum of a load can fall short of the exact one. */
    private final double summingError;

    private final long capacity;
    private final long mostLoad;

    IntegerScale(MachineType type, RiskCurve curve) {
        this.type = type;
        this.curve = curve;
        summingError = (type.jobs() + 1) * Math.ulp(2.0);
        long lateSteps = Math.max(0, -curve.leastSlack());
        double stdDev = Math.sqrt(type.totalVariance());
        // The allowance for rounding is a share of the window, so it would shorten a negative one.
        double dueDate = Math.max(type.window(), Risk.certainCapacity(type.window()));
        double horizon = Math.abs(dueDate) + Math.scalb(lateSteps * stdDev, curve.stepExponent());
        stdDevExponent = Math.max(
                Math.getExponent(stdDev) + 1 - curve.bits(),
                Math.getExponent(horizon) + 1 - LOAD_BITS - curve.stepExponent());
        timeExponent = stdDevExponent + curve.stepExponent();
        // Past the due date, a greater standard deviation lowers the risk, so rounding it down could make a schedule
        // look worse. Each job loses less than one unit of variance, and the square root less than one more unit, so
        // the model's σ is too small by less than 1 + √n. The capacity is raised to make up for that.
        double lostToRounding = lateSteps * (1 + Math.sqrt(type.jobs()));
        capacity = (long) Math.ceil(Math.scalb(dueDate + summingError * horizon, -timeExponent) + lostToRounding);
        mostLoad = Math.max(0, capacity + lateSteps * (long) Math.ceil(Math.scalb(stdDev, -stdDevExponent)));
    }

    /** A scale for each of the problem's types, in their order. */
    static List<IntegerScale> allOf(Problem problem, double ceiling, int bits) {
        RiskCurve curve = new RiskCurve(ceiling, problem.machines(), bits);
        return problem.types().stream()
                .map(type -> new IntegerScale(type, curve))
                .toList();
    }

    MachineType type() {
        return type;
    }

    RiskCurve curve() {
        return curve;
    }

    /** The window, rounded up; it may be negative. It includes the allowance that a machine without variance gets. */
    long capacity() {
        return capacity;
    }

    /** A longer load would have a risk above the ceiling, even with the variance of all jobs. */
    long mostLoad() {
        return mostLoad;
    }

    /** Rounds down, since risk rises with load. A time that is too long for any machine is capped. */
    long time(double time) {
        return (long) Math.min(Math.scalb(time, -timeExponent), mostLoad + 1.0);
    }

    /** The load that a node adds after another. */
    long arc(int from, int to) {
        return time(type.setup(from, to)) + time(type.mean(to));
    }

    /** The median of a sample of the setups between jobs that are allowed; 0 if it has none. */
    long typicalSetup() {
        int[] jobs = ModelSize.jobsAllowedOn(type);
        long[] sample = IntStream.range(0, jobs.length)
                .mapToDouble(at -> type.setup(jobs[at], jobs[(at + 1) % jobs.length]))
                .filter(Double::isFinite)
                .mapToLong(this::time)
                .sorted()
                .toArray();
        return sample.length == 0 ? 0 : sample[sample.length / 2];
    }

    /**
     * A lower bound on the sum of the loads, if this is the only type. Each job adds at least its shortest arc from
     * another job, except that one job on each machine may come first.
     */
    long leastTotalLoad() {
        double[] setups = type.cheapestSetupsInto();
        long[] savings = new long[type.jobs()];
        long total = 0;
        for (int job = 0; job < savings.length; job++) {
            total += time(setups[job]) + time(type.mean(job));
            savings[job] = Math.max(0, time(setups[job]) - time(type.setup(type.depot(), job)));
        }
        Arrays.sort(savings);
        return total
                - Arrays.stream(savings, savings.length - type.count(), savings.length)
                        .sum();
    }

    /** Rounds down, which lowers the risk before the due date. After it, {@link #capacity} makes up the difference. */
    long variance(int job) {
        return (long) Math.scalb(type.variance(job), -2 * stdDevExponent);
    }

    long variance(int[] jobs) {
        return Arrays.stream(jobs).mapToLong(this::variance).sum();
    }

    long load(int[] jobs) {
        long load = 0;
        int last = type.depot();
        for (int job : jobs) {
            load += arc(last, job);
            last = job;
        }
        return load + arc(last, type.depot());
    }

    /** The square root of a variance, rounded down. Variances stay far below 2^52, where this is exact. */
    static long stdDev(long variance) {
        return (long) Math.sqrt((double) variance);
    }

    /** The most steps of slack that L + zσ ≤ D allows. */
    long slack(long load, long variance) {
        long steps = variance == 0 ? Long.MAX_VALUE : Math.floorDiv(capacity - load, stdDev(variance));
        return Math.max(curve.leastSlack(), Math.min(steps, curve.mostSlack()));
    }

    /**
     * A lower bound on the risk of any machine that has this rounded variance, and at least this rounded load. Its true
     * load is no shorter. Its true variance is higher by up to one unit for each job, and risk is monotone in variance,
     * so the least risk is at one end of that range.
     */
    long leastRisk(long load, long variance) {
        double leastLoad = Math.scalb(load * (1 - summingError), curve.stepExponent());
        double dueDate = Math.scalb(type.window(), -stdDevExponent);
        return curve.units(Math.min(
                Risk.of(leastLoad, (double) variance, dueDate),
                Risk.of(leastLoad, (double) (variance + type.jobs()), dueDate)));
    }
}
