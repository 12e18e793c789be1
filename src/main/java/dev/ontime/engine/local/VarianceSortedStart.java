package dev.ontime.engine.local;

import dev.ontime.engine.bounds.IdealMachine;
import dev.ontime.engine.bounds.PlaneEnvelope;
import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Sequence;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds a starting schedule that puts jobs with a similar ratio of variance to load on the same machine. Good
 * schedules keep low-variance jobs apart from high-variance ones, and local search is slow to discover that when there
 * are many jobs.
 *
 * <p>The method is "route first, cluster second". The jobs are sorted by that ratio, and a nearest-neighbour pass joins
 * them into one giant tour, with a penalty for departing from the sorted order. The tour is then cut into machines so
 * that those with more variance get less load.
 */
final class VarianceSortedStart {
    private static final int STEPS_BETWEEN_POLLS = 128;
    private static final int HALVINGS = 40;

    /**
     * The penalties that are tried for each rank of a job in the sorted order. They are fractions of the average amount
     * by which a setup in the sorted order exceeds the cheapest setup into its job.
     */
    private static final double[] JUMP_PENALTIES = {3e-3, 1e-3, 3e-4, 3e-5};

    private final MachineType type;
    private final IdealMachine ideal;
    private final Run run;

    VarianceSortedStart(MachineType type, Run run) {
        this.type = type;
        ideal = new IdealMachine(type);
        this.run = run;
    }

    /**
     * The best of the schedules that the different penalties give. They are compared by the envelope's linear cost,
     * because the true risk would mostly measure how evenly the cuts happened to fall.
     */
    List<Sequence> best(PlaneEnvelope envelope) {
        double[] cheapestSetups = type.cheapestSetupsInto();
        int[] sorted = IntStream.range(0, type.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        job -> type.variance(job) / (type.mean(job) + cheapestSetups[job] + 1e-100)))
                .mapToInt(Integer::intValue)
                .toArray();
        double meanExcessSetup = IntStream.range(1, sorted.length)
                .mapToDouble(at -> type.setup(sorted[at - 1], sorted[at]) - cheapestSetups[sorted[at]])
                .average()
                .orElse(0);
        int[][] best = {};
        double leastCost = Double.POSITIVE_INFINITY;
        for (double penalty : JUMP_PENALTIES) {
            int[][] sequences = cutIntoMachines(nearestNeighbourTour(sorted, penalty * meanExcessSetup));
            double charge = Arrays.stream(sequences)
                    .mapToDouble(jobs -> envelope.charge(
                            type.load(jobs) - type.processing(jobs),
                            type.processing(jobs),
                            type.variance(jobs),
                            type.third(jobs)))
                    .sum();
            if (charge < leastCost || best.length == 0) {
                leastCost = charge;
                best = sequences;
            }
        }
        return Arrays.stream(best)
                .map(jobs -> new Sequence(type, jobs))
                .sorted(Comparator.comparing(Sequence::isIdle))
                .toList();
    }

    private int[] nearestNeighbourTour(int[] sorted, double penaltyPerRank) {
        int[] tour = sorted.clone();
        int[] ranks = IntStream.range(0, tour.length).toArray();
        int last = type.depot();
        for (int next = 0; next < tour.length; next++) {
            if (next % STEPS_BETWEEN_POLLS == 0 && run.shouldStop()) {
                break;
            }
            int nearest = next;
            double leastCost = Double.POSITIVE_INFINITY;
            for (int other = next; other < tour.length && penaltyPerRank * ranks[other] < leastCost; other++) {
                double cost = type.setup(last, tour[other]) + penaltyPerRank * ranks[other];
                if (cost < leastCost) {
                    leastCost = cost;
                    nearest = other;
                }
            }
            last = tour[nearest];
            System.arraycopy(tour, next, tour, next + 1, nearest - next);
            System.arraycopy(ranks, next, ranks, next + 1, nearest - next);
            tour[next] = last;
        }
        return tour;
    }

    /**
     * Cuts the tour into machines, at the least marginal risk for which they take all jobs. It is found by bisection.
     */
    private int[][] cutIntoMachines(int[] tour) {

        double typicalStdDev = type.stdDev(type.totalProcessing() / type.count(), type.totalVariance() / type.count());
        double high = Bisection.of(
                        logMarginalRisk ->
                                cutPoints(tour, Math.exp(logMarginalRisk) / typicalStdDev)[type.count()] == tour.length,
                        -60,
                        60,
                        HALVINGS)
                .high();
        int[] cutPoints = cutPoints(tour, Math.exp(high) / typicalStdDev);
        cutPoints[type.count()] = tour.length;
        return IntStream.range(0, type.count())
                .mapToObj(machine -> Arrays.copyOfRange(tour, cutPoints[machine], cutPoints[machine + 1]))
                .toArray(int[][]::new);
    }

    /**
     * The position in the tour at which each machine's jobs end. A machine takes the next job as long as that raises
     * its risk by at most {@code marginalRisk} for each unit of load added.
     */
    private int[] cutPoints(int[] tour, double marginalRisk) {
        int[] cutPoints = new int[type.count() + 1];
        int at = 0;
        for (int machine = 1; machine < cutPoints.length; machine++) {
            double load = 0;
            double variance = 0;
            for (int last = type.depot(); at < tour.length; last = tour[at++]) {
                double added = type.arc(last, tour[at]);
                variance += type.variance(tour[at]);
                if (ideal.risk(load + added, variance) > ideal.risk(load, variance) + marginalRisk * added) {
                    break;
                }
                load += added;
            }
            cutPoints[machine] = at;
        }
        return cutPoints;
    }
}
