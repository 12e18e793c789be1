package dev.ontime.engine.tardiness;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Pace;
import dev.ontime.model.TimeLaw;
import dev.ontime.model.internal.DueDates;
import dev.ontime.model.internal.EndTime;
import dev.ontime.model.internal.NormalTail;
import dev.ontime.model.internal.WorkingTime;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cost of a job on one machine type, given the sums along the path up to its end. It uses the evaluator's own formulas, so
 * the two agree up to the rounding of those sums. Each thread needs its own {@link #copy}.
 *
 * <p>A job's cost never falls as the setups before it grow. It is not monotone in the variance.
 */
public final class JobCosts {

    private final MachineType type;
    private final DueDates dueDates;
    private final Pace pace;
    private final boolean isCertain;
    private final boolean isSkewed;
    private final boolean hasBreaks;
    private final double[] weights;
    private final double[] limits;

    // The objective is this many times the tardy jobs, plus that many times the tardiness.
    private final double perTardyJob;
    private final double perTardiness;

    private EndTime end = new EndTime();
    private double reach = NormalTail.REACH;

    private JobCosts(MachineType type, DueDates dueDates, boolean isCertain, double perTardyJob, double perTardiness) {
        Instance instance = type.instance();
        this.type = type;
        this.dueDates = dueDates;
        this.isCertain = isCertain;
        this.perTardyJob = perTardyJob;
        this.perTardiness = perTardiness;
        pace = instance.pace();
        isSkewed = instance.law() != TimeLaw.NORMAL;
        hasBreaks = dueDates.hasBreaks();
        weights = instance.jobs().stream().mapToDouble(Job::weight).toArray();
        limits = IntStream.range(0, type.jobs()).mapToDouble(dueDates::limit).toArray();
    }

    /** One for each of the problem's types, under the goal of its instance. */
    public static List<JobCosts> of(Problem problem) {
        boolean counts = problem.instance().goal() == Goal.TARDY_JOBS;
        return problem.types().stream()
                .map(type -> new JobCosts(type, dueDatesOn(type), problem.isCertain(), counts ? 1 : 0, counts ? 0 : 1))
                .toList();
    }

    private static DueDates dueDatesOn(MachineType type) {
        MachineTimes times = type.times();
        double[][] breaks = times.breaks().stream()
                .map(pause -> new double[] {pause.from(), pause.to()})
                .toArray(double[][]::new);
        double[] dates = IntStream.range(0, type.jobs())
                .mapToDouble(job -> Math.min(type.instance().dueDateOf(job), times.availableUntil()))
                .toArray();
        return new DueDates(new WorkingTime(times.readyTime(), breaks), dates);
    }

    public JobCosts copy() {
        return plusTardiness(0);
    }

    /** These costs with a multiple of the tardiness added, which breaks the ties of tardy jobs. */
    public JobCosts plusTardiness(double factor) {
        return new JobCosts(type, dueDates, isCertain, perTardyJob, perTardiness + factor);
    }

    /** Makes the costs rough but quicker: a chance counts as 0 or 1 beyond this many standard deviations. No bound may use them. */
    public void ignoreTailsBeyond(double stdDevs) {
        reach = stdDevs;
        end = new EndTime(stdDevs);
    }

    public MachineType type() {
        return type;
    }

    public boolean isCertain() {
        return isCertain;
    }

    /** Whether the goal counts tardy jobs, so that a job costs no more than its weight however late it is. */
    public boolean countsJobs() {
        return perTardyJob > 0;
    }

    public double weight(int job) {
        return weights[job];
    }

    /** The working time before the job's due date. */
    public double limit(int job) {
        return limits[job];
    }

    /** About how many calls of {@link #at} take one unit of work. */
    public int callsPerUnitOfWork() {
        return isCertain ? 32 : isSkewed ? 4 : 10;
    }

    /** The cost of a job that ends a path with this load, and these sums of means, variances and third cumulants. */
    public double at(int job, double load, double processing, double variance, double third) {
        double slack = limits[job] - load;
        if (isCertain) {
            if (load <= WorkingTime.capacity(limits[job])) {
                return 0;
            }
            if (!hasBreaks) {
                return weights[job] * (perTardyJob - perTardiness * slack);
            }
        }
        double totalVariance = pace.varianceOf(processing, variance);
        double totalThird = pace.thirdCumulantOf(processing, variance, third);
        // A job that ends far before its date costs nothing. A skewed tail reaches further, by about the term below
        // (Cornish and Fisher). That is only an estimate, so under skew only rough costs take this shortcut.
        double beyond = isSkewed && totalVariance > 0 ? slack - reach * reach / 4 * totalThird / totalVariance : slack;
        if (beyond > 0 && beyond * beyond > reach * reach * totalVariance && (!isSkewed || reach < NormalTail.REACH)) {
            return 0;
        }
        end.set(load, totalVariance, totalThird);
        return at(job, end);
    }

    /** The cost of a job with this end. If the end gives lower bounds, so does this. */
    public double at(int job, DueDates.End jobEnd) {
        double cost = perTardyJob > 0 ? perTardyJob * dueDates.chanceLate(job, jobEnd) : 0;
        return weights[job] * (perTardiness > 0 ? cost + perTardiness * dueDates.tardiness(job, jobEnd) : cost);
    }

    /**
     * By position in a path: about what the path would save without that job, which is its own cost and the delay that it causes to
     * the later jobs.
     */
    public double[] marginalCosts(int[] jobs) {
        double[] saved = new double[jobs.length];
        double[] slopes = new double[jobs.length];
        double reach = type.load(jobs) / Math.max(1, jobs.length) + Double.MIN_NORMAL;
        double load = 0;
        double processing = 0;
        double variance = 0;
        double third = 0;
        for (int at = 0; at < jobs.length; at++) {
            int job = jobs[at];
            load += type.arc(at == 0 ? type.depot() : jobs[at - 1], job);
            processing += type.mean(job);
            variance += type.variance(job);
            third += type.third(job);
            saved[at] = at(job, load, processing, variance, third);
            slopes[at] = (saved[at] - at(job, load - reach, processing, variance, third)) / reach;
        }
        double slopeAfter = 0;
        for (int at = jobs.length - 1; at >= 0; at--) {
            saved[at] += slopeAfter * type.leastLoadAfterJob(jobs[at]);
            slopeAfter += slopes[at];
        }
        return saved;
    }

    /** The cost of all jobs of a path, which must be allowed. */
    public double ofPath(int[] jobs) {
        double load = 0;
        double processing = 0;
        double variance = 0;
        double third = 0;
        double cost = 0;
        int last = type.depot();
        for (int job : jobs) {
            load += type.arc(last, job);
            processing += type.mean(job);
            variance += type.variance(job);
            third += type.third(job);
            cost += at(job, load, processing, variance, third);
            last = job;
        }
        return cost;
    }
}
