package dev.ontime.engine.local;

import dev.ontime.engine.core.RiskModel;

/**
 * The four sums that determine a machine's risk; see {@link RiskModel}. It is mutable so that evaluating a move
 * allocates nothing.
 */
final class Sums {
    double load;
    double variance;

    /** This sum and {@link #third} are maintained only for skewed times or a pace. */
    double processing;

    double third;
}
