package dev.ontime.engine.core;

import java.util.Arrays;
import java.util.List;

/**
 * How fast each type of machine is on the whole, and how well each job suits it. Heuristics steer by these, and any positive
 * speeds would be as correct. With one type the speed is 1, and every job suits it.
 */
public final class RelativeSpeeds {
    private final double[] speeds;

    /** By job: the least, over the types, of its mean times their speed. */
    private final double[] work;

    RelativeSpeeds(List<MachineType> types, int jobs) {
        double[] usual = new double[jobs];
        Arrays.setAll(
                usual,
                job -> types.stream()
                        .filter(type -> type.allows(job))
                        .mapToDouble(type -> type.mean(job))
                        .min()
                        .orElseThrow());
        speeds = types.stream().mapToDouble(type -> speedOf(type, usual)).toArray();
        work = new double[jobs];
        Arrays.fill(work, Double.POSITIVE_INFINITY);
        for (MachineType type : types) {
            Arrays.setAll(work, job -> Math.min(work[job], speeds[type.index()] * type.mean(job)));
        }
    }

    private static double speedOf(MachineType type, double[] usual) {
        double fastest = 0;
        double own = 0;
        for (int job = 0; job < usual.length; job++) {
            fastest += type.allows(job) ? usual[job] : 0;
            own += type.allows(job) ? type.mean(job) : 0;
        }
        return fastest > 0 ? Math.max(1e-30, fastest / own) : 1;
    }

    /** The work that the type does in a unit of time. */
    public double of(MachineType type) {
        return speeds[type.index()];
    }

    /** A job's size, as its time on the type that suits it best times that type's speed. */
    public double processing(int job) {
        return work[job];
    }

    /** The time that a job wastes on a type by not suiting it; infinite if it may not run there. */
    public double regret(MachineType type, int job) {
        return Math.max(0, type.mean(job) - work[job] / of(type));
    }
}
