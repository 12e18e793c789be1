package dev.ontime.solver;

/** What one method of a solver, such as annealing or column generation, spent and achieved in a run. */
public final class MethodSummary {

    private final String name;
    private final double seconds;
    private final long work;
    private final long schedules;
    private final long bounds;

    MethodSummary(String name, double seconds, long work, long schedules, long bounds) {
        this.name = name;
        this.seconds = seconds;
        this.work = work;
        this.schedules = schedules;
        this.bounds = bounds;
    }

    /** The sum of two summaries of one method, for a question that takes several runs. It has this one's name. */
    public MethodSummary plus(MethodSummary other) {
        return new MethodSummary(
                name, seconds + other.seconds, work + other.work, schedules + other.schedules, bounds + other.bounds);
    }

    /** The method's name, as in the log. */
    public String name() {
        return name;
    }

    /** The time during which the method ran on at least one thread. Methods that run side by side overlap. */
    public double seconds() {
        return seconds;
    }

    /** The method's part of the run's work. */
    public long work() {
        return work;
    }

    /** How many times it found a better schedule. */
    public long schedules() {
        return schedules;
    }

    /** How many times it raised the bound. */
    public long bounds() {
        return bounds;
    }

    @Override
    public String toString() {
        return name + " (" + seconds + " s, work " + work + ")";
    }
}
