package dev.ontime.model;

import dev.ontime.model.internal.DueDates;
import dev.ontime.model.internal.EndTime;
import java.util.stream.IntStream;

/** Scores one job at a time on one machine, for the goals that give each job its own cost. Only one thread may use it. */
final class JobScorer {

    private final Instance instance;
    private final DueDates dueDates;
    private final EndTime end = new EndTime();

    JobScorer(Instance instance, MachineTimes times) {
        this.instance = instance;
        dueDates = new DueDates(
                times.calendar(),
                IntStream.range(0, instance.jobCount())
                        .mapToDouble(job -> Math.min(instance.dueDateOf(job), times.availableUntil()))
                        .toArray());
    }

    /** The cost of the job that these sums end with. */
    double costOf(int job, MachineSums sums) {
        end.set(sums.loadToLastEnd(), sums.variance(instance.pace()), sums.thirdCumulant(instance.pace()));
        return instance.job(job).weight()
                * (instance.goal() == Goal.TARDINESS ? dueDates.tardiness(job, end) : dueDates.chanceLate(job, end));
    }
}
