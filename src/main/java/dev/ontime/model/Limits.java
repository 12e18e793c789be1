package dev.ontime.model;

/** The largest instances that are accepted. A later release may raise these, but never lowers them. */
public final class Limits {
    /** The most jobs in an instance. */
    public static final int MAX_JOBS = 20_000;

    /** The most machines in an instance. */
    public static final int MAX_MACHINES = 20_000;

    /** The most rows in a setup table, whether of jobs or of families. */
    public static final int MAX_SETUP_ROWS = 5_000;

    /** The largest mean, standard deviation, setup or due date. */
    public static final double MAX_TIME = 1e18;

    private Limits() {}
}
