package dev.ontime.bench.results;

/**
 * What a run knew at one time.
 *
 * @param value the objective or the date of the best schedule; infinite without one
 * @param bound 0 without one
 */
public record Moment(double seconds, double value, double bound) {}
