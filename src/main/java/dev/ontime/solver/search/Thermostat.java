package dev.ontime.solver.search;

/**
 * The temperature through a round: first find the one at which a set share of the moves go uphill, then cool from it,
 * then quench. Steering by that share, and measuring against the total cost, leaves nothing that depends on scale.
 */
final class Thermostat {
    private static final double UPHILL_SHARE = 0.006;
    private static final double COOLING = 0.3;
    private static final double QUENCH = 1e-3;
    private static final double COOL_FROM = 0.1;
    private static final double QUENCH_FROM = 0.95;

    private static final double COLDEST = 1e-12;
    private static final double HOTTEST = 1;

    /** Damps the response while only a few uphill moves are expected. */
    private static final double DAMPING = 50;

    private double warm;

    Thermostat(int jobs) {
        warm = 1.0 / jobs;
    }

    /** The mean rise in cost that a move may cause, as a share of the total cost. */
    double temperature(double progress) {
        return warm
                * Math.pow(COOLING, Math.max(0, progress - COOL_FROM) / (1 - COOL_FROM))
                * Math.pow(QUENCH, Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }

    /** Learns from a batch of moves, ever more gently as the cooling nears. */
    void observe(int moves, int uphill, double progress) {
        if (progress < COOL_FROM) {
            double wanted = moves * UPHILL_SHARE;
            double error = Math.max(-1, (wanted - uphill) / (wanted + DAMPING));
            double gain = (1 - progress / COOL_FROM) / 2;
            warm = Math.max(COLDEST, Math.min(HOTTEST, warm * Math.exp(error * gain * gain)));
        }
    }
}
