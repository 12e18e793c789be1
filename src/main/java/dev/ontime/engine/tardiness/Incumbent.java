package dev.ontime.engine.tardiness;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Fleet;
import dev.ontime.engine.core.Granularity;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The cutoff that a run's best schedule sets for a search, and the one place where the methods for job costs claim a bound. */
public final class Incumbent {

    /** A proof tolerates 10⁻⁹ beyond its relative tolerance, so a schedule need not be looked for if it gains less than this. */
    private static final double LEAST_GAIN = 4e-10;

    /** The share of a unit by which rounding errors may lift a bound, or an objective, above a multiple. */
    private static final double DRIFT = 1e-5;

    /** With more units than this, the rounding of a bound could exceed {@link #DRIFT}. */
    private static final double MOST_UNITS = 1e7;

    private final Run run;

    /** Every schedule's objective is a multiple of this; 0 if no such unit is known. */
    private final double unit;

    public Incumbent(Problem problem, List<JobCosts> costs, Run run) {
        this.run = run;
        unit = problem.isCertain() ? unitOf(problem, costs) : 0;
    }

    private static double unitOf(Problem problem, List<JobCosts> costs) {
        double[] weights = Arrays.stream(problem.allJobs())
                .mapToDouble(costs.get(0)::weight)
                .toArray();
        double perWeight = new Granularity(new double[][] {weights}).unit();
        if (costs.get(0).countsJobs()) {
            return perWeight;
        }
        // A job's tardiness is a sum of times, breaks and the ready time, less its due date.
        List<double[]> times = new ArrayList<>();
        times.add(Arrays.stream(problem.allJobs())
                .mapToDouble(job -> Math.abs(problem.instance().dueDateOf(job)))
                .toArray());
        for (MachineType type : problem.types()) {
            times.add(new double[] {type.times().readyTime(), type.times().availableUntil()});
            type.times().breaks().forEach(pause -> times.add(new double[] {pause.from(), pause.to()}));
        }
        times.addAll(Granularity.timesOf(problem.instance(), Fleet.kinds(problem.instance())));
        double unit = perWeight * new Granularity(times.toArray(double[][]::new)).unit();
        return Arrays.stream(weights).sum() * errorOfTardiness(problem, times) <= DRIFT * unit ? unit : 0;
    }

    /**
     * How far a job's tardiness can be from a multiple of the times' unit. Decimals are not exact in binary, and their error grows
     * with the dates, however little a job is late. Sums of whole numbers are exact.
     */
    private static double errorOfTardiness(Problem problem, List<double[]> times) {
        Supplier<DoubleStream> finite =
                () -> times.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite);
        double latest = finite.get().max().orElse(0)
                + problem.types().stream()
                        .mapToDouble(MachineType::mostLoad)
                        .max()
                        .orElse(0);
        boolean isExact = latest < 1e15 && finite.get().allMatch(time -> time == Math.rint(time));
        return isExact ? 0 : ErrorBudget.SHORT_SUM * latest;
    }

    private double usableUnit() {
        return run.bestObjective() < MOST_UNITS * unit ? unit : 0;
    }

    /** Only a schedule with a lower objective than this is worth finding. Ruling all those out proves the incumbent. */
    public double cutoff() {
        double best = run.bestObjective();
        return Math.min(Math.min(ErrorBudget.toBeat(best), best - LEAST_GAIN), best - (1 - 100 * DRIFT) * usableUnit());
    }

    /** The least objective that a schedule can have, given a lower bound on it. */
    public double roundUp(double bound) {
        double step = usableUnit();
        return step > 0 ? Math.max(bound, step * Math.ceil(bound / step - DRIFT)) : bound;
    }

    /**
     * Claims a bound that holds for the schedules below the cutoff. Searches ignore all others, so no more than the cutoff is
     * claimed. The cutoff only falls, so the present one serves for any that a search has used.
     */
    public void claim(double bound) {
        double least = Math.min(bound, cutoff());
        run.proveObjectiveAtLeast(roundUp(least - ErrorBudget.LONG_SUM * Math.abs(least)));
    }
}
