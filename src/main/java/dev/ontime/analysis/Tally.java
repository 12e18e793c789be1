package dev.ontime.analysis;

/** The mean and variance of a value over the runs of a simulation, by Welford's method. Runs in which it is 0 need not be added. */
final class Tally {
    private final int runs;
    private final boolean isCertain;
    private int count;
    private double mean;
    private double squares;

    /** A certain value is added at most once, and then stands for every run. */
    Tally(int runs, boolean isCertain) {
        this.runs = runs;
        this.isCertain = isCertain;
    }

    void add(double value) {
        count += isCertain ? runs : 1;
        double step = value - mean;
        mean += isCertain ? step : step / count;
        squares += step * (value - mean);
    }

    /** The mean over all runs. */
    Simulation.Average average() {
        return average(mean * ((double) count / runs), squares + mean * mean * countTimesShareLeft());
    }

    /** The share of the runs in which nothing was added. */
    Simulation.Average shareLeft() {
        return average((double) (runs - count) / runs, countTimesShareLeft());
    }

    private double countTimesShareLeft() {
        return (double) count * (runs - count) / runs;
    }

    private Simulation.Average average(double value, double sumOfSquares) {
        return new Simulation.Average(value, isCertain ? 0 : Math.sqrt(sumOfSquares / (runs - 1) / runs));
    }
}
