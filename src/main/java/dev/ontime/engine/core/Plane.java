package dev.ontime.engine.core;

/**
 * A supporting plane: a lower bound on the risk of every machine in one {@link BandLimits band}, in the form of a constant, plus λ
 * for each unit of setup, plus a weight for each job. Being a sum over a path's nodes and arcs, it lets shortest-path methods
 * bound a risk that is not.
 */
public interface Plane {
    /** Sets λ, which must be positive, and derives the rest. Every λ gives a valid bound. */
    void tilt(double lambda);

    /** λ; or 0 if it was too extreme to work with, and the plane is flat at 0. */
    double perSetup();

    /** The weight of a job, or of several together. */
    double weightOf(double mean, double variance, double third);

    /** The sum of that weight's terms without their signs, which is what its rounding error depends on. */
    double sizeOf(double mean, double variance, double third);

    double constant();

    /** About how fast the plane's value for a machine rises with λ. It only steers the choice of λ. */
    double slopeAt(double load, double work, double variance, double third);
}
