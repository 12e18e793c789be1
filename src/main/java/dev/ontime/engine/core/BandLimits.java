package dev.ontime.engine.core;

/**
 * A <i>band</i>: a range for the standard deviation of a machine's finishing time, and a range for its skewness. A
 * machine is in the band if both lie in their ranges. Lower bounds on risk are derived for one band at a time, and a
 * narrower band gives a tighter bound.
 */
public record BandLimits(double lowStdDev, double highStdDev, double lowSkewness, double highSkewness) {}
