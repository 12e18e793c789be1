package dev.ontime.bench.results;

/**
 * What a run knew at one time.
 *
 * @param risk of the best schedule; infinite without one
 * @param leastRisk the bound; 0 without one
 */
public record Moment(double seconds, double risk, double leastRisk) {}
