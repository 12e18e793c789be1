package dev.ontime.engine.core;

/**
 * A linear lower bound on the risk of every machine in one {@linkplain BandLimits band}. It consists of a constant,
 * plus λ for each unit of setup time, plus a weight for each job. The risk itself is not a sum over the nodes and arcs
 * of a machine's path, but this bound is, so shortest-path methods can minimise it.
 */
public interface Plane {
    /**
     * Sets the slope λ, which must be positive, and computes the weights and the constant. Every λ gives a valid bound.
     */
    void setSlope(double lambda);

    /** The cost of a unit of setup time. It is λ, unless λ caused an overflow and the whole plane was set to 0. */
    double perSetup();

    /**
     * The weight of a job with this mean, variance and third cumulant. It is linear, so sums over jobs may be passed.
     */
    double weightOf(double mean, double variance, double third);

    /** The sum of the absolute values of the terms in {@link #weightOf}, which determines its rounding error. */
    double magnitudeOf(double mean, double variance, double third);

    double constant();

    /**
     * An estimate of the derivative in λ of the plane's value for a machine with these sums. It only guides the choice
     * of λ, so no bound depends on its accuracy.
     */
    double slopeAt(double load, double processing, double variance, double third);
}
