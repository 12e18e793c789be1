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
 * A first schedule from jobs <i>graded</i>, that is sorted, by variance for their load. Good schedules keep steady jobs
 * apart from erratic ones, and local search is slow to find that among many jobs. A nearest-neighbour pass lines the
 * jobs up, with a penalty for straying from the sorted order. The line is then cut so that machines with more variance
 * get less load.
 */
final class GradedStart {
    private static final int STEPS_BETWEEN_POLLS = 128;
    private static final int HALVINGS = 40;

    /**
     * The penalty for each place that a job jumps ahead in the sorted order, as a fraction of what the mean setup
     * exceeds the least by. Each is tried.
     */
    private static final double[] JUMP_PENALTIES = {3e-3, 1e-3, 3e-4, 3e-5};

    private final MachineType type;
    private final IdealMachine ideal;
    private final Run run;

    GradedStart(MachineType type, Run run) {
        this.type = type;
        ideal = new IdealMachine(type);
        this.run = run;
    }

    /**
     * The best schedule over all penalties. They are compared by the envelope's linear charge, since the true risk
     * would mostly measure how evenly the cuts happened to fall.
     */
    List<Sequence> best(PlaneEnvelope envelope) {
        double[] into = type.cheapestSetupsInto();
        int[] graded = IntStream.range(0, type.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(job -> type.variance(job) / (type.mean(job) + into[job] + 1e-100)))
                .mapToInt(Integer::intValue)
                .toArray();
        double excess = IntStream.range(1, graded.length)
                .mapToDouble(at -> type.setup(graded[at - 1], graded[at]) - into[graded[at]])
                .average()
                .orElse(0);
        int[][] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (double penalty : JUMP_PENALTIES) {
            int[][] sequences = cut(line(graded, penalty * excess));
            double charge = Arrays.stream(sequences)
                    .mapToDouble(jobs -> envelope.charge(
                            type.load(jobs) - type.processing(jobs),
                            type.processing(jobs),
                            type.variance(jobs),
                            type.third(jobs)))
                    .sum();
            if (charge < least || best.length == 0) {
                least = charge;
                best = sequences;
            }
        }
        return Arrays.stream(best)
                .map(jobs -> new Sequence(type, jobs))
                .sorted(Comparator.comparing(Sequence::isIdle))
                .toList();
    }

    private int[] line(int[] graded, double perPlace) {
        int[] line = graded.clone();
        int[] places = IntStream.range(0, line.length).toArray();
        int last = type.depot();
        for (int next = 0; next < line.length; next++) {
            if (next % STEPS_BETWEEN_POLLS == 0 && run.shouldStop()) {
                break;
            }
            int nearest = next;
            double least = Double.POSITIVE_INFINITY;
            for (int other = next; other < line.length && perPlace * places[other] < least; other++) {
                double cost = type.setup(last, line[other]) + perPlace * places[other];
                if (cost < least) {
                    least = cost;
                    nearest = other;
                }
            }
            last = line[nearest];
            System.arraycopy(line, next, line, next + 1, nearest - next);
            System.arraycopy(places, next, places, next + 1, nearest - next);
            line[next] = last;
        }
        return line;
    }

    /** Finds the price of load at which the machines just take the whole line. */
    private int[][] cut(int[] line) {

        double unit = type.stdDev(type.totalProcessing() / type.count(), type.totalVariance() / type.count());
        double high = Bisection.of(
                        logPrice -> ends(line, Math.exp(logPrice) / unit)[type.count()] == line.length,
                        -60,
                        60,
                        HALVINGS)
                .high();
        int[] ends = ends(line, Math.exp(high) / unit);
        ends[type.count()] = line.length;
        return IntStream.range(0, type.count())
                .mapToObj(machine -> Arrays.copyOfRange(line, ends[machine], ends[machine + 1]))
                .toArray(int[][]::new);
    }

    /** Each machine takes jobs while the risk that they add is less than the price of their load. */
    private int[] ends(int[] line, double perLoad) {
        int[] ends = new int[type.count() + 1];
        int at = 0;
        for (int machine = 1; machine < ends.length; machine++) {
            double load = 0;
            double variance = 0;
            for (int last = type.depot(); at < line.length; last = line[at++]) {
                double added = type.arc(last, line[at]);
                variance += type.variance(line[at]);
                if (ideal.risk(load + added, variance) > ideal.risk(load, variance) + perLoad * added) {
                    break;
                }
                load += added;
            }
            ends[machine] = at;
        }
        return ends;
    }
}
