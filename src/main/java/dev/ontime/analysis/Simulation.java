package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.JobTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** A Monte Carlo check of a schedule: how often it is on time, and how late its jobs are, when the jobs' times are drawn at random. */
public final class Simulation {
    /** The most runs of one simulation. */
    public static final int MAX_RUNS = 1_000_000_000;

    /**
     * A value's mean over the runs.
     *
     * @param mean the mean
     * @param standardError the standard error of that mean, as the runs estimate it; NaN if there was only one random run
     */
    public record Average(double mean, double standardError) {}

    private final Evaluation schedule;
    private final Distribution distribution;
    private final int runs;
    private final long seed;
    private final List<MachineSimulation> machines = new ArrayList<>();
    private final Tally[] tardinessByJob;
    private int late;

    private Simulation(Evaluation schedule, Distribution distribution, int runs, long seed) {
        this.schedule = schedule;
        this.distribution = distribution;
        this.runs = runs;
        this.seed = seed;
        tardinessByJob = new Tally[schedule.instance().jobCount()];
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
        for (int number = 0; number < schedule.machines().size(); number++) {
            MachineSimulation machine = new MachineSimulation(schedule, number, runs, distribution, random);
            machine.play(pace, anyLate);
            machines.add(machine);
            int[] sequence = schedule.schedule().sequence(number);
            for (int position = 0; position < sequence.length; position++) {
                tardinessByJob[sequence[position]] = machine.tardinessAt(position);
            }
        }
        late = anyLate.cardinality();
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

    /** The share of runs in which every machine was on time. If jobs have their own due dates, each must keep its date. */
    public double serviceLevel() {
        return (double) (runs - late) / runs;
    }

    /** The share of runs in which this machine, counted from 0, was on time. */
    public double serviceLevelOf(int machine) {
        return machines.get(machine).late.shareLeft().mean();
    }

    /** The share of runs in which the job with this number was on time. */
    public Average serviceLevelOfJob(int job) {
        return tardinessByJob[job].shareLeft();
    }

    /** The time on the clock by which the job with this number was late, counting 0 where it was on time. */
    public Average tardinessOfJob(int job) {
        return tardinessByJob[job].average();
    }

    /** The objective of {@link Goal#TARDINESS}, whichever goal the instance has. */
    public Average tardiness() {
        return total(machine -> machine.tardiness);
    }

    /** The objective of {@link Goal#TARDY_JOBS}, whichever goal the instance has. */
    public Average tardyJobs() {
        return total(machine -> machine.tardyJobs);
    }

    /** The machines are independent, so their variances add up. */
    private Average total(Function<MachineSimulation, Tally> cost) {
        List<Average> parts = machines.stream().map(cost).map(Tally::average).toList();
        return new Average(
                parts.stream().mapToDouble(Average::mean).sum(),
                parts.stream().mapToDouble(Average::standardError).reduce(0, Math::hypot));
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
