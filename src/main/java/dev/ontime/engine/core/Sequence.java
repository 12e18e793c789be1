package dev.ontime.engine.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one machine in order, and that machine's type. {@link Problem#scheduleOf} decides which machine of the
 * type runs them.
 */
public final class Sequence {
    private final MachineType type;
    private final int[] jobs;

    /** Keeps the array without copying it. It is empty for an idle machine. */
    public Sequence(MachineType type, int... jobs) {
        this.type = type;
        this.jobs = jobs;
    }

    public MachineType type() {
        return type;
    }

    /** The jobs in order. The array is not a copy, so callers must not change it. */
    public int[] jobs() {
        return jobs;
    }

    public boolean isIdle() {
        return jobs.length == 0;
    }

    public double load() {
        return type.load(jobs);
    }

    public double variance() {
        return type.variance(jobs);
    }

    public double leastRisk() {
        return type.leastRisk(jobs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequence sequence
                && type.index() == sequence.type.index()
                && Arrays.equals(jobs, sequence.jobs);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(jobs) + type.index();
    }
}
