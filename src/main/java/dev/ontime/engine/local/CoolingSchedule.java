package dev.ontime.engine.local;

/**
 * The temperature during one round of simulated annealing, in three phases. In the first tenth of the round, the
 * temperature is tuned until a target fraction of the proposed moves are accepted although they raise the cost
 * (<i>uphill</i> moves). It then falls geometrically, and in the last twentieth it falls steeply (the <i>quench</i>).
 * Temperatures are fractions of the total cost, so nothing depends on the unit of time.
 */
final class CoolingSchedule {
    private static final double TARGET_UPHILL_SHARE = 0.02;

    /**
     * A hot round multiplies the target for uphill moves by this factor, in order to escape from a local optimum that
     * ordinary rounds keep returning to.
     */
    private static final double HOT_ROUND_FACTOR = 4;

    private static final double DEFAULT_COOLING_RATIO = 0.15;
    private static final double QUENCH_RATIO = 1e-3;
    private static final double COOL_FROM = 0.1;
    private static final double QUENCH_FROM = 0.95;

    /**
     * With more jobs than this, a round is too short to repair what a high temperature destroys, so the target for
     * uphill moves is lowered.
     */
    private static final double MAX_JOBS_AT_FULL_TARGET = 100;

    private static final double MIN_TEMPERATURE = 1e-12;
    private static final double MAX_TEMPERATURE = 1;

    /** The temperature is adjusted once this many uphill moves have been seen or expected. */
    private static final double UPHILL_MOVES_PER_UPDATE = 12;

    private final double targetUphillShare;
    private final double coolingRatio;
    private double startTemperature;
    private double expectedUphill;
    private double observedUphill;

    /**
     * A schedule that tunes its own temperature. It starts low, so that the tuning does not destroy a good solution.
     */
    CoolingSchedule(int jobs, boolean hot) {
        targetUphillShare = (hot && jobs <= MAX_JOBS_AT_FULL_TARGET ? HOT_ROUND_FACTOR : 1)
                * TARGET_UPHILL_SHARE
                * Math.pow(Math.min(1, MAX_JOBS_AT_FULL_TARGET / jobs), 2);
        startTemperature = 10 * targetUphillShare / jobs;
        coolingRatio = DEFAULT_COOLING_RATIO;
    }

    /** A schedule that starts at the given temperature and does not tune it. */
    CoolingSchedule(double temperature) {
        this(temperature, DEFAULT_COOLING_RATIO);
    }

    /**
     * A schedule without tuning whose temperature falls by {@code coolingRatio} over the round, apart from the quench.
     */
    CoolingSchedule(double temperature, double coolingRatio) {
        this.coolingRatio = coolingRatio;
        targetUphillShare = 0;
        startTemperature = temperature;
    }

    /**
     * The temperature at a point of the round, where {@code progress} runs from 0 to 1. A move that raises the total
     * cost by this fraction is accepted with probability 1/e.
     */
    double temperature(double progress) {
        return startTemperature
                * Math.pow(coolingRatio, Math.max(0, progress - COOL_FROM) / (1 - COOL_FROM))
                * Math.pow(QUENCH_RATIO, Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }

    /**
     * Records how many of a batch of moves went uphill. During the first phase this raises the temperature if there
     * were too few and lowers it if there were too many, by steps that shrink as the phase goes on.
     */
    void observe(int moves, int uphill, double progress) {
        expectedUphill += moves * targetUphillShare;
        observedUphill += uphill;
        if (targetUphillShare > 0
                && progress < COOL_FROM
                && Math.max(expectedUphill, observedUphill) >= UPHILL_MOVES_PER_UPDATE) {
            double gain = 1 - progress / COOL_FROM;
            startTemperature = Math.max(
                    MIN_TEMPERATURE,
                    Math.min(
                            MAX_TEMPERATURE,
                            startTemperature * Math.pow((expectedUphill + 1) / (observedUphill + 1), gain * gain / 3)));
            expectedUphill = 0;
            observedUphill = 0;
        }
    }
}
