package dev.ontime.solver.search;

/**
 * Sets the temperature so that a falling share of the moves go uphill. Steering by that share, and measuring the
 * temperature against the total cost, leaves nothing that depends on the instance's scale.
 */
final class Thermostat {
    private static final double FIRST_SHARE = Double.parseDouble(System.getProperty("a0", "0.02"));
    private static final double LAST_SHARE = Double.parseDouble(System.getProperty("a1", "0.0003"));
    private static final double QUENCH_FROM = 0.97;
    private static final double COLDEST = 1e-12;
    private static final double HOTTEST = 1;

    /** Damps the response while only a few uphill moves are expected. */
    private static final double DAMPING = 30;

    private double temperature;

    Thermostat(int jobs) {
        temperature = 1.0 / jobs;
    }

    /** The mean of the rise in cost that a move may cause, as a share of the total cost. */
    double temperature() {
        return temperature;
    }

    void adjust(int moves, int uphill, double progress) {
        double wanted = moves * FIRST_SHARE * Math.pow(LAST_SHARE / FIRST_SHARE, progress);
        double change = progress >= QUENCH_FROM ? -1 : Math.max(-1, (wanted - uphill) / (wanted + DAMPING));
        temperature = Math.max(COLDEST, Math.min(HOTTEST, temperature * Math.exp(change / 4)));
    }
}
