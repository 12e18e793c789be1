package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachinePlan;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** A Monte Carlo check of a schedule: how often it is on time when the jobs' times are drawn at random. */
public final class Simulation {
    /** The most runs of one simulation. */
    public static final int MAX_RUNS = 1_000_000_000;

    private final Evaluation schedule;
    private final Distribution distribution;
    private final int runs;
    private final long seed;
    private final int[] lateByMachine;
    private int late;

    private Simulation(Evaluation schedule, Distribution distribution, int runs, long seed) {
        this.schedule = schedule;
        this.distribution = distribution;
        this.runs = runs;
        this.seed = seed;
        lateByMachine = new int[schedule.machines().size()];
    }

    /**
     * Simulates the schedule with its instance's own distribution and pace, as a check of the formula for the service
     * level.
     *
     * @throws InvalidInputException if the number of runs is out of range
     */
    public static Simulation of(Evaluation schedule, int runs, long seed) {
        return of(schedule, Distribution.of(schedule.instance().law()), runs, seed);
    }

    /**
     * Simulates the schedule {@code runs} times, drawing the jobs' times and any pace from the given distribution. The
     * same arguments always give the same result.
     *
     * @throws InvalidInputException if the number of runs is out of range, or a job cannot have this distribution
     */
    public static Simulation of(Evaluation schedule, Distribution distribution, int runs, long seed) {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InvalidInputException("The number of runs is " + runs + "; use 1 to " + MAX_RUNS + ".");
        }
        Simulation simulation = new Simulation(schedule, distribution, runs, seed);
        simulation.simulate();
        return simulation;
    }

    private void simulate() {
        RandomGenerator random = new MersenneTwister(seed);
        double paceVariance = schedule.instance().pace().variance();
        DoubleSupplier pace =
                paceVariance > 0 ? distribution.sampler(JobTime.withVariance(1, paceVariance), random) : () -> 1;
        BitSet anyLate = new BitSet();
        for (int number = 0; number < lateByMachine.length; number++) {
            MachinePlan machine = schedule.machines().get(number);
            int jobs = machine.jobs().size();
            DoubleSupplier[] varying = IntStream.range(0, jobs)
                    .filter(at -> machine.timeOf(at).variance() > 0)
                    .mapToObj(at -> distribution.sampler(machine.jobs().get(at), machine.timeOf(at), random))
                    .toArray(DoubleSupplier[]::new);
            double fixedProcessing = IntStream.range(0, jobs)
                    .mapToObj(machine::timeOf)
                    .filter(time -> time.variance() == 0)
                    .mapToDouble(JobTime::mean)
                    .sum();
            double spareTime = machine.window() - (machine.setupTime() + fixedProcessing);
            // A machine without variance is either always or never on time, and the evaluator's risk says which.
            boolean isCertain = machine.variance() == 0;
            for (int run = 0; run < runs && (!isCertain || machine.risk() > 0); run++) {
                double factor = pace.getAsDouble();
                // The spare time already counts the jobs without variance at a pace of 1, so only the difference is
                // added.
                if (isCertain || factor * total(varying) + (factor - 1) * fixedProcessing > spareTime) {
                    lateByMachine[number]++;
                    anyLate.set(run);
                }
            }
        }
        late = anyLate.cardinality();
    }

    private static double total(DoubleSupplier[] times) {
        double sum = 0;
        for (DoubleSupplier time : times) {
            sum += time.getAsDouble();
        }
        return sum;
    }

    /** The schedule, with the formula's service level. */
    public Evaluation schedule() {
        return schedule;
    }

    /** The distribution from which the jobs' times were drawn. */
    public Distribution distribution() {
        return distribution;
    }

    /** The number of times that the schedule was simulated. */
    public int runs() {
        return runs;
    }

    /** The seed of the random times. */
    public long seed() {
        return seed;
    }

    /** The share of runs in which every machine was on time. */
    public double serviceLevel() {
        return (double) (runs - late) / runs;
    }

    /** The share of runs in which this machine, counted from 0, was on time. */
    public double serviceLevelOf(int machine) {
        return (double) (runs - lateByMachine[machine]) / runs;
    }

    /** The lower end of Wilson's 95% confidence interval for the service level. */
    public double confidenceLow() {
        return late == runs ? 0 : wilson().getLowerBound();
    }

    /** The upper end of Wilson's 95% confidence interval for the service level. */
    public double confidenceHigh() {
        return late == 0 ? 1 : wilson().getUpperBound();
    }

    private ConfidenceInterval wilson() {
        return IntervalUtils.getWilsonScoreInterval(runs, runs - late, 0.95);
    }
}
