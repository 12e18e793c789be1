package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.JobTime;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Risk;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.random.RandomGenerator;

/** All runs of one machine in a {@link Simulation}. It draws working times, and the machine's breaks put them on the clock. */
final class MachineSimulation {

    /** One job, with the sums that are the same in every run up to its end. */
    private record Step(
            DoubleSupplier varyingTime,
            double fixedProcessing,
            double fixedLoad,
            double spareTime,
            double deadline,
            double weight,
            Tally tardiness) {}

    private final MachinePlan plan;
    private final MachineTimes times;
    private final boolean checksEveryJob;
    private final boolean isCertain;
    private final int runs;
    private final Step[] steps;
    private double spareTimeOfMachine;

    final Tally late;
    final Tally tardiness;
    final Tally tardyJobs;

    MachineSimulation(Evaluation schedule, int machine, int runs, Distribution distribution, RandomGenerator random) {
        Instance instance = schedule.instance();
        plan = schedule.machines().get(machine);
        times = instance.timesOn(machine);
        checksEveryJob = instance.hasJobDueDates();
        isCertain = plan.variance() == 0;
        this.runs = runs;
        late = new Tally(runs, isCertain);
        tardiness = new Tally(runs, isCertain);
        tardyJobs = new Tally(runs, isCertain);
        int[] sequence = schedule.schedule().sequence(machine);
        steps = new Step[sequence.length];
        double setups = 0;
        double fixed = 0;
        boolean hasVaried = false;
        for (int at = 0; at < steps.length; at++) {
            JobTime time = plan.timeOf(at);
            boolean varies = time.variance() > 0;
            setups += plan.setupBefore(at);
            fixed += varies ? 0 : time.mean();
            hasVaried |= varies || (fixed > 0 && instance.paceSpread() > 0);
            double dueDate = instance.dueDateOf(sequence[at]);
            double window = times.window(dueDate);
            steps[at] = new Step(
                    varies ? distribution.sampler(plan.jobs().get(at), time, random) : () -> 0,
                    fixed,
                    setups + fixed,
                    (hasVaried ? window : Risk.certainCapacity(window)) - (setups + fixed),
                    Math.min(dueDate, times.availableUntil()),
                    plan.jobs().get(at).weight(),
                    new Tally(runs, isCertain));
            // The final setup must be done by the last job's date too, although it is no part of that job's end.
            spareTimeOfMachine = window - (plan.setupTime() + fixed);
        }
    }

    /** Plays every run, and marks those in which this machine is late. A machine without variance is played only once. */
    void play(DoubleSupplier pace, BitSet lateRuns) {
        if (isCertain) {
            isLateAt(1);
            // The evaluator's risk says whether it is always or never on time.
            if (plan.risk() > 0) {
                late.add(1);
                lateRuns.set(0, runs);
            }
            return;
        }
        for (int run = 0; run < runs; run++) {
            if (isLateAt(pace.getAsDouble())) {
                late.add(1);
                lateRuns.set(run);
            }
        }
    }

    /** Plays one run at this pace, and tallies its jobs. */
    private boolean isLateAt(double pace) {
        double varying = 0;
        double drawn = 0;
        double weightedTardiness = 0;
        double lateWeight = 0;
        boolean isAnyJobLate = false;
        for (Step step : steps) {
            varying += step.varyingTime.getAsDouble();
            // The spare time already counts the jobs without variance at a pace of 1, so only the difference is added.
            drawn = pace * varying + (pace - 1) * step.fixedProcessing;
            if (drawn > step.spareTime) {
                double past = times.endOf(step.fixedLoad + drawn) - step.deadline;
                step.tardiness.add(past);
                weightedTardiness += step.weight * past;
                lateWeight += step.weight;
                isAnyJobLate = true;
            }
        }
        if (isAnyJobLate) {
            tardiness.add(weightedTardiness);
            tardyJobs.add(lateWeight);
        }
        return drawn > spareTimeOfMachine || (checksEveryJob && isAnyJobLate);
    }

    /** It has a value for each run in which the job at this position was late. */
    Tally tardinessAt(int position) {
        return steps[position].tardiness;
    }
}
