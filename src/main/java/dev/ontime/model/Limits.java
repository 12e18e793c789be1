package dev.ontime.model;

/** The largest instances that are accepted. A later release may raise these, but never lowers them. */
public final class Limits {
    /** The most jobs in an instance. */
    public static final int MAX_JOBS = 20_000;

    /** The most machines in an instance. */
    public static final int MAX_MACHINES = 20_000;

    /** The most rows in a setup table, whether of jobs or of families. */
    public static final int MAX_SETUP_ROWS = 5_000;

    /** The most machines that all differ from each other. Any number may be equal. */
    public static final int MAX_MACHINE_TYPES = 1_000;

    /** The most for the number of jobs, times that of the machines which differ or which a job names. */
    public static final int MAX_JOB_TIMES = 2_000_000;

    /** The most entries in all machines' own setup tables together, such as 900 jobs on 30 machines. */
    public static final int MAX_OWN_SETUPS = 25_000_000;

    /** The largest mean, standard deviation, setup or due date. */
    public static final double MAX_TIME = 1e18;

    /** The largest weight of a job. */
    public static final double MAX_WEIGHT = 1e12;

    /** The most breaks in one list, which is over 25 years of nights. */
    public static final int MAX_BREAKS = 10_000;

    /** The largest standard deviation of the pace: 300%. */
    public static final double MAX_PACE_SPREAD = 3;

    /** The largest standard deviation of a lognormal or gamma time, as a multiple of its mean. */
    public static final double MAX_SKEWED_SPREAD = 1000;

    /** The least standard deviation of the pace, other than 0. */
    public static final double MIN_PACE_SPREAD = 1e-9;

    /** Under skew or a pace, the least mean or standard deviation other than 0. Their cubes must not underflow. */
    public static final double MIN_SKEWED_TIME = 1e-50;

    private Limits() {}
}
