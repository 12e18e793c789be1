package dev.ontime.analysis;

import dev.ontime.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * A rolling-origin backtest of a {@link Fit}: how often its promises would have been kept. A <i>promise</i> at a level
 * such as 95% is that quantile of a run's predicted total time, and it is kept if the run takes no longer. Each run is
 * predicted from earlier runs only, under both {@linkplain FitModel models}. A job that does not occur in those runs is
 * left out of both the prediction and the actual total.
 */
public final class Backtest {
    /** The default for the greatest number of earlier runs from which a promise is estimated. */
    public static final int DEFAULT_WINDOW = 60;

    private static final double[] LEVELS = {0.5, 0.8, 0.95, 0.99};

    /** The number of runs at the start that are used only for fitting. A short log or window lowers it. */
    private static final int WARM_UP = 10;

    /**
     * A factor that moves a time back by more than the model's allowance for rounding, so that a certain time that is
     * met exactly counts as kept.
     */
    private static final double JUST_BEFORE = 1 - 1e-8;

    private final FitModel model;
    private final int window;
    private final int runsInLog;
    private final int[] keptUnderNormal = new int[LEVELS.length];
    private final int[] keptUnderAuto = new int[LEVELS.length];
    private int runs;
    private int durationsLeftOut;

    private Backtest(RunLog log, FitModel model, int window) {
        this.model = model;
        this.window = window;
        runsInLog = log.runs();
        for (int run = Math.max(2, Math.min(Math.min(WARM_UP, window), runsInLog / 2)); run < runsInLog; run++) {
            checkLastRun(log.slice(Math.max(0, run - window), run + 1));
        }
    }

    /**
     * Replays the log of a fit.
     *
     * @param window the greatest number of earlier runs from which a promise is estimated
     * @throws InvalidInputException if the log has no runs, or the window is below 2
     */
    public static Backtest of(Fit fit, int window) {
        if (window < 2) {
            throw new InvalidInputException("The window is " + window + "; use 2 runs or more.");
        }
        if (fit.runs() == 0) {
            throw new InvalidInputException("The log does not say which rows ran together, so there are no runs to"
                    + " replay. Add a column such as 'run' or 'date', or name one with --column run=HEADER.");
        }
        return new Backtest(fit.log(), fit.model(), window);
    }

    private void checkLastRun(RunLog log) {
        RunLog before = log.withoutLastRun();
        JobSamples samples = new JobSamples(before);
        double[] repeats = new double[log.jobs()];
        double actual = 0;
        int knownRows = 0;
        for (int row = before.rows(); row < log.rows(); row++) {
            if (samples.count(log.job(row)) > 0) {
                repeats[log.job(row)]++;
                actual += log.time(row);
                knownRows++;
            }
        }
        durationsLeftOut += log.rows() - before.rows() - knownRows;
        if (knownRows == 0 || !samples.canEstimateAnyVariance()) {
            return;
        }
        runs++;
        for (FitModel fitModel : FitModel.values()) {
            Estimate estimate = fitModel == FitModel.AUTO ? Estimate.auto(before, samples) : Estimate.normal(samples);
            // The promised time is the earliest at which the chance of being done reaches the level. So the promise
            // was kept if that chance was still below the level just before the run ended.
            double chance = actual == 0 ? 0 : estimate.totalOf(repeats).chanceBy(actual * JUST_BEFORE);
            for (int level = 0; level < LEVELS.length; level++) {
                kept(fitModel)[level] += chance < LEVELS[level] ? 1 : 0;
            }
        }
    }

    private int[] kept(FitModel under) {
        return under == FitModel.AUTO ? keptUnderAuto : keptUnderNormal;
    }

    /** The model of the fit. */
    public FitModel model() {
        return model;
    }

    /** The greatest number of earlier runs from which a promise was estimated. */
    public int window() {
        return window;
    }

    /** The number of runs for which a promise was made. */
    public int runs() {
        return runs;
    }

    /** The number of runs in the log, including the first ones, which were used only for fitting. */
    public int runsInLog() {
        return runsInLog;
    }

    /** The number of durations that were left out because their job did not occur in the earlier runs. */
    public int durationsLeftOut() {
        return durationsLeftOut;
    }

    /** The results for the levels 50, 80, 95 and 99% under a model. */
    public List<Level> levels(FitModel under) {
        return IntStream.range(0, LEVELS.length)
                .mapToObj(level -> new Level(LEVELS[level], kept(under)[level], runs))
                .toList();
    }

    /** The results of the promises that were made at one level. */
    public static final class Level {
        /** The probability outside the 95% confidence interval on each side. */
        private static final double TAIL = 0.025;

        /**
         * A level counts as tested once this many misses are expected. With fewer, a model that misses twice as often
         * as it claims would usually pass.
         */
        private static final int MIN_EXPECTED_MISSES = 5;

        private final double chance;
        private final int kept;
        private final int runs;

        private Level(double chance, int kept, int runs) {
            this.chance = chance;
            this.kept = kept;
            this.runs = runs;
        }

        /** The chance that was promised. */
        public double level() {
            return chance;
        }

        /** The share of the promises that were kept; NaN if none was made. */
        public double kept() {
            return (double) kept / runs;
        }

        /** The lower end of the 95% Clopper-Pearson confidence interval for {@link #kept()}. */
        public double confidenceLow() {
            return kept == 0 ? 0 : new BetaDistribution(kept, runs - kept + 1.0).inverseCumulativeProbability(TAIL);
        }

        /** The upper end of the 95% Clopper-Pearson confidence interval for {@link #kept()}. */
        public double confidenceHigh() {
            return kept == runs
                    ? 1
                    : new BetaDistribution(kept + 1.0, runs - kept).inverseCumulativeProbability(1 - TAIL);
        }

        /** The number of runs that it takes to confirm this level. */
        public int runsNeeded() {
            return (int) Math.round(MIN_EXPECTED_MISSES / (1 - chance));
        }

        /** Whether there are fewer runs than {@link #runsNeeded()}. They may still be enough to refute the level. */
        public boolean hasTooFewRuns() {
            return runs < runsNeeded();
        }
    }
}
