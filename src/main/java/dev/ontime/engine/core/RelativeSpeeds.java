package dev.ontime.engine.core;

import java.util.Arrays;
import java.util.List;

/**
 * An overall speed for each machine type, and a measure of how well each job suits each type. They let heuristics and
 * bounds compare times on unrelated machines. Only the quality of those depends on the values: any positive speeds
 * would give correct results. With a single type the speed is 1, and every job suits it perfectly.
 */
public final class RelativeSpeeds {
    private final double[] speeds;

    /** For each job, the minimum over the types of its mean time multiplied by the type's speed. */
    private final double[] processing;

    RelativeSpeeds(List<MachineType> types, int jobs) {
        double[] shortestMeans = new double[jobs];
        Arrays.setAll(
                shortestMeans,
                job -> types.stream()
                        .filter(type -> type.allows(job))
                        .mapToDouble(type -> type.mean(job))
                        .min()
                        .orElseThrow());
        speeds =
                types.stream().mapToDouble(type -> speedOf(type, shortestMeans)).toArray();
        processing = new double[jobs];
        Arrays.fill(processing, Double.POSITIVE_INFINITY);
        for (MachineType type : types) {
            Arrays.setAll(processing, job -> Math.min(processing[job], speeds[type.index()] * type.mean(job)));
        }
    }

    private static double speedOf(MachineType type, double[] shortestMeans) {
        double shortestTotal = 0;
        double ownTotal = 0;
        for (int job = 0; job < shortestMeans.length; job++) {
            shortestTotal += type.allows(job) ? shortestMeans[job] : 0;
            ownTotal += type.allows(job) ? type.mean(job) : 0;
        }
        return shortestTotal > 0 ? Math.max(1e-30, shortestTotal / ownTotal) : 1;
    }

    /**
     * The type's speed, at most 1: the sum of the shortest mean times that its jobs have on any type, divided by the
     * sum of their mean times on this type.
     */
    public double of(MachineType type) {
        return speeds[type.index()];
    }

    /**
     * A job's processing time at speed 1: its mean time on the type that suits it best, multiplied by that type's
     * speed.
     */
    public double processing(int job) {
        return processing[job];
    }

    /**
     * How much longer a job takes on a type than the type's overall speed would suggest. It is 0 on the type that suits
     * the job best, and infinite where the job may not run.
     */
    public double regret(MachineType type, int job) {
        return Math.max(0, type.mean(job) - processing[job] / of(type));
    }
}
