package dev.ontime.analysis;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.Limits;
import dev.ontime.model.Pace;
import dev.ontime.model.Risk;
import dev.ontime.model.TimeLaw;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The parameters that one {@link FitModel} estimates from a log: the distribution, the pace and each job's variance.
 */
final class Estimate {
    private final JobSamples samples;
    private final double[] variances;
    private final TimeLaw law;
    private final double paceSpread;
    private final int informativeRuns;

    /** A job that ran only once is given the median coefficient of variation of the other jobs. */
    private Estimate(
            JobSamples samples, IntToDoubleFunction variance, TimeLaw law, double paceSpread, int informativeRuns) {
        this.samples = samples;
        this.law = law;
        this.paceSpread = paceSpread;
        this.informativeRuns = informativeRuns;
        double medianRelativeStdDev = new Median()
                .evaluate(IntStream.range(0, samples.jobs())
                        .filter(samples::canEstimateVariance)
                        .mapToDouble(job -> Math.sqrt(variance.applyAsDouble(job)) / samples.mean(job))
                        .toArray());
        variances = new double[samples.jobs()];
        Arrays.setAll(variances, job -> {
            double imputedStdDev = medianRelativeStdDev * samples.mean(job);
            return samples.count(job) == 1 ? imputedStdDev * imputedStdDev : variance.applyAsDouble(job);
        });
    }

    static Estimate normal(JobSamples samples) {
        return new Estimate(samples, samples::variance, TimeLaw.NORMAL, 0, 0);
    }

    /**
     * The estimate for {@link FitModel#AUTO}. Its variances are predictive: a promise is about the next run, so they
     * include the error of the estimates. The mean of n durations has 1/n of their variance, which is added.
     *
     * <p>Errors in the jobs' variances mostly cancel in a sum over many jobs, but the error in the pace's variance does
     * not. With r runs, Student's t widens a 95% promise about as much as raising the variance by the fraction
     * 2/(r − 1), so that is applied to the pace too.
     */
    static Estimate auto(RunLog log, JobSamples samples) {
        PaceEstimate pace = new PaceEstimate(log, samples);
        int runs = pace.informativeRuns();
        double paceVariance = pace.variance() == 0 ? 0 : pace.variance() * (1 + 1.0 / runs) * (1 + 2.0 / (runs - 1));
        return new Estimate(
                samples,
                job -> {
                    double maxStdDev = Math.min(Limits.MAX_TIME, Limits.MAX_SKEWED_SPREAD / 2 * samples.mean(job));
                    return Math.min(
                            maxStdDev * maxStdDev, pace.jobVariance(job) * (1 + 1.0 / Math.max(1, samples.count(job))));
                },
                LawChoice.of(log, samples, pace),
                Math.min(Limits.MAX_PACE_SPREAD, Math.sqrt(paceVariance)),
                runs);
    }

    double variance(int job) {
        return variances[job];
    }

    TimeLaw law() {
        return law;
    }

    double paceSpread() {
        return paceSpread;
    }

    int informativeRuns() {
        return informativeRuns;
    }

    /** The total time of one machine that runs each job j {@code repeats[j]} times. */
    Total totalOf(double[] repeats) {
        double processing = 0;
        double variance = 0;
        double third = 0;
        for (int job = 0; job < repeats.length; job++) {
            if (repeats[job] > 0 && samples.mean(job) > 0) {
                processing += repeats[job] * samples.mean(job);
                variance += repeats[job] * variances[job];
                third += repeats[job] * law.thirdCumulant(samples.mean(job), variances[job]);
            }
        }
        Pace pace = Instance.builder()
                .machines(1)
                .dueDate(1)
                .addJob(Job.withVariance("any", 1, 0))
                .law(law)
                .paceSpread(paceSpread)
                .build()
                .pace();
        return new Total(
                processing, pace.varianceOf(processing, variance), pace.thirdCumulantOf(processing, variance, third));
    }

    /** The cumulants of a machine's time. */
    record Total(double mean, double variance, double thirdCumulant) {
        double chanceBy(double time) {
            return Math.exp(-Risk.of(mean, variance, thirdCumulant, time));
        }
    }
}
