package dev.ontime.engine.local;

import dev.ontime.engine.core.RiskModel;

/** The four sums that decide a machine's risk; see {@link RiskModel}. It is filled anew for each move, so nothing is allocated. */
final class Sums {
    double load;
    double variance;

    /** These two are kept up only where the law needs them. */
    double processing;

    double third;
}
