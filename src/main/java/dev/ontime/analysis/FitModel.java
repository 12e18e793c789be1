package dev.ontime.analysis;

import java.util.Locale;

/** The statistical model that a {@link Fit} estimates from a log. */
public enum FitModel {
    /** Independent normal times, each with its sample mean and variance. */
    NORMAL,

    /**
     * The distribution with the greatest likelihood, a pace if the runs show one, and an allowance for the error of the
     * estimates.
     */
    AUTO;

    /** The name in files and on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
