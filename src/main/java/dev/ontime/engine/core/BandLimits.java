package dev.ontime.engine.core;

/**
 * The machines whose finishing time has a standard deviation and a skewness within two ranges. Bounds on risk are made for
 * one such <i>band</i> at a time, and are the tighter the narrower it is.
 */
public record BandLimits(double lowStdDev, double highStdDev, double lowSkewness, double highSkewness) {}
